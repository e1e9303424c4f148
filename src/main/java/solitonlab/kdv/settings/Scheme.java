package solitonlab.kdv.settings;

/** The IMEX time scheme. Its link value is its name in lower case. */
public enum Scheme {
  EULER("Euler-IMEX"),
  IMEX22("IMEX(2,2)"),
  IMEX33("IMEX(3,3)"),
  IMEX43("IMEX(4,3)"),
  IMEX54("IMEX(5,4)"),
  ARK437("ARK4(3)7");

  private final String title;

  Scheme(String title) {
    this.title = title;
  }

  /** As the literature writes it. */
  public String title() {
    return title;
  }

  /** The limiter works from stage to stage, which needs stage times that rise. */
  public boolean allowsLimiter() {
    return this != ARK437;
  }
}
