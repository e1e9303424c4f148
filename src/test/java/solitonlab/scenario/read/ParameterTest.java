package solitonlab.scenario.read;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;

class ParameterTest {
  @Test
  void aNewPaddleLeavesTheSlidersOfTheOldOneUnused() {
    assertEquals(List.of("amplitude", "frequency", "depth"), mentioned("preset=waves"));
    assertEquals(List.of("depth"), mentioned("preset=waves&paddle=jonswap(0.05,2)"));
  }

  private static List<String> mentioned(String link) {
    Scenario scenario = Link.read(link).accepted();
    return Parameter.all(scenario).stream()
        .filter(each -> each.isMentionedIn(scenario))
        .map(Parameter::name)
        .toList();
  }
}
