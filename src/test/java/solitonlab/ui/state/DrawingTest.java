package solitonlab.ui.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.Queue;
import org.junit.jupiter.api.Test;

/** Each part writes its letter, and each later task a bar. */
class DrawingTest {
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final StringBuilder log = new StringBuilder();
  private double now;
  private double millisecondsPerPart;
  private final Drawing drawing = new Drawing(() -> now, tasks::add);

  DrawingTest() {
    for (String part : new String[] {"a", "b", "c"}) {
      drawing.add(
          () -> {
            log.append(part);
            now += millisecondsPerPart;
          });
    }
  }

  @Test
  void aFastDeviceDrawsWithinTheAnimationFrame() {
    assertEquals("abc", draw(1, true));
    assertEquals("abc", draw(1, true));
  }

  @Test
  void aSlowOneTakesTurnsUntilItIsFastAgain() {
    assertEquals("a|b|c", draw(20, true));
    assertEquals("|a|b|c", draw(20, true));
    assertEquals("|abc", draw(1, true));
    for (int frame = 0; frame < 60; frame++) {
      draw(1, true);
    }
    assertEquals("abc", draw(1, true));
  }

  @Test
  void aPausedPageIsDrawnWholeHoweverSlow() {
    draw(20, true);
    assertEquals("abc", draw(20, false));
  }

  @Test
  void aNewDrawingReplacesTheRestOfTheLastOne() {
    millisecondsPerPart = 20;
    drawing.start(true);
    assertEquals("abc|", draw(20, false));
  }

  @Test
  void aPartThatFailsDoesNotStopTheAnimationForGood() {
    drawing.add(
        () -> {
          throw new IllegalStateException();
        });
    drawing.add(() -> log.append("d"));
    assertThrows(IllegalStateException.class, () -> drawing.start(true));
    tasks.remove().run();
    assertEquals("abcd", log.toString());
    assertFalse(drawing.isUnderWay());
  }

  @Test
  void playingFinishesEachDrawingBeforeItBeginsTheNext() {
    Animation animation = new Animation(() -> {}, drawing);
    animation.onTick(
        seconds -> {
          animation.playOn();
          animation.redraw();
        });
    millisecondsPerPart = 20;
    for (int frame = 0; frame < 3; frame++) {
      animation.tick(frame / 60.0);
      tasks.remove().run();
    }
    assertEquals("abca", log.toString());
  }

  private String draw(double milliseconds, boolean playing) {
    millisecondsPerPart = milliseconds;
    log.setLength(0);
    drawing.start(playing);
    while (!tasks.isEmpty()) {
      log.append('|');
      tasks.remove().run();
    }
    return log.toString();
  }
}
