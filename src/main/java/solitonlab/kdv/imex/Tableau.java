package solitonlab.kdv.imex;

import java.util.Arrays;
import solitonlab.kdv.settings.Scheme;

/**
 * An IMEX Runge-Kutta pair (Ern and Guermond, 2023). Row r makes stage r + 2 from the stages 1 to r
 * + 1, and the last row makes the new solution. An implicit row with a diagonal entry is one
 * longer.
 *
 * @param cfl the number that cfl=auto stands for
 */
public record Tableau(int order, double cfl, double[][] explicit, double[][] implicit) {
  public static Tableau of(Scheme scheme) {
    return switch (scheme) {
      case EULER -> new Tableau(1, 0.5, new double[][] {{1}}, new double[][] {{0, 1}});
      case IMEX22 ->
          new Tableau(2, 0.05, new double[][] {{0.5}, {0, 1}}, new double[][] {{0, 0.5}, {0, 1}});
      case IMEX33 -> imex33();
      case IMEX43 -> imex43();
      case IMEX54 -> imex54();
    };
  }

  private static Tableau imex33() {
    double gamma = 0.5 + 0.5 / Math.sqrt(3);
    double[] weights = {0.25, 0, 0.75};
    return new Tableau(
        3,
        0.25,
        new double[][] {{1.0 / 3}, {0, 2.0 / 3}, weights},
        new double[][] {{1.0 / 3 - gamma, gamma}, {gamma, 2.0 / 3 - 2 * gamma, gamma}, weights});
  }

  private static Tableau imex43() {
    double gamma = 0.4358665215084591;
    double[] weights = {0, 2.0 / 3, -1.0 / 3, 2.0 / 3};
    return new Tableau(
        3,
        0.25,
        new double[][] {{0.25}, {0, 0.5}, {0, 0.25, 0.5}, weights},
        new double[][] {
          {-0.1858665215084591, gamma},
          {-0.4367256409878701, 0.5008591194794110, gamma},
          {-0.0423391342724147, 0.7701152303135821, -0.4136426175496265, gamma},
          weights
        });
  }

  @SuppressWarnings("FloatingPointLiteralPrecision") // The digits as published.
  private static Tableau imex54() {
    double gamma = 0.57281606248213512;
    double[] weights = {
      -0.10511678454691901,
      0.87880047152100838,
      -0.58903404061484477,
      0.46213380485434047,
      0.35321654878641495
    };
    return new Tableau(
        4,
        0.5,
        new double[][] {
          {0.2},
          {0.26075582269554909, 0.13924417730445096},
          {-0.25856517872570289, 0.91136274166280729, -0.05279756293710430},
          {0.21623276431503774, 0.51534223099602405, -0.81662794199265554, 0.88505294668159373},
          weights
        },
        new double[][] {
          {-0.37281606248213511, gamma},
          {-0.66007935107985416, 0.48726328859771911, gamma},
          {-0.69934543274239502, 1.82596107935553742, -1.09943170909527743, gamma},
          {0, -0.05144383172900784, 1.17898889035791732, -0.90036112111104449, gamma},
          weights
        });
  }

  public int stages() {
    return explicit.length;
  }

  /** The diagonal entry that all implicit stages share. */
  public double gamma() {
    return implicit[0][1];
  }

  public boolean isImplicit(int row) {
    return implicit[row].length > row + 1;
  }

  /** Δc, the share of the step that each row adds: the stages are evenly spaced. */
  public double stageShare() {
    return 1.0 / stages();
  }

  /** Δaᵉ: each explicit row less the one above. */
  public double[][] explicitIncrements() {
    return increments(explicit);
  }

  /** Δaⁱ: each implicit row, without its diagonal entry, less the one above. */
  public double[][] implicitIncrements() {
    return increments(implicit);
  }

  private static double[][] increments(double[][] rows) {
    double[][] increments = new double[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      increments[row] = Arrays.copyOf(rows[row], row + 1);
      for (int k = 0; row > 0 && k < rows[row - 1].length; k++) {
        increments[row][k] -= rows[row - 1][k];
      }
    }
    return increments;
  }
}
