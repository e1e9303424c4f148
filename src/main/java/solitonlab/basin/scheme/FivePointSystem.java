package solitonlab.basin.scheme;

import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.mesh.CellRow;

/**
 * A positive definite system in which each cell is coupled to its four neighbours, solved by
 * red-black over-relaxation.
 */
final class FivePointSystem {
  /** Of the largest unknown. With ten times as much, a solitary wave stops converging. */
  private static final double TOLERANCE = 1e-4;

  private static final int MOST_SWEEPS = 400;
  private static final int FACTORS = 4096;

  /** Minus the coefficients between cell k and the next along x, and along y. */
  final double[] couplingX;

  final double[] couplingY;
  final double[] rightSide;

  /**
   * The relaxation factor ω, and ω over the diagonal. Both are 0 where the unknown is held at 0.
   */
  private final double[] relaxation;

  private final double[] gain;
  private final double[] bestFactors = new double[FACTORS + 1];
  private final BasinMesh mesh;

  FivePointSystem(BasinMesh mesh) {
    this.mesh = mesh;
    couplingX = new double[mesh.size];
    couplingY = new double[mesh.size];
    rightSide = new double[mesh.size];
    relaxation = new double[mesh.size];
    gain = new double[mesh.size];
    for (int i = 0; i <= FACTORS; i++) {
      double radius = Math.max(0, 1 - (i + 0.5) / FACTORS);
      bestFactors[i] = 2 / (1 + Math.sqrt(1 - radius * radius));
    }
  }

  /** Young's best factor is 2 / (1 + √(1 - ρ²)), where 1 - ρ is the diagonal's own share. */
  void setDiagonal(int cell, double own, double coupled) {
    double inverse = 1 / (own + coupled);
    double share = own * inverse;
    double factor = bestFactors[share < 1 ? (int) (share * FACTORS) : FACTORS];
    relaxation[cell] = factor;
    gain[cell] = factor * inverse;
  }

  void hold(int cell) {
    relaxation[cell] = 0;
    gain[cell] = 0;
    rightSide[cell] = 0;
  }

  /** Improves a guess, whose largest value is given, until a sweep changes it by little. */
  void solve(double[] unknowns, double largest) {
    int rows = mesh.y.count() - CellRow.GHOSTS;
    double size = largest;
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      double change = 0;
      // A row's black cells follow the next row's red ones, while both are still in the cache.
      for (int row = CellRow.GHOSTS; row <= rows; row++) {
        change = row < rows ? relax(unknowns, row, 0, change) : change;
        change = row > CellRow.GHOSTS ? relax(unknowns, row - 1, 1, change) : change;
      }
      size = Math.max(size, change);
      if (!(change > TOLERANCE * size)) {
        return;
      }
    }
  }

  /** Returns the largest change, counting the one that it is given. */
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
      if (Math.abs(change) > largest) {
        largest = Math.abs(change);
      }
      before = after;
    }
    return largest;
  }
}
