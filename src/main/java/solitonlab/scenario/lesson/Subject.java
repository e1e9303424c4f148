package solitonlab.scenario.lesson;

import solitonlab.text.EnumWords;

/** What a lesson is about, in teaching order. */
public enum Subject {
  ORDINARY_WAVES,
  RIPPLE_TANK,
  SOLITONS,
  COASTS,
  METHODS;

  public String titleId() {
    return "lessons.subject." + EnumWords.of(this);
  }
}
