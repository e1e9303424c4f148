package solitonlab.ui.gesture;

/** Tells a screen reader what a gesture did. */
@FunctionalInterface
interface Voice {
  void say(String text);
}
