package solitonlab.ui.state;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.scenario.link.Link;
import solitonlab.ui.job.Lane;

class LabTest {
  private static final String SMALL = "cells=32&degree=2&t=0:1&dt=0.01";

  private final TestLab bench = new TestLab(SMALL).solved();
  private final Lab lab = bench.lab;

  private void set(String key, String text) {
    lab.edit(lab.scenario().with(key, text));
  }

  @Test
  void anEditLeavesNoFrameOfTheOldRun() {
    set("u0", "sech(x)^2");
    bench.workers.work(2);
    set("u0", "0.25");
    assertNull(lab.frame());
    bench.solved();
    for (int i = 0; i < lab.history().size(); i++) {
      assertEquals(0.25, Interval.spanning(lab.history().get(i).fields()[0]).to(), 1e-9);
    }
    assertEquals(1, lab.history().last().time());
  }

  @Test
  void viewKeysAndTitlesDoNotRestartTheRun() {
    int generation = lab.history().generation();
    lab.setView("view", "spectrum");
    assertFalse(lab.canUndo());
    set("title", "Monday");
    assertEquals(generation, lab.history().generation());
    assertTrue(lab.link().contains("view=spectrum"));
  }

  @Test
  void aGestureIsOneUndoStep() {
    for (String height : List.of("1", "2", "3")) {
      lab.edit(lab.scenario().with("u0", height), "drag");
    }
    lab.endGesture();
    lab.edit(lab.scenario().with("u0", "4"), "drag");
    lab.undo();
    assertEquals("3", lab.scenario().get("u0"));
    lab.undo();
    assertFalse(lab.scenario().has("u0"));
    assertFalse(lab.canUndo());
    lab.redo();
    assertEquals("3", lab.scenario().get("u0"));
    set("u0", "5");
    assertFalse(lab.canRedo());
  }

  @Test
  void theLanguageOutlivesUndoAndOpening() {
    assertEquals("one", lab.wording().text("a"));
    set("u0", "1");
    lab.setView("lang", "es");
    lab.undo();
    lab.openLink("u0=2");
    assertEquals("uno two", lab.wording().text("a") + " " + lab.wording().text("b"));
    lab.follow("u0=2");
    assertEquals("en", lab.wording().language());
  }

  @Test
  void aMistakeIsKeptAndNamed() {
    set("u0", "2sech(x");
    assertNull(lab.problem());
    assertNull(lab.frame());
    assertEquals("u0", lab.mistake().key());
    assertEquals("2sech(x", Link.read(lab.link()).scenario().get("u0"));
    lab.undo();
    assertNull(lab.mistake());
  }

  @Test
  void aBlowUpKeepsTheLastGoodFrame() {
    lab.follow("method=leapfrog&cells=128&dt=0.005");
    bench.solved();
    assertTrue(lab.mistake() != null && lab.problem() != null);
    Frame last = lab.history().last();
    assertTrue(last.time() > 0 && last.time() < 2);
    assertTrue(Double.isFinite(Interval.spanning(last.fields()[0]).magnitude()));
    bench.watch(20, 30);
    assertSame(last, lab.frame());
    assertFalse(lab.playback().isPlaying());
    set("dt", "auto");
    assertTrue(lab.playback().isPlaying());
  }

  @Test
  void damageIsToldUntilTheFirstEdit() {
    lab.follow(SMALL + "&colour=red");
    lab.playback().pause();
    lab.setView("view", "none");
    assertTrue(lab.isDamaged());
    assertEquals(1, lab.notices().all().size());
    set("u0", "1");
    assertFalse(lab.isDamaged());
    assertEquals(Map.of(), lab.notices().all());
  }

  @Test
  void aWorkerThatDiesOrFallsSilentIsReplacedAndGivesTheSameResult() {
    double[] expected = lab.history().last().fields()[0];
    TestLab crashing = new TestLab(SMALL);
    crashing.workers.work(3);
    crashing.workers.crashLatest();
    assertArrayEquals(expected, crashing.solved().lab.history().last().fields()[0]);
    assertEquals(lab.history().size(), crashing.lab.history().size());

    TestLab silent = new TestLab(SMALL);
    silent.workers.work(3);
    for (int second = 0; second < 20; second++) {
      silent.workers.pass(1000);
    }
    assertEquals(2, silent.workers.started());
    assertArrayEquals(expected, silent.solved().lab.history().last().fields()[0]);
  }

  @Test
  void aWorkerThatKeepsDyingIsGivenUp() {
    set("u0", "1");
    for (int death = 0; death < 3; death++) {
      bench.workers.work(4);
      bench.workers.crashLatest();
    }
    assertEquals(Lane.DIED, lab.mistake().reason().id());
  }

  @Test
  void aHandInsLinkLeavesTheSimulationAlone() {
    Lab open = new TestLab("u0=sin(x)&t=0:0.01").lab;
    open.follow("format=1&handin=abc&end");
    assertEquals(List.of("sin(x)", "abc"), List.of(open.view("u0"), open.view("handin")));
    assertFalse(open.canUndo());
  }
}
