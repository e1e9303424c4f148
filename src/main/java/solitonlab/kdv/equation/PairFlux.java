package solitonlab.kdv.equation;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.numerics.Interval;

/**
 * The fluxes P(u, v) and Q(u, v) of a pair. The wave speed is bounded by the spectral norm of their
 * Jacobian, which also covers complex eigenvalues.
 */
public final class PairFlux implements Flux {
  private static final List<String> STATE = List.of("u", "v");

  /** States in general position, at which the Jacobian's symmetry is examined. */
  private static final double[][] PROBES = {
    {0.31, 0.77}, {1.13, 0.19}, {0.59, 1.67}, {2.3, 1.01}, {0.07, 0.11}
  };

  private final Evaluator first;
  private final Evaluator second;
  private final List<Evaluator> jacobian = new ArrayList<>();
  private final boolean constant;
  private final double[] state = new double[2];
  private final double[] entries = new double[4];
  private double[][] middles = new double[2][0];
  private double[][] entriesByNode = new double[4][0];

  public PairFlux(Expression p, Expression q) {
    first = Evaluator.of(p, STATE);
    second = Evaluator.of(q, STATE);
    boolean depends = false;
    for (Expression flux : List.of(p, q)) {
      for (String name : STATE) {
        jacobian.add(Evaluator.of(flux.derivative(name), STATE));
        depends |= flux.dependsOn(name);
      }
    }
    constant = !depends;
  }

  @Override
  public void evaluate(double[][] states, double[][] fluxes) {
    first.values(states, fluxes[0]);
    second.values(states, fluxes[1]);
  }

  /**
   * For quadratic fluxes the norm is convex between two states, and so largest at an end. For other
   * fluxes the midpoint is a safeguard.
   */
  @Override
  public double speedBetween(double[][] states, int i, int j) {
    double[] u = states[0];
    double[] v = states[1];
    double atEnds = Math.max(norm(u[i], v[i]), norm(u[j], v[j]));
    return Math.max(atEnds, norm((u[i] + u[j]) / 2, (v[i] + v[j]) / 2));
  }

  @Override
  public double speedBound(double[][] states) {
    int count = states[0].length;
    if (middles[0].length != count) {
      middles = new double[2][count];
      entriesByNode = new double[entries.length][count];
    }
    for (int field = 0; field < middles.length; field++) {
      for (int i = 0, before = count - 1; i < count; before = i++) {
        middles[field][i] = (states[field][i] + states[field][before]) / 2;
      }
    }
    return Math.max(largestNorm(states), largestNorm(middles));
  }

  /** The largest imaginary part of the Jacobian's eigenvalues: a mode k grows at k times this. */
  public double instability(double[][] states) {
    double least = 0;
    for (int i = 0; i < states[0].length; i++) {
      double[] j = jacobianAt(states[0][i], states[1][i]);
      least = Math.min(least, (j[0] - j[3]) * (j[0] - j[3]) + 4 * j[1] * j[2]);
    }
    return Math.sqrt(-least) / 2;
  }

  @Override
  public boolean isConstant() {
    return constant;
  }

  /**
   * For A = (a b; b c), A f is a gradient if a P_v + b (Q_v - P_u) - c Q_u = 0 at every state. So
   * (a, b, c) must be normal to that row at each probe. The candidates are the identity, a diagonal
   * A, and the cross product of two rows.
   */
  @Override
  public double @Nullable [][] symmetrizer() {
    List<double[]> rows = new ArrayList<>();
    for (double[] probe : PROBES) {
      double[] j = jacobianAt(probe[0], probe[1]);
      rows.add(new double[] {j[1], j[3] - j[0], -j[2]});
    }
    double[] r = rows.get(0);
    double[] s = rows.get(1);
    double[][] candidates = {
      {1, 0, 1},
      {Math.abs(r[2]), 0, -r[0] * Math.signum(r[2])},
      {r[1] * s[2] - r[2] * s[1], r[2] * s[0] - r[0] * s[2], r[0] * s[1] - r[1] * s[0]}
    };
    for (double[] form : candidates) {
      double size = Interval.spanning(form).magnitude() * (form[0] < 0 ? -1 : 1);
      double a = form[0] / size;
      double b = form[1] / size;
      double c = form[2] / size;
      boolean fits = true;
      for (double[] row : rows) {
        double tolerance = 1e-10 * Interval.spanning(row).magnitude();
        fits &= Math.abs(a * row[0] + b * row[1] + c * row[2]) <= tolerance;
      }
      if (fits) {
        return new double[][] {{a, b}, {b, c}};
      }
    }
    return null;
  }

  /**
   * The largest norm of the Jacobian at the nodes. Whole arrays are far quicker to evaluate than a
   * node at a time.
   */
  private double largestNorm(double[][] states) {
    double[][] j = entriesByNode;
    for (int entry = 0; entry < j.length; entry++) {
      jacobian.get(entry).values(states, j[entry]);
    }
    double largest = 0;
    for (int i = 0; i < j[0].length; i++) {
      largest = Math.max(largest, spectralNorm(j[0][i], j[1][i], j[2][i], j[3][i]));
    }
    return largest;
  }

  private double norm(double u, double v) {
    double[] j = jacobianAt(u, v);
    return spectralNorm(j[0], j[1], j[2], j[3]);
  }

  private static double spectralNorm(double a, double b, double c, double d) {
    double conformal = (a + d) * (a + d) + (b - c) * (b - c);
    double shear = (a - d) * (a - d) + (b + c) * (b + c);
    return (Math.sqrt(conformal) + Math.sqrt(shear)) / 2;
  }

  /** P_u, P_v, Q_u, Q_v, in an array that the next call reuses. */
  private double[] jacobianAt(double u, double v) {
    state[0] = u;
    state[1] = v;
    for (int i = 0; i < entries.length; i++) {
      entries[i] = jacobian.get(i).value(state);
    }
    return entries;
  }
}
