package solitonlab.ui.gesture;

/** Tells a screen reader what a gesture did. */
@FunctionalInterface
public interface Announcer {
  void say(String text);
}
