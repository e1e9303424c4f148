package solitonlab.kdv.settings;

/** The IMEX time scheme. Its link value is its name in lower case. */
public enum Scheme {
  EULER,
  IMEX22,
  IMEX33,
  IMEX43,
  IMEX54
}
