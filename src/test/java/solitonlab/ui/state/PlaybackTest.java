package solitonlab.ui.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.text.Message;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.scene.FrameBlend;

class PlaybackTest {
  private static final String SMALL = "cells=32&degree=2&dt=0.01&t=1:2";

  @ParameterizedTest
  @CsvSource({"60, 1, 1.4", "15, 1, 1.4", "144, 0.5, 1.2", "60, 2, 1.8"})
  void aSpanTakesTenSecondsAtAnyFrameRate(int rate, String pace, double expected) {
    TestLab bench = new TestLab(SMALL + "&view.pace=" + pace).solved();
    bench.watch(4, rate);
    assertEquals(expected, bench.lab.playback().time(), 0.01);
  }

  @Test
  void resultsDoNotDependOnPlayback() {
    String endless = "cells=32&degree=2&t=0:inf";
    TestLab slow = new TestLab(endless);
    TestLab fast = new TestLab(endless + "&view.pace=8");
    slow.watch(6, 20);
    fast.watch(1, 144);
    double time = slow.lab.frame().time();
    assertTrue(time > 0);
    assertArrayEquals(slow.lab.frame().fields()[0], fast.lab.history().at(time).fields()[0]);
  }

  @Test
  void loopsOrStopsAtTheEndAndThenSleeps() {
    TestLab looping = new TestLab(SMALL).solved();
    looping.watch(12, 30);
    assertTrue(looping.lab.playback().time() < 1.2);
    assertEquals(2, looping.lab.playback().reached());

    TestLab once = new TestLab(SMALL + "&view.loop=off").solved();
    once.watch(12, 30);
    assertEquals(2, once.lab.frame().time());
    assertFalse(once.lab.playback().isPlaying() || once.isAwake());
    once.lab.playback().play();
    assertEquals(1, once.lab.playback().time());
  }

  @Test
  void aPausedTimeTravelsInTheLink() {
    Lab lab = new TestLab(SMALL).solved().lab;
    lab.playback().seek(1.505);
    lab.playback().step(1);
    assertEquals(1.51, lab.frame().time(), 1e-12);
    Lab reopened = new TestLab(lab.link()).solved().lab;
    assertEquals(lab.frame().time(), reopened.frame().time());
    assertFalse(reopened.playback().isPlaying());
    lab.playback().play();
    assertFalse(lab.scenario().has("view.time"));
  }

  @Test
  void opensPausedForThoseWhoWantLessMotion() {
    TestLab bench = new TestLab(SMALL, false).solved();
    bench.watch(1, 60);
    assertEquals(1, bench.lab.frame().time());
  }

  @Test
  void anEndlessRunStaysNearThePlayheadAndWithinItsBudget() {
    TestLab bench =
        new TestLab("cells=8&degree=1&u0=sin(pi x/10)&flux=u&dt=0.01&t=0:inf&view.pace=8");
    History history = bench.lab.history();
    for (int second = 0; second < 600 && history.dropped() < 1000; second++) {
      bench.watch(1, 60);
      assertTrue(history.last().time() < bench.lab.playback().time() + history.horizon());
    }
    assertTrue(history.dropped() >= 1000);
    assertEquals(History.MAX_FRAMES, history.size());
  }

  @Test
  void largeFramesAreForgottenSooner() {
    History history = new History();
    Grid grid = new Grid(Axis.elements(Side.periodic(new Interval(0, 1)), 4, 1), null);
    double[] shared = new double[1 << 20];
    for (int step = 0; step < 40; step++) {
      history.add(new Frame(step, step, grid, new double[][] {new double[1 << 20], shared}));
    }
    assertEquals(15, history.size(), "what they share counts once");
    assertEquals(25, history.first().time());
  }

  @Test
  void slowMotionBlendsCloseFramesOnly() {
    History history = new History();
    Grid grid = new Grid(Axis.elements(Side.periodic(new Interval(0, 1)), 4, 1), null);
    history.add(new Frame(0, 0, grid, new double[][] {{0, 1, 0, 0}}));
    history.add(new Frame(1, 1, grid, new double[][] {{0, 1, 0.1, 0}}));
    history.add(new Frame(2, 2, grid, new double[][] {{0, 0, 0, 1}}));
    assertEquals(
        0.025,
        FrameBlend.at(history, 0.25, ModelViews.of(Scenario.DEFAULT).depiction()).fields()[0][2],
        1e-15);
    assertSame(
        history.get(1), FrameBlend.at(history, 1.5, ModelViews.of(Scenario.DEFAULT).depiction()));
  }

  @Test
  void forecastsLeaveTheSetUpOut() {
    WaitEstimate slow = new WaitEstimate(false);
    assertNull(slow.after(0, 30));
    assertNull(slow.after(0.5 / 10_800, 30.5));
    assertEquals(Message.of("run.hours", "3"), slow.after(2.0 / 10_800, 32));
    WaitEstimate quick = new WaitEstimate(false);
    quick.after(0.001, 30);
    assertNull(quick.after(0.1, 32));
  }

  @Test
  void aStallAtTheStartIsForgiven() {
    WaitEstimate stalled = new WaitEstimate(false);
    stalled.after(0, 0);
    assertEquals(Message.of("run.hours", "3"), stalled.after(2.0 / 10_800, 2));
    assertNull(stalled.after(3.0 / 10_800, 3));
    assertFalse(stalled.isQuick(3.0 / 10_800, 3));
    assertTrue(stalled.isQuick(0.1, 4));
  }

  @Test
  void anEndlessRunIsToldNoDuration() {
    WaitEstimate slow = new WaitEstimate(true);
    slow.after(0, 0);
    assertEquals(Message.of("run.lagging"), slow.after(0.001, 2));
  }
}
