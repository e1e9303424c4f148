package solitonlab.scenario.activity;

/** How an answer fared. */
public enum Verdict {
  RIGHT,
  WRONG,
  /** There is no answer, or the question has no right one. */
  OPEN
}
