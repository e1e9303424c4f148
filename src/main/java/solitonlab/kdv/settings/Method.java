package solitonlab.kdv.settings;

/** The family of discretisation. Its link value is its name in lower case. */
public enum Method {
  FEM,
  FOURIER,
  LEAPFROG
}
