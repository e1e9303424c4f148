package solitonlab.numerics;

/** Koren's limiter, which is of third order where it leaves the slope alone. */
public final class Koren {
  private Koren() {}

  /** From a cell's centre to a face, given the differences behind that cell and across the face. */
  public static double toFace(double behind, double ahead) {
    if (behind * ahead <= 0) {
      return 0;
    }
    double smooth = (behind + 2 * ahead) * (1.0 / 6);
    double lesser = behind * behind < ahead * ahead ? behind : ahead;
    return smooth * smooth < lesser * lesser ? smooth : lesser;
  }
}
