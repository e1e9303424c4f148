package solitonlab.kdv.settings;

/** The limiter's local bounds. Their link value is the name in lower case. */
public enum Bounds {
  RELAXED,
  STRICT
}
