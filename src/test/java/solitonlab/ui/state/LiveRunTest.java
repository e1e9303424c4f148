package solitonlab.ui.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.model.Frame;
import solitonlab.model.Touch;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.scenario.edit.Edits;
import solitonlab.solver.Meter;
import solitonlab.solver.Simulation;
import solitonlab.tank.hand.TankTouches;
import solitonlab.ui.gesture.TestStage;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.scene.Trace;
import solitonlab.worker.protocol.RunPlan;
import solitonlab.worker.protocol.TimedChange;

/** Edits and touches of the run on screen, with the real solver behind it. */
class LiveRunTest {
  private static final String POOL =
      "model=sgn&x=0:12&t=0:inf&paddle=0.05sin(2pi t/2)&right=open&cells=24&view.pace=real";
  private static final String SINE =
      "flux=0&u0=a sin(x)&x=0:2pi&t=0:inf&eps=q&p.q=1:0:3&p.a=1:0:2&cells=16";

  private static TestLab playing(String link) {
    TestLab page = new TestLab(link);
    page.watch(1, 60);
    return page;
  }

  private static void set(TestLab page, String key, String text) {
    page.lab.edit(Edits.set(page.lab.scenario(), key, text));
  }

  /** A worker that is given the plan from the start, and so never goes back. */
  private static void assertReplays(Lab lab) {
    Frame shown = lab.frame();
    Simulation replay = lab.history().changes().plan().simulation();
    while (replay.time() < shown.time() - 1e-12 || replay.isChangeDue()) {
      replay.step();
    }
    assertEquals(shown.time(), replay.time(), 1e-12);
    assertArrayEquals(shown.fields()[0], replay.frame().fields()[0], 1e-12);
  }

  private static void stir(TestLab page, int moves) {
    for (int move = 0; move < moves; move++) {
      page.lab.touch(TankTouches.push(6 + 3 * Math.sin(move / 9.0), 0.1, 1, 0.06));
      page.watch(1.0 / 60, 60);
    }
    page.lab.touch(Touch.LET_GO);
  }

  @Test
  void anEditActsAtThePlayheadAndSoDoesItsUndo() {
    TestLab page = playing(SINE);
    List<Frame> past =
        page.lab.history().frames().subList(0, page.lab.history().indexAt(page.lab.frame().time()));
    double from = page.lab.frame().time();
    set(page, "p.q", "3:0:3");
    page.watch(1, 60);
    double to = page.lab.frame().time();
    page.lab.undo();
    page.watch(1, 60);
    assertEquals(past, page.lab.history().frames().subList(0, past.size()));
    assertEquals(
        Math.sin(page.lab.frame().time() + 2 * (to - from)), page.lab.frame().fields()[0][0], 1e-4);
    assertEquals(3 * from, page.lab.playback().time(), 0.15 * from);
    assertReplays(page.lab);
  }

  @ParameterizedTest
  @CsvSource({"x, 0:4pi", "u0, cos(x)", "p.a, 2:0:2", "cells, 20", "t, 0:5"})
  void whatCannotBeCarriedOverStartsAgain(String key, String text) {
    TestLab page = playing(SINE);
    set(page, key, text);
    assertEquals(0, page.lab.playback().time());
    assertFalse(page.lab.isChanged());
  }

  @Test
  void aFiniteRunStartsAgain() {
    TestLab page = playing(SINE + "&t=0:5");
    set(page, "p.q", "2");
    assertEquals(0, page.lab.playback().time());
  }

  @Test
  void theRunWaitsWhileAFormulaIsHalfTyped() {
    TestLab page = playing(POOL);
    Frame shown = page.lab.frame();
    set(page, "bottom", "-1-");
    page.watch(1, 60);
    assertNull(page.lab.frame());
    set(page, "bottom", "-1-0.5");
    assertSame(shown, page.lab.frame());
    page.watch(1, 60);
    assertEquals(-1.5, page.lab.frame().fields()[2][0]);
    assertReplays(page.lab);
  }

  @Test
  void aPausedEditShowsAtOnceAndThePastKeepsItsBed() {
    TestLab page = playing(POOL);
    page.lab.playback().pause();
    double time = page.lab.frame().time();
    for (String bed : List.of("-0.2", "-2")) {
      set(page, "bottom", bed);
      page.watch(0.2, 60);
    }
    assertEquals(time, page.lab.frame().time());
    assertEquals(-2, page.lab.frame().fields()[2][0]);
    assertEquals(1, page.lab.history().changes().plan().changes().size());
    page.lab.playback().seek(time / 2);
    assertEquals(-1, Water.in(new TestStage(page.lab).scene().problem().model()).bed().at(0, 0, 0));
    assertFalse(page.lab.link().contains("view.time"));
  }

  @Test
  void aLinkToAPausedTimeLosesThatTimeWhenTheWaveIsCalmed() {
    TestLab page = playing(POOL + "&view.time=1");
    page.lab.touch(Touch.CALM);
    page.watch(0.2, 60);
    assertEquals(0, Interval.spanning(page.lab.frame().fields()[0]).magnitude(), 1e-12);
    assertEquals(1, page.lab.playback().time(), 0.05);
    assertFalse(page.lab.link().contains("view.time"));
  }

  @Test
  void aTouchInThePastBranchesOffWithThePresentSetUp() {
    TestLab page = playing(POOL);
    stir(page, 60);
    set(page, "bottom", "-2");
    page.watch(12, 60);
    page.lab.playback().seek(1.5);
    page.lab.touch(Touch.wave(0.01, 3, 0));
    page.lab.playback().play();
    page.watch(2, 60);
    assertEquals(3.5, page.lab.playback().time(), 0.3);
    assertEquals(-2, page.lab.frame().fields()[2][0]);
    List<TimedChange> changes = page.lab.history().changes().plan().changes();
    assertTrue(Touch.LET_GO.isAmong(changes.get(changes.size() - 1).touches()));
    assertReplays(page.lab);
  }

  @Test
  void undoGoesBackToBeforeEachTouchAndThenTakesBackTheEdit() {
    TestLab page = playing(POOL + "&paddle=");
    set(page, "bottom", "-2");
    page.watch(1, 60);
    double stirred = page.lab.frame().time();
    stir(page, 30);
    page.watch(1, 60);
    double calmed = page.lab.frame().time();
    page.lab.touch(Touch.CALM);
    page.watch(1, 60);
    page.lab.undo();
    assertEquals(calmed, page.lab.playback().time(), 0.05);
    page.watch(0.3, 60);
    assertTrue(Interval.spanning(page.lab.frame().fields()[0]).magnitude() > 0.01);
    page.lab.undo();
    assertEquals(stirred, page.lab.playback().time(), 0.05);
    page.watch(2, 60);
    assertEquals(0, Interval.spanning(page.lab.frame().fields()[0]).magnitude(), 1e-10);
    assertEquals(-2, page.lab.frame().fields()[2][0]);
    assertReplays(page.lab);
    page.lab.undo();
    assertFalse(page.lab.canUndo());
    assertFalse(page.lab.link().contains("bottom"));
  }

  @Test
  void aRunGoesOnWithoutDispersionOnceItsStartIsKept() {
    TestLab page = playing("u0=soliton(2,-4)&t=0:inf");
    Frame shown = page.lab.frame();
    set(page, "eps", "0");
    page.lab.edit(page.lab.withKeptStart(page.lab.scenario()));
    assertSame(shown, page.lab.frame());
    assertEquals(2, page.lab.problem().fields().get(0).initial().at(-4, 0, 0), 1e-3);
  }

  @Test
  void joiningTheEndsTakesThePaddleAway() {
    TestLab page = playing(POOL);
    set(page, "right", "periodic");
    assertNull(page.lab.mistake());
    assertEquals(1, page.lab.playback().time(), 0.1);
  }

  @Test
  void aRevivedWorkerComesToTheSameWater() {
    TestLab page = playing(POOL);
    stir(page, 40);
    set(page, "paddle", "0.05sin(2pi t/3)");
    page.watch(1, 60);
    page.lab.playback().pause();
    Frame shown = page.lab.frame();
    page.workers.crashAll();
    page.watch(3, 60);
    assertNotSame(shown, page.lab.frame());
    assertArrayEquals(shown.fields()[0], page.lab.frame().fields()[0]);
  }

  @Test
  void aFiniteRunAnswersAFingerAndRepeatsWithoutIt() {
    TestLab page = playing("model=sgn&x=0:12&t=0:4&cells=24&view.pace=real").solved();
    String link = page.lab.link();
    stir(page, 30);
    page.watch(1, 60);
    assertTrue(Interval.spanning(page.lab.frame().fields()[0]).magnitude() > 0.01);
    assertTrue(page.lab.history().isComplete());
    assertReplays(page.lab);
    page.watch(4, 60);
    assertEquals(0, Interval.spanning(page.lab.frame().fields()[0]).magnitude());
    assertEquals(link, page.lab.link());
  }

  @Test
  void longPlayKeepsItsListShortAndCanStillBeRevived() {
    TestLab page =
        playing(
            "model=shallow&x=0:12&t=0:inf&left=open&right=open&cells=6&degree=2&view.pace=real");
    for (int edit = 0; edit < 600; edit++) {
      // Long links fill the list sooner than a finger does.
      set(page, "bottom", "-1-0.1sin(x+" + edit + ")" + " ".repeat(3900));
      page.watch(0.1, 60);
    }
    RunPlan plan = page.lab.history().changes().plan();
    assertNotNull(plan.resumed());
    assertTrue(plan.changes().size() < 450, "" + plan.changes().size());
    assertReplays(page.lab);
  }

  /** The frames of this run are 1 s apart, which is nearly half a period. */
  @ParameterizedTest
  @CsvSource({"&view=probe&view.gauges=4", "''"})
  void aGaugeRecordsEveryWaveWheneverItWasPlaced(String gauge) {
    TestLab page =
        new TestLab("model=sgn&x=0:8&t=0:600&right=open&paddle=0.003sin(2pi t/2.1)&cells=8" + gauge)
            .solved();
    page.lab.setView("view.gauges", "4");
    page.workers.pass(1000);
    Meter meter = new Meter(List.of(4.0, 0.0));
    while (page.lab.records(meter)) {
      page.workers.work(10);
    }
    for (double time = 20; time < 590; time += 2.1) {
      List<double[]> wave =
          new Trace()
              .rows(
                  page.lab.history(),
                  meter,
                  page.lab.problem(),
                  new Interval(time, time + 2.2),
                  TimeBudget.unlimited());
      assertEquals(
          0.003, wave.stream().mapToDouble(row -> row[1]).max().orElseThrow(), 2e-4, "at " + time);
      assertEquals(
          -0.003, wave.stream().mapToDouble(row -> row[1]).min().orElseThrow(), 2e-4, "at " + time);
    }
  }

  @Test
  void backActsAsUndoDoesButALinkOpensFromItsStart() {
    TestLab page = playing(SINE);
    String link = page.lab.link();
    set(page, "p.q", "2");
    page.watch(1, 60);
    double time = page.lab.playback().time();
    page.lab.follow(link, Leap.HISTORY);
    assertEquals(time, page.lab.playback().time());
    page.lab.follow(link);
    assertEquals(0, page.lab.playback().time());
    assertFalse(page.lab.isChanged());
  }

  @Test
  void backUndoAndRedoLeaveTheWaterOfAnotherSimulationBehind() {
    TestLab page = playing(SINE);
    String link = page.lab.link();
    page.lab.open(page.lab.scenario().with("p.q", "2"));
    for (Runnable travel :
        List.<Runnable>of(
            page.lab::undo, page.lab::redo, () -> page.lab.follow(link, Leap.HISTORY))) {
      page.watch(1, 60);
      assertTrue(page.lab.playback().time() > 0);
      travel.run();
      assertEquals(0, page.lab.playback().time());
    }
  }

  @Test
  void aRunThatCannotBeginSaysSoThoughItWasAmendedMeanwhile() {
    TestLab page = new TestLab("u0=1/(x-1)&cells=20&degree=1&x=-10:10&t=0:inf");
    page.lab.setView("view", "conserved");
    page.watch(0.5, 60);
    assertEquals("run.undefinedStart", page.lab.mistake().reason().id());
  }
}
