package solitonlab.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.text.InputException;

class SimulationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "dt=auto",
        "dt=cfl",
        "dt=0.003",
        "dt=cfl&flux=0",
        "method=fourier",
        "method=leapfrog"
      })
  void endsExactlyAtTheEndTime(String settings) {
    assertEquals(1 / Math.PI, Runs.solve("t=0.1:1/pi&cells=64&" + settings).time());
  }

  @Test
  void aFixedStepThatDividesTheRunLeavesNoSliver() {
    assertEquals(300, Runs.solve("t=0:0.3&dt=0.001&cells=16").steps());
  }

  /** τ = cfl · s · m / (2 Σ d) with m = h and Σ d = 1, for speed 1 and degree 1. */
  @Test
  void theCflRuleIsThePapers() {
    Simulation run =
        Runs.start(
            "flux=u&x=0:1&u0=sin(2pi x)&t=0:1&degree=1&cells=128&scheme=imex43&cfl=0.25&dt=cfl");
    run.step();
    assertEquals(0.25 * 4 / 128 / 2, run.stepSize(), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"flux=0", "flux=0&u0=|x|<2", "u0=|x|<2", "u0=0"})
  void roughOrStillDataNeedLittleWork(String link) {
    Frame last = Runs.solve(link);
    assertTrue(last.steps() * (double) last.grid().size() < 4e6, last.steps() + " steps");
  }

  @Test
  void refinesWhenTheWaveSteepensAndKeepsItsMass() {
    String link = "flux=u^2/2&eps=0.022^2&u0=1+cos(pi x)&x=0:2&t=0:0.5";
    Frame last = Runs.solve(link);
    assertTrue(last.grid().size() >= 2 * Runs.start(link).frame().grid().size());
    assertEquals(2, last.grid().integral(last.fields()[0]), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "dt=0.1&cells=256,dt,run.blowUp.step",
    "flux=u^1.5&cells=64,flux,run.leftFlux",
    "flux=1/u&u0=0.1+sin(pi x/10),dt,run.tooManySteps",
    "cfl=20&dt=cfl&cells=256&limiter=none&t=0:20,cfl,run.blowUp.cfl",
    "method=leapfrog&dt=0.01&cells=256,dt,run.blowUp.step"
  })
  void aBlowUpKeepsTheLastGoodFrameAndNamesTheSetting(String link, String key, String id) {
    Simulation run = Runs.start(link);
    InputException failure =
        assertThrows(
            InputException.class,
            () -> {
              while (!run.finished()) {
                run.step();
              }
            });
    assertEquals(List.of(key, id), List.of(failure.key(), failure.reason().id()));
    assertTrue(Interval.spanning(run.frame().fields()[0]).magnitude() < 20);
  }

  @ParameterizedTest
  @CsvSource({"u0=sqrt(x),u0", "flux=log(u)&u0=sin(pi x),flux"})
  void undefinedDataAreRefused(String link, String key) {
    assertEquals(key, assertThrows(InputException.class, () -> Runs.solve(link)).key());
  }

  @Test
  void findsANarrowSpikeInThePlane() {
    Frame first = Runs.start("y=-10:10&u0=cos(pi x/10)+exp(-20((x-0.2)^2+(y-0.2)^2))").frame();
    assertEquals(2, Interval.spanning(first.fields()[0]).to(), 0.05);
  }

  @Test
  void anEndlessRunHasTheHorizonOfOneCrossing() {
    assertEquals(20.0 / 4, Runs.start("t=0:inf").horizon(), 1e-2);
  }
}
