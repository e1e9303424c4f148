package solitonlab.ui.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.analysis.measure.Errors;
import solitonlab.basin.BasinFields;
import solitonlab.model.Frame;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.study.Variant;
import solitonlab.solver.Runs;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.TestLab;

class ComparisonTest {
  private static final String SOLITON = "exact=2sech(x-4t)^2&x=-14:14&t=0:0.3&cells=128&";

  private final TestLab bench = new TestLab("cells=8&t=0:0");
  private final Lab lab = bench.lab;
  private final Comparison comparison = new Comparison(lab);

  private List<ComparedRun> compare(String link) {
    lab.follow(link);
    for (int round = 0; round < 100_000 && comparison.isUnfinished(); round++) {
      bench.watch(0.1, 10);
      bench.workers.work(10);
    }
    bench.solved();
    return comparison.rivals();
  }

  @Test
  void aRivalWithLongStepsMeetsEveryFrameAtItsOwnTime() {
    ComparedRun rival = compare(SOLITON + "compare=method:fourier,cells:256,dt:0.0023").get(0);
    assertEquals(131, rival.steps());
    assertEquals(lab.history().size(), rival.frames().size());
    for (int i = 0; i < lab.history().size(); i++) {
      // A frame that was late by one of the rival's steps would be off by 7e-3.
      List<Frame> pair = comparison.pair(rival, lab.history().get(i).time());
      assertSame(lab.history().get(i), pair.get(0));
      assertEquals(0, Errors.against(lab.problem(), pair.get(1)), 1e-5);
    }
  }

  @Test
  void aRivalInABasinSharesItsBedBetweenFrames() {
    lab.follow(
        "model=shallow&x=0:4&y=0:2&bottom=-1&paddle=0.01sin(3t)&t=0:inf&cells=8&compare=friction:0.02");
    bench.watch(2, 60);
    History rival = comparison.rivals().get(0).frames();
    assertTrue(rival.size() > 1);
    assertSame(rival.first().fields()[BasinFields.BED], rival.last().fields()[BasinFields.BED]);
    assertEquals(2, comparison.pair(comparison.rivals().get(0), lab.playback().time()).size());
  }

  @Test
  void aRivalInABasinThatHasFallenBehindIsComparedAtItsOwnTime() {
    lab.follow(
        "model=shallow&x=0:4&y=0:2&bottom=-1&paddle=0.01sin(3t)&t=0:inf&cells=8&compare=friction:0.02");
    bench.watch(1, 60);
    comparison.toggleStopped();
    bench.watch(3, 60);
    ComparedRun rival = comparison.rivals().get(0);
    assertEquals(List.of(), comparison.pair(rival, lab.playback().time()));
    assertEquals(
        List.of(rival.time(), rival.time()),
        comparison.latestPair(rival, lab.playback().time()).stream().map(Frame::time).toList());
  }

  @Test
  void whenWasmWorkersDieTheRunAndItsRivalStartAgainInJavaScript() {
    TestLab dying = new TestLab("cells=8&t=0:(");
    dying.workers.offerWasm();
    Comparison rescued = new Comparison(dying.lab);
    String link = SOLITON + "compare=method:fourier,cells:256,dt:0.0023";
    dying.lab.follow(link);
    while (rescued.rivals().get(0).frames().isEmpty()) {
      dying.watch(0.1, 10);
    }
    dying.workers.crashAll();
    assertTrue(rescued.rivals().get(0).frames().isEmpty());
    for (int round = 0; round < 100_000 && rescued.isUnfinished(); round++) {
      dying.watch(0.1, 10);
    }
    assertEquals(compare(link).get(0).frames().size(), rescued.rivals().get(0).frames().size());
    assertEquals(lab.history().size(), dying.solved().lab.history().size());
    assertArrayEquals(lab.history().last().fields(), dying.lab.history().last().fields());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method:leapfrog",
        "scheme:euler,degree:1,cells:6000,dt:cfl",
        "cells:auto,eps:0.5"
      })
  void beingComparedChangesNothingInARun(String changes) {
    ComparedRun rival =
        compare(SOLITON.replace("0.3", "0.03") + "dt=0.0002&compare=dt:auto," + changes).get(0);
    Setup alone = Setup.of(Variant.all(lab.scenario()).get(0).applyTo(lab.scenario()));
    Frame expected = Runs.solve(alone);
    assertEquals(expected.steps(), rival.steps());
    assertArrayEquals(expected.fields()[0], rival.frames().last().fields()[0]);
    assertEquals(lab.history().last().steps(), comparison.own().steps());
  }

  @Test
  void aMistakeOrABlowUpStopsOnlyItsOwnRun() {
    List<ComparedRun> rivals =
        compare(SOLITON + "compare=degree:9;method:leapfrog,dt:0.01;limiter:none;cells:4");
    assertEquals(3, rivals.size());
    assertEquals("degree", rivals.get(0).mistake().key());
    assertEquals("run.blowUp.step", rivals.get(1).mistake().reason().id());
    assertEquals("limiter = none", rivals.get(2).name());
    assertEquals(0.3, rivals.get(2).time());
  }

  @Test
  void tanksGoByThePickersWords() {
    lab.follow("model=sgn&cells=8&t=0:0&compare=model:shallow;model:shallow,friction:0.1");
    assertEquals("equation.sgn", comparison.own().name());
    assertEquals(
        List.of("equation.shallow", "equation.shallow, friction = 0.1"),
        comparison.rivals().stream().map(ComparedRun::name).toList());
  }

  @Test
  void anEndlessComparisonKeepsJustAheadOfThePlayhead() {
    lab.follow("cells=32&t=0:inf&compare=cells:24");
    bench.watch(25, 60);
    double ahead =
        (comparison.rivals().get(0).time() - lab.playback().time()) / lab.history().horizon();
    assertTrue(lab.playback().time() > lab.history().horizon());
    assertTrue(ahead > 0 && ahead < 0.5, "ahead by " + ahead);
  }

  /** A sine is sin(x + ∫eps dt), and the rival's eps is twice that throughout. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRivalHasTheSameChangesWheneverItJoined(boolean early) {
    lab.follow(
        "flux=0&u0=sin(x)&x=0:2pi&t=0:inf&eps=q&p.q=1&cells=16" + (early ? "&compare=eps:2q" : ""));
    double phase = 0;
    double since = 0;
    for (int e = 1; e < 6; e++) {
      bench.watch(0.3 * e, 60);
      phase += e * (lab.frame().time() - since);
      since = lab.frame().time();
      lab.edit(lab.scenario().withParameter("q", "" + (e + 1)));
    }
    lab.setView("compare", "eps:2q");
    bench.watch(3, 60);
    List<Frame> pair = comparison.pair(comparison.rivals().get(0), lab.frame().time());
    phase += 6 * (pair.get(0).time() - since);
    assertEquals(Math.sin(phase), pair.get(0).fields()[0][0], 1e-3);
    assertEquals(Math.sin(2 * phase), pair.get(1).fields()[0][0], 1e-3);
  }

  @Test
  void aRivalShowsNothingOfAFutureThatAChangeHasTaken() {
    lab.follow("flux=0&u0=sin(x)&x=0:2pi&t=0:inf&eps=q&p.q=1&cells=16&compare=cells:24");
    bench.watch(5, 60);
    lab.playback().seek(lab.playback().time() / 5);
    double since = lab.frame().time();
    lab.edit(lab.scenario().withParameter("q", "9"));
    lab.playback().play();
    bench.watch(1, 60);
    Frame theirs = comparison.pair(comparison.rivals().get(0), lab.frame().time()).get(1);
    assertEquals(Math.sin(since + 9 * (theirs.time() - since)), theirs.fields()[0][0], 1e-4);
  }
}
