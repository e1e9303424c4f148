package solitonlab.tank.scheme;

import solitonlab.grid.Axis;
import solitonlab.numerics.Quadrature;

/**
 * The geometry of an axis, as flat arrays. The node at the far end has an entry of its own even if
 * the ends are joined, so that every cell's nodes follow each other; {@link #fold} joins the two.
 */
final class Cells {
  final int count;
  final int degree;

  /** The nodes in one cell. An array by cell and node has this many entries for each cell. */
  final int points;

  final int nodes;
  final boolean periodic;
  final double[] x;
  final double[] width;

  /** The lumped mass m_i, and its inverse. */
  final double[] mass;

  final double[] inverseMass;

  /** The Gauss-Lobatto weights of a cell of width 1. */
  final double[] weight;

  /** Entry k · points + a is the slope of basis function a at node k, in a cell of width 1. */
  final double[] slope;

  /** The weights that give a cell's top Legendre coefficient. */
  final double[] topMode;

  Cells(Axis axis) {
    count = axis.cells();
    degree = axis.degree();
    points = degree + 1;
    nodes = count * degree + 1;
    periodic = axis.side().isPeriodic();
    Quadrature lobatto = Quadrature.lobatto(points);
    weight = lobatto.weights();
    slope = slopes(lobatto.points());
    topMode = new double[points];
    for (int a = 0; a < points; a++) {
      topMode[a] = degree * weight[a] * Quadrature.legendre(degree, 2 * lobatto.points()[a] - 1);
    }
    width = new double[count];
    for (int cell = 0; cell < count; cell++) {
      width[cell] = axis.cellWidth(cell);
    }
    x = new double[nodes];
    mass = new double[nodes];
    inverseMass = new double[nodes];
    for (int i = 0; i < nodes; i++) {
      x[i] = axis.node(i);
      mass[i] = axis.weight(i % axis.size());
      inverseMass[i] = 1 / mass[i];
    }
  }

  /** The cell before, or -1 at a wall. */
  int before(int cell) {
    return cell > 0 ? cell - 1 : periodic ? count - 1 : -1;
  }

  /** The cell after, or -1 at a wall. */
  int after(int cell) {
    return cell + 1 < count ? cell + 1 : periodic ? 0 : -1;
  }

  /** Gives both entries of joined ends the sum of what their two cells have added. */
  void fold(double[] sums) {
    if (periodic) {
      sums[0] += sums[nodes - 1];
      sums[nodes - 1] = sums[0];
    }
  }

  /** Fills slopes, by cell and node, with those of a function given at the nodes. */
  void differentiate(double[] values, double[] slopes) {
    for (int cell = 0; cell < count; cell++) {
      double scale = 1 / width[cell];
      for (int k = 0; k < points; k++) {
        slopes[cell * points + k] = scale * slopeAt(k, values, cell * degree);
      }
    }
  }

  /** At node k of a cell of width 1 whose values start at an index. */
  double slopeAt(int k, double[] values, int first) {
    double sum = 0;
    for (int a = 0; a < points; a++) {
      sum += slope[k * points + a] * values[first + a];
    }
    return sum;
  }

  /** For Lobatto nodes φ_a'(s_k) = P(s_k) / (P(s_a) (s_k - s_a)), with P Legendre's polynomial. */
  private double[] slopes(double[] places) {
    double[] slopes = new double[points * points];
    for (int k = 0; k < points; k++) {
      for (int a = 0; a < points; a++) {
        if (a != k) {
          slopes[k * points + a] =
              Quadrature.legendre(degree, 2 * places[k] - 1)
                  / Quadrature.legendre(degree, 2 * places[a] - 1)
                  / (places[k] - places[a]);
          slopes[k * points + k] -= slopes[k * points + a];
        }
      }
    }
    return slopes;
  }
}
