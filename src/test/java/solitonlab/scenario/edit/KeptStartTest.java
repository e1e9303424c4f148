package solitonlab.scenario.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.Set;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;

class KeptStartTest {
  @Test
  void aBasinsStartIsNotKeptAsData() {
    Scenario sound =
        Link.read("model=sgn&eta0=soliton(0.3,0)&x=-10:20&y=0:10&bottom=-1&t=0:inf").accepted();
    Scenario edited = sound.with("bottom", "-1+2exp(-x^2)");
    assertEquals(Set.of("eta0"), Setup.mistakes(edited).keySet());
    assertNull(KeptStart.of(sound, edited));
  }
}
