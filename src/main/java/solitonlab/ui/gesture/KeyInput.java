package solitonlab.ui.gesture;

import java.util.function.Predicate;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.scene.Plot.Reading;
import solitonlab.ui.stage.Pane.Showing;

/** Lets the keyboard do in a pane what a pointer can, through a crosshair that the arrows move. */
public final class KeyInput {
  /** The crosshair's number among the pointers. */
  static final int CONTACT = -7;

  private static final double STEPS_ACROSS = 100;
  private static final double STEPS_UP = 40;
  private static final double STRIDE = 5;
  private static final double DEGREES = 5;
  private static final double TURN = 10;
  private static final double PAN = 0.25;

  private final PaneControl control;
  private final Announcer voice;

  KeyInput(PaneControl control, Announcer voice) {
    this.control = control;
    this.voice = voice;
  }

  /** Acts on a key, and says whether it had a use for it. */
  boolean press(String key, boolean shift) {
    Showing showing = control.pane().showing();
    Arrow arrow = Arrow.of(key);
    if (showing == null) {
      return false;
    }
    if (arrow != null) {
      move(showing, arrow, shift ? STRIDE : 1);
      return true;
    }
    Axes axes = showing.axes();
    Arrow turn = axes != null && axes.isTilted() ? Arrow.ofLetter(key) : null;
    if (turn != null) {
      control.turn(TURN * turn.right(), TURN * turn.down());
      return true;
    }
    switch (key) {
      case "Enter" -> enter(showing, shift);
      case "+", "=" -> control.zoom(Zoom.STEP, 0);
      case "-" -> control.zoom(1 / Zoom.STEP, 0);
      case "0" -> control.resetZoom();
      case "PageUp" -> control.zoom(1, -PAN);
      case "PageDown" -> control.zoom(1, PAN);
      default -> {
        return key.equals("Escape") && leave();
      }
    }
    return true;
  }

  /** Lifts the pen and puts the crosshair away, and says whether it was out. */
  boolean leave() {
    boolean wasOut = control.pointer() != null;
    control.contacts().release(CONTACT, false);
    control.point(null, false);
    return wasOut;
  }

  private void move(Showing showing, Arrow arrow, double stride) {
    Axes axes = showing.axes();
    if (control.tool() instanceof Turntable turntable) {
      turntable.step(stride * DEGREES * arrow.right(), stride * DEGREES * arrow.down());
    } else if (axes != null) {
      Box area = axes.area();
      Point from = crosshair(axes);
      Point to =
          Crosshair.onGround(
              new Point(
                  from.x() + stride * arrow.right() * area.width() / STEPS_ACROSS,
                  from.y() + stride * arrow.down() * area.height() / STEPS_UP),
              axes);
      control.point(to, true);
      control.contacts().move(CONTACT, to);
      Reading reading = Crosshair.read(showing, to);
      if (reading != null) {
        voice.say(reading.text());
      }
    }
  }

  /** With Shift it holds on with any tool, so that the arrows drag. */
  private void enter(Showing showing, boolean holds) {
    Axes axes = showing.axes();
    PointerTracker contacts = control.contacts();
    if (contacts.holds(CONTACT)) {
      contacts.release(CONTACT, true);
    } else if (axes != null && contacts.isIdle()) {
      Point point = crosshair(axes);
      control.point(point, true);
      contacts.press(CONTACT, point, 0, false);
      if (holds || control.tool().holdsEnter()) {
        voice.say(showing.scene().text("view.said.penDown"));
      } else {
        contacts.release(CONTACT, true);
      }
    }
  }

  private Point crosshair(Axes axes) {
    Point pointer = control.pointer();
    return pointer == null ? Crosshair.middle(axes) : Crosshair.onGround(pointer, axes);
  }

  /** Offers keys to a handler. One that it has a use for goes no further. */
  static void onKey(HTMLElement element, Predicate<KeyboardEvent> handler) {
    Dom.on(
        element,
        "keydown",
        event -> {
          KeyboardEvent key = (KeyboardEvent) event;
          if (!key.isCtrlKey() && !key.isMetaKey() && !key.isAltKey() && handler.test(key)) {
            event.preventDefault();
            event.stopPropagation();
          }
        });
  }

  public static void install(PaneControl control, Announcer voice) {
    KeyInput keys = new KeyInput(control, voice);
    onKey(control.pane().element(), event -> keys.press(event.getKey(), event.isShiftKey()));
    Dom.on(control.pane().element(), "blur", event -> keys.leave());
  }
}
