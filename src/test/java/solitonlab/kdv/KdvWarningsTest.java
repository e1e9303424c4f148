package solitonlab.kdv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.model.Diagnosis;
import solitonlab.model.Warning;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;

class KdvWarningsTest {
  private static List<Warning> warnings(Scenario scenario) {
    Setup setup = Setup.of(scenario);

    List<Warning> all =
        new ArrayList<>(Diagnosis.of(setup.discretization()).warnings(setup.simulation().frame()));
    all.addAll(Diagnosis.of(setup.discretization()).warnings(Runs.solve(setup)));
    return all;
  }

  @ParameterizedTest
  @CsvSource({
    "u0=sech(50x)^2&cells=16&t=0:0,coarseData",
    "u0=sech(50(x-0.2))^2&cells=16&t=0:0,coarseData",
    "u0=6sech(x)^2&cells=40&t=0:0.3,coarseSolution",
    "x=0:2pi&u0=sin(32x)&cells=16&degree=1&t=0:0,coarseData",
    "flux=0&x=0:2pi&u0=sin(8x)&dt=0.01,fastWaves",
    "flux=0&x=0:2pi&u0=sin(8x)&nu=1e-3&mu=1e-3&dt=0.01,fastWaves",
    "flux=0&x=0:2pi&u0=100sin(x)&v0=0.01sin(8x)&dt=0.01,fastWaves",
    "x=0:2pi&u0=sin(x)&v0=1e-4sin(20x)&cells=16&t=0:0,coarseData",
    "u0=x&t=0:0,seam",
    "u0=y/10&y=0:9&t=0:0,seam",
    "u0=exp(-(x-7)^2/4)&t=0:0,seamNarrow",
    "exact=2sech(x-4t)^2&t=0:3,exactWrapped"
  })
  void eachFlawIsNamedAndItsRemedyCuresIt(String link, String id) {
    Scenario scenario = Link.read(link).accepted();
    Warning warning = warnings(scenario).get(0);
    assertEquals("warning." + id, warning.message().id());
    for (Map.Entry<String, String> change : warning.remedy().entrySet()) {
      scenario =
          scenario.with(
              change.getKey(),
              change.getValue().replace(Warning.CURRENT, scenario.get(change.getKey())));
    }
    assertEquals(List.of(), warnings(scenario));
  }

  @Test
  void roundingIsNoJumpAtTheSeam() {
    assertEquals(List.of(), warnings(Link.read("u0=exp(-(x-16)^2)&t=0:0").accepted()));
  }

  @Test
  void energyThatTheStepsHaveDampedIsMissed() {
    Setup setup = Runs.setup("flux=0&x=0:2pi&u0=sin(8x)&dt=0.01");
    assertEquals(
        "warning.lostEnergy",
        Diagnosis.of(setup.discretization()).warnings(Runs.solve(setup)).get(0).message().id());
  }

  @Test
  void aPairWithComplexSpeedsIsIllPosed() {
    Scenario pair = Link.read("flux=v&fluxv=-u&v0=0&t=0:0").accepted();
    assertEquals("warning.illPosedPair", warnings(pair).get(0).message().id());
    assertEquals(List.of(), warnings(pair.with("fluxv", "u")));
  }

  @Test
  void aSpikeBetweenTheNodesOfAPlaneIsNoticed() {
    Scenario spike =
        Link.read("y=-10:10&u0=cos(pi x/10)+exp(-200((x-0.2)^2+(y-0.2)^2))&t=0:0&cells=16")
            .accepted();
    assertEquals("warning.coarseData", warnings(spike).get(0).message().id());
  }

  @Test
  void aPeriodicExactSolutionMayGoRound() {
    assertEquals(List.of(), warnings(Link.read("exact=soliton(2,8)&t=0:1").accepted()));
  }
}
