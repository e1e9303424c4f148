package solitonlab.kdv.imex;

import java.util.Arrays;
import solitonlab.kdv.settings.Scheme;

/**
 * An IMEX Runge-Kutta pair (Ern and Guermond, 2023, but for ark437). Row r makes stage r + 2 from
 * the stages 1 to r + 1, and the last row makes the new solution. An implicit row with a diagonal
 * entry is one longer.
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
      case ARK437 -> ark437();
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

  /**
   * ARK4(3)7L[2]SA of Kennedy and Carpenter (2019). It is stiffly accurate: its last implicit stage
   * has the same row as the new solution.
   */
  @SuppressWarnings("FloatingPointLiteralPrecision") // The digits as published.
  private static Tableau ark437() {
    double gamma = 0.1235;
    double[] weights = {
      0,
      0,
      0.51611072831742366,
      -0.14606356393857081,
      0.23473048589019332,
      0.27172234973095377,
      gamma
    };
    return new Tableau(
        4,
        0.2,
        new double[][] {
          {0.247},
          {0.06175, 0.35990537495307723},
          {0.05301658458687121, 0.35949264529328429, -0.077509229880155461},
          {0.0584171594478, -0.16313824817772324, -0.19732090979798411, 0.37704199852790737},
          {
            0.53853032270810797,
            -0.45497746895916669,
            1.2562905623429941,
            -0.47828452721130055,
            -0.16155888888063494
          },
          {
            0.23221715782277083,
            0.23221715782277083,
            -6.809994375038098,
            7.3618585524244216,
            -1.3748790779406981,
            1.3585805849088326
          },
          weights
        },
        new double[][] {
          {gamma, gamma},
          {0.14907768747653863, 0.14907768747653863, gamma},
          {0.12483442871739439, 0.12483442871739439, -0.038168857434788782, gamma},
          {
            -0.073031940302180909,
            -0.073031940302180909,
            -0.24343568716014671,
            0.34099956776450852,
            gamma
          },
          {
            -0.15296500088128806,
            -0.15296500088128806,
            0.072205620474335874,
            0.40430630248551713,
            0.40591807880272318,
            gamma
          },
          weights,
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

  /**
   * Δc = 1/s. Every scheme that allows the limiter has evenly spaced stages; for ark437 this is
   * only the mean.
   */
  public double stageShare() {
    return 1.0 / stages();
  }

  /** c_k: the share of the step at which each stage stands. */
  public double[] stageTimes() {
    double[] times = new double[stages()];
    for (int stage = 1; stage < times.length; stage++) {
      for (double weight : explicit[stage - 1]) {
        times[stage] += weight;
      }
    }
    return times;
  }

  /**
   * The implicit tableau's stability function R(z) at z = re + i im, as a real and an imaginary
   * part: the factor by which a step multiplies u if τ u' = z u.
   */
  public double[] gain(double re, double im) {
    double[][] stages = new double[stages() + 1][];
    stages[0] = new double[] {1, 0};
    for (int row = 0; row < stages(); row++) {
      double sumRe = 1;
      double sumIm = 0;
      for (int k = 0; k <= row; k++) {
        sumRe += implicit[row][k] * (re * stages[k][0] - im * stages[k][1]);
        sumIm += implicit[row][k] * (re * stages[k][1] + im * stages[k][0]);
      }
      double diagonal = isImplicit(row) ? gamma() : 0;
      double a = 1 - diagonal * re;
      double b = diagonal * im;
      double size = a * a + b * b;
      stages[row + 1] =
          new double[] {(sumRe * a - sumIm * b) / size, (sumIm * a + sumRe * b) / size};
    }
    return stages[stages()];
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
