package solitonlab.kdv.settings;

/** How the high-order prediction is kept in bounds. Its link value is its name in lower case. */
public enum Limiting {
  FCT,
  CONVEX,
  NONE
}
