package solitonlab.kdv.equation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.formula.Polynomial;
import solitonlab.numerics.Interval;

/** A flux f(u) given by a formula. */
public final class ScalarFlux implements Flux {
  private static final List<String> STATE = List.of("u");

  private final Evaluator value;
  private final Evaluator slope;
  private final double @Nullable [] polynomial;
  private final boolean constant;
  private final boolean quadratic;
  private final double[] quadraticTerms;
  private final PeakTable speedPeaks;
  private final double[] argument = new double[1];

  public ScalarFlux(Expression formula) {
    value = Evaluator.of(formula, STATE);
    slope = Evaluator.of(formula.derivative("u"), STATE);
    polynomial = Polynomial.coefficients(formula, "u");
    constant = !formula.dependsOn("u") || (polynomial != null && polynomial.length < 2);
    quadratic = polynomial != null && polynomial.length <= 3;
    quadraticTerms = polynomial == null ? new double[3] : Arrays.copyOf(polynomial, 3);
    speedPeaks = new PeakTable(u -> Math.abs(slope(u)));
  }

  public double value(double u) {
    argument[0] = u;
    return value.value(argument);
  }

  public double slope(double u) {
    if (quadratic) {
      return quadraticTerms[1] + 2 * quadraticTerms[2] * u;
    }
    argument[0] = u;
    return slope.value(argument);
  }

  /** The coefficients, lowest power first, if the flux is a polynomial. */
  public double @Nullable [] polynomial() {
    return polynomial;
  }

  /** The coefficient of u², if the flux is a polynomial of degree 2; otherwise 0. */
  public double quadraticCoefficient() {
    return quadratic ? quadraticTerms[2] : 0;
  }

  /** The largest |f'| between two values, which may lie inside the interval. */
  public double speedBetween(double a, double b) {
    double atEnds = Math.max(Math.abs(slope(a)), Math.abs(slope(b)));
    return quadratic
        ? atEnds
        : Math.max(atEnds, speedPeaks.highestWithin(Math.min(a, b), Math.max(a, b)));
  }

  @Override
  public double speedBetween(double[][] states, int i, int j) {
    return speedBetween(states[0][i], states[0][j]);
  }

  @Override
  public double speedBound(double[][] states) {
    Interval range = Interval.spanning(states[0]);
    return speedBetween(range.from(), range.to());
  }

  @Override
  public void evaluate(double[][] states, double[][] fluxes) {
    if (!quadratic) {
      value.values(states, fluxes[0]);
      return;
    }
    double[] u = states[0];
    double[] f = fluxes[0];
    double linear = quadraticTerms[1];
    double square = quadraticTerms[2];
    // A constant moves nothing, and would only cost digits.
    for (int i = 0; i < u.length; i++) {
      f[i] = u[i] * (linear + square * u[i]);
    }
  }

  @Override
  public boolean isConstant() {
    return constant;
  }

  @Override
  public double[][] symmetrizer() {
    return new double[][] {{1}};
  }
}
