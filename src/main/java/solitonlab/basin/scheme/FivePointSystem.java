package solitonlab.basin.scheme;

import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.mesh.CellRow;

/**
 * A positive definite system in which each cell is coupled to its four neighbours, solved by
 * red-black over-relaxation.
 */
final class FivePointSystem {
  /**
   * Sweeps stop once no change exceeds this share of the largest unknown, times (2 - ω)². One
   * factor 2 - ω turns a change into the error that is left, and the other makes that error fall as
   * the cells get finer.
   */
  private static final double TOLERANCE = 5e-4;

  private static final int MOST_SWEEPS = 400;
  private static final int FACTORS = 4096;

  /** Minus the coefficients between cell k and the next along x, and along y. */
  final double[] couplingX;

  final double[] couplingY;
  final double[] rightSide;

  /** The part of the diagonal that the couplings bring. {@link #complete} uses it up. */
  final double[] diagonal;

  /** 1 over the rest of the diagonal, or 0 where the unknown is held at 0. */
  final double[] inverseOwnTerm;

  /**
   * The relaxation factor ω, and ω over the diagonal. Both are 0 where the unknown is held at 0.
   */
  private final double[] relaxation;

  private final double[] gain;
  private final double[] bestFactors = new double[FACTORS + 1];
  private final BasinMesh mesh;
  private double largestFactor;

  FivePointSystem(BasinMesh mesh) {
    this.mesh = mesh;
    couplingX = new double[mesh.size];
    couplingY = new double[mesh.size];
    rightSide = new double[mesh.size];
    relaxation = new double[mesh.size];
    inverseOwnTerm = new double[mesh.size];
    diagonal = new double[mesh.size];
    gain = new double[mesh.size];
    for (int i = 0; i <= FACTORS; i++) {
      double radius = Math.max(0, 1 - (i + 0.5) / FACTORS);
      bestFactors[i] = 2 / (1 + Math.sqrt(1 - radius * radius));
    }
  }

  /**
   * Young's best factor is 2 / (1 + √(1 - ρ²)), where 1 - ρ is the own term's share of the
   * diagonal.
   */
  void complete() {
    double[] inverses = inverseOwnTerm;
    double[] coupled = diagonal;
    double[] factors = relaxation;
    double[] gains = gain;
    double[] best = bestFactors;
    double largest = 1;
    for (int k = mesh.first, end = mesh.end; k < end; k++) {
      double share = 1 / (1 + inverses[k] * coupled[k]);
      double factor = inverses[k] > 0 && share > 0 ? best[(int) (share * FACTORS)] : 0;
      factors[k] = factor;
      gains[k] = factor * share * inverses[k];
      coupled[k] = 0;
      largest = factor > largest ? factor : largest;
    }
    largestFactor = largest;
  }

  /** Improves a guess, whose largest square is given, until a sweep changes it by little. */
  void solve(double[] unknowns, double largest) {
    int rows = mesh.y.count() - CellRow.GHOSTS;
    double size = largest;
    double tolerance = TOLERANCE * (2 - largestFactor) * (2 - largestFactor);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double change = 0;
      // A row's black cells follow the next row's red ones, while both are still in the cache.
      for (int row = CellRow.GHOSTS; row <= rows; row++) {
        change = row < rows ? relax(unknowns, row, 0, change) : change;
        change = row > CellRow.GHOSTS ? relax(unknowns, row - 1, 1, change) : change;
      }
      size = Math.max(size, change);
      if (!(change > tolerance * tolerance * size)) {
        return;
      }
    }
  }

  /** Returns the largest square of a change, counting the one that it is given. */
  private double relax(double[] p, int row, int colour, double largestSoFar) {
    int stride = mesh.stride;
    double[] alongX = couplingX;
    double[] alongY = couplingY;
    double[] right = rightSide;
    double[] gains = gain;
    double[] factors = relaxation;
    double largest = largestSoFar;
    int k = row * stride + CellRow.GHOSTS + ((row + colour) & 1);
    double before = p[k - 1];
    for (int end = (row + 1) * stride - CellRow.GHOSTS; k < end; k += 2) {
      double after = p[k + 1];
      double own = p[k];
      double sum =
          right[k]
              + alongX[k] * after
              + alongX[k - 1] * before
              + alongY[k] * p[k + stride]
              + alongY[k - stride] * p[k - stride];
      double change = gains[k] * sum - factors[k] * own;
      p[k] = own + change;
      if (change * change > largest) {
        largest = change * change;
      }
      before = after;
    }
    return largest;
  }
}
