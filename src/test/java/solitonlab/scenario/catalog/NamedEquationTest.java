package solitonlab.scenario.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.model.Diagnosis;
import solitonlab.model.Frame;
import solitonlab.model.Units;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Parameter;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;
import solitonlab.text.English;

class NamedEquationTest {
  static List<NamedEquation> equations() {
    return NamedEquation.all();
  }

  @ParameterizedTest
  @MethodSource("equations")
  void pickingOneGivesAWaveAtEitherEndOfItsSlider(NamedEquation equation) {
    assertTrue(English.TEXTS.has(equation.titleId()));
    // A source needs time to raise a wave, and a fast stream rises only by the bump over its speed.
    boolean fromRest = equation.scenario().has("source");
    Scenario picked = equation.applyTo(Scenario.DEFAULT).with("t", fromRest ? "0:2" : "0:0.02");
    List<Scenario> settings = new ArrayList<>(List.of(picked));
    for (Parameter parameter : Parameter.all(picked)) {
      settings.add(parameter.set(picked, parameter.min()));
      settings.add(parameter.set(picked, parameter.max()));
    }
    for (Scenario scenario : settings) {
      assertEquals(equation, NamedEquation.matching(scenario));
      Setup setup = Setup.of(scenario);
      Frame start = setup.simulation().frame();
      assertEquals(List.of(), Diagnosis.of(setup.discretization()).warnings(start));
      Frame end = Runs.solve(setup);
      double least =
          fromRest ? 0.1 : setup.problem().model().units().equals(Units.NONE) ? 0.5 : 0.2;
      assertTrue(SampledRun.range(end).to() > least);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "two-gaps, shallow-basin, true",
    "waves, shallow, true",
    "two-gaps, shallow, false",
    "waves, shallow-basin, false"
  })
  void anotherModelOfTheSameWaterKeepsWhatWasBuilt(String preset, String name, boolean keeps) {
    Scenario built = Link.read("preset=" + preset).accepted();
    NamedEquation equation =
        NamedEquation.all().stream()
            .filter(each -> each.name().equals(name))
            .findAny()
            .orElseThrow();
    Scenario picked = equation.applyTo(built);
    assertEquals(keeps ? built.with("model", "shallow") : equation.scenario(), picked);
    assertEquals(equation, NamedEquation.matching(picked));
  }

  @Test
  void keepsTheSchemeWhereItCan() {
    Scenario current = Link.read("method=leapfrog&scheme=imex33&cells=9&lang=es&nu=1").accepted();
    Scenario picked = NamedEquation.matching(Link.read("mu=1").accepted()).applyTo(current);
    assertEquals(
        List.of("fem", "imex33", "auto", "es", "0"),
        Stream.of("method", "scheme", "cells", "lang", "nu").map(picked::get).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "preset=zabusky-kruskal, kdv",
    "preset=airy, linear",
    "preset=flat-top, gardner",
    "preset=damped-bore, kdv-burgers",
    "preset=kawahara-tails, kawahara",
    "preset=whitham, whitham",
    "dispersion=1-|k|/2, benjamin-ono",
    "source=sin(x-t), forced-kdv",
    "source=-u,",
    "dispersion=1/(1+k^2),",
    "flux=sin(u),",
    "eps=0,"
  })
  void namesAnEquationByItsFamily(String link, String name) {
    NamedEquation found = NamedEquation.matching(Link.read(link).accepted());
    assertEquals(name, found == null ? null : found.name());
  }
}
