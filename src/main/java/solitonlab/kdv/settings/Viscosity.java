package solitonlab.kdv.settings;

/** The high-order graph viscosity. Its link value is its name in lower case. */
public enum Viscosity {
  NONE,
  SMOOTHNESS,
  GREEDY,
  ENTROPY
}
