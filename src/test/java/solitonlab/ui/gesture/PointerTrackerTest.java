package solitonlab.ui.gesture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PointerTrackerTest implements PointerTracker.Target, Drag {
  private final List<String> heard = new ArrayList<>();
  private final PointerTracker contacts = new PointerTracker(this);

  @Override
  public Drag press(Point point) {
    return this;
  }

  @Override
  public void pinch(Point from, Point to, double factor) {
    heard.add("pinch " + from.x() + " " + to.x() + " " + factor);
  }

  @Override
  public void move(Point point) {
    heard.add("move " + point.x());
  }

  @Override
  public void tap() {
    heard.add("tap");
  }

  @Override
  public void end() {
    heard.add("end");
  }

  @Test
  void aShakyPressIsATap() {
    contacts.press(1, new Point(0, 0), 5, false);
    contacts.move(1, new Point(3, 3));
    contacts.release(1, true);
    assertEquals(List.of("tap", "end"), heard);
  }

  @Test
  void aDragThatComesBackIsNoTap() {
    contacts.press(1, new Point(0, 0), 5, false);
    contacts.move(1, new Point(30, 0));
    contacts.move(1, new Point(1, 0));
    contacts.release(1, true);
    assertEquals(List.of("move 30.0", "move 1.0", "end"), heard);
  }

  @Test
  void aPressThatBecameAScrollIsNoTap() {
    contacts.press(1, new Point(0, 0), 5, false);
    contacts.release(1, false);
    assertEquals(List.of("end"), heard);
  }

  @Test
  void aSecondFingerTurnsAPressIntoAPinch() {
    contacts.press(1, new Point(0, 0), 5, false);
    contacts.press(2, new Point(100, 0), 5, false);
    contacts.move(2, new Point(200, 0));
    contacts.release(2, true);
    contacts.move(1, new Point(50, 0));
    contacts.release(1, true);
    assertEquals(List.of("end", "pinch 50.0 100.0 2.0"), heard);
    assertTrue(contacts.isIdle());
  }

  @Test
  void aFingerThatStartsUpwardsIsLeftToScroll() {
    contacts.press(1, new Point(0, 0), 5, true);
    contacts.move(1, new Point(2, 30));
    assertTrue(contacts.yieldsToScrolling());
    contacts.move(1, new Point(90, 30));
    contacts.release(1, true);
    assertEquals(List.of("end"), heard);
  }

  @Test
  void aFingerThatStartsSidewaysKeepsItsDrag() {
    contacts.press(1, new Point(0, 0), 5, true);
    contacts.move(1, new Point(20, 3));
    contacts.move(1, new Point(21, 90));
    assertFalse(contacts.yieldsToScrolling());
    assertEquals(List.of("move 20.0", "move 21.0"), heard);
  }
}
