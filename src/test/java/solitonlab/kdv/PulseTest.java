package solitonlab.kdv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.NodalSource;
import solitonlab.kdv.imex.ImexStepper;
import solitonlab.model.Frame;
import solitonlab.model.State;
import solitonlab.model.Stepper;
import solitonlab.model.Warning;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;
import solitonlab.solver.Simulation;
import solitonlab.worker.jobs.Jobs;
import solitonlab.worker.protocol.Solution;

/** Sources that are briefer than a step. For any flux, d/dt ∫u = ∫S. */
class PulseTest {
  /** Its mass is 1.2. */
  private static final String WAVE = "u0=0.2sech(x/3)^2&t=0:10&x=-20:20";

  private static double mass(String link) {
    return Runs.setup(link).problem().model().invariants().mass(Runs.solve(link));
  }

  /** Each has the area 0.001. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(1.37<t<1.371)",
        "(1.37<t<1.371)&dt=0.01",
        "(1.37<t<1.371)&method=fourier&cells=256&dt=cfl",
        "(a<t<a%2Bw)/(1000w)&p.a=2.5:0:9&p.w=0.00001:0:1",
        "(t>9.999)",
        "exp(-((t-2)/0.001)^2)/sqrt(pi)",
        "exp(-((t-2.5)/1e-9)^2)1e6/sqrt(pi)",
        "exp(-((t-2)/0.04)^2)/40/sqrt(pi)",
        "exp(-1e6(t^2-4t%2B4))/sqrt(pi)",
        "(1%2Bsin(120(t-6.07)))exp(-((t-6.07)/0.05)^2)/50/sqrt(pi)",
        "exp(-1000t)",
        "if(t>2,1e5(t-2)exp(-1e4(t-2)),0)",
        "if(t>1 and t<1.001,sin(1000pi(t-1)),0)pi/2",
        "max(0,1-1000abs(t-2))",
        "(tanh(1e4(t-1))-tanh(1e4(t-1.001)))/2",
        "/cosh(2000(t-3.3))^2",
        "(mod(t,0.1)<0.00001)",
        "(sin(2pi t)>cos(pi/10000))",
        "sin(pi t)^100000 sqrt(pi/2000)"
      })
  void aPulseAddsItsMass(String pulse) {
    assertEquals(1.2 + 2.4, mass(WAVE + "&source=600sech(x/2)^2" + pulse), 2.4e-3);
  }

  @Test
  void aStiffPulseDampsAtItsRate() {
    assertEquals(1.2 * Math.exp(-3), mass(WAVE + "&source=-1e4u(1<t<1.0003)"), 1e-5);
  }

  @Test
  void aPulseReachesTheSecondFieldOfAPair() {
    Frame last = Runs.solve(WAVE + "&v0=0&fluxv=uv&sourcev=600sech(x/2)^2(1<t<1.001)");
    assertEquals(2.4, last.grid().integral(last.fields()[1]), 1e-6);
  }

  @Test
  void aPulseReachesThePlane() {
    String link = "u0=0&x=-10:10&y=-10:10&t=1&source=600exp(-(x^2%2By^2)/4)(0.7<t<0.701)";
    assertEquals(0.6 * 4 * Math.PI, mass(link), 1e-6);
  }

  /** The mesh must hold a shape that is there for an instant, and the steps the wave after it. */
  @Test
  void aKickFromRestLaunchesASoliton() {
    String kick = "u0=0&t=0:2&x=-20:20&source=2e6sech(x)^2(1.1<t<1.100001)";
    assertEquals(0, Runs.error(kick + "&exact=2(t>1.1)sech(x-4(t-1.1))^2"), 1e-3);
  }

  @Test
  void theBadgesSecondRunMeetsThePulseToo() {
    Solution checked = Jobs.solve(WAVE + "&source=600sech(x/2)^2(1.37<t<1.371)", 16, true);
    assertTrue(checked.numbers().get("estimate") < 1e-3);
    assertEquals(List.of(), Jobs.warningIds(checked));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sin(50t)sech(x)", "exp(-4(t-1)^2-x^2)", "sech(x-t)^2", "tanh(t)sech(x)"})
  void aSmoothSourceKeepsItsWholeSteps(String source) {
    Setup setup = Runs.setup(WAVE + "&source=0.1" + source);
    State start = setup.simulation().state();
    Equation equation = KdvRuns.equation(setup);
    Stepper usual = setup.discretization().stepper(start);
    Stepper whole =
        new ImexStepper(equation, start, KdvRuns.settings(setup), NodalSource.of(equation, start));
    whole.load(start.values());
    for (int step = 0; step < 200; step++) {
      usual.step(0.01 * step, 0.01);
      whole.step(0.01 * step, 0.01);
    }
    assertArrayEquals(whole.values(), usual.values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
          (t==2) ¦ warning.instantSource
          exp(-((t-2)/1e-15)^2) ¦ warning.instantSource
          /sqrt(abs(t-2.1)) ¦ warning.instantSource
          (mod(t,0.0001)<0.000001) ¦ warning.crowdedSource
          """)
  void whatNoStepCanFollowIsNamed(String pulse, String id) {
    Simulation run = Runs.start(WAVE + "&source=sech(x)" + pulse);
    List<Warning> warnings = run.warnings(run.frame());
    assertEquals(List.of(id), warnings.stream().map(warning -> warning.message().id()).toList());
    assertEquals(Warning.Kind.PROBLEM, warnings.get(0).kind());
  }
}
