package solitonlab.kdv.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Algebra;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.grid.Grid;
import solitonlab.model.State;
import solitonlab.numerics.Vectors;

/** A {@link Source} at the nodes of one grid, which the steppers take explicitly. */
public final class NodalSource {
  /** Longer than any run: where the search for a step starts if nothing moves yet. */
  private static final double ENDLESS = 1e12;

  private static final int MOST_HALVINGS = 100;

  private final Source source;
  private final List<Evaluator> formulas = new ArrayList<>();

  /** The entries of ∂S/∂(u, v) that are not 0. */
  private final List<Evaluator> slopes = new ArrayList<>();

  private final boolean steady;

  /** At the nodes, in the order of {@link Source#VARIABLES}. */
  private final double[][] arguments;

  private final double[][] rates;
  private final double[][] ahead;
  private double time;

  /** Null if the equation has no source. */
  public static @Nullable NodalSource of(Equation equation, State start) {
    Source source = equation.source();
    return source == null ? null : new NodalSource(source, start.grid(), start.time());
  }

  private NodalSource(Source source, Grid grid, double start) {
    this.source = source;
    for (Expression formula : source.formulas()) {
      formulas.add(Evaluator.of(formula, Source.VARIABLES));
      for (String field : List.of("u", "v")) {
        Expression slope = formula.dependsOn(field) ? formula.derivative(field) : Algebra.ZERO;
        if (!Algebra.is(slope, 0)) {
          slopes.add(Evaluator.of(slope, Source.VARIABLES));
        }
      }
    }
    steady = !source.dependsOn("t") && !source.dependsOn("u") && !source.dependsOn("v");
    rates = new double[formulas.size()][grid.size()];
    ahead = Vectors.copyOf(rates);
    arguments = Source.argumentsOn(grid);
    time = start;
    evaluate(ahead);
  }

  public Source source() {
    return source;
  }

  /** The time at which the next {@link #stableStep} takes S. */
  public void setTime(double now) {
    time = now;
  }

  /** S by field and node. The next call overwrites it. */
  public double[][] at(double now, double[][] states) {
    time = now;
    if (!steady) {
      evaluate(states);
    }
    return rates;
  }

  /**
   * The step that the flux allows also for the wave u + τS that the step will make, shortened so
   * that τ |∂S/∂u| ≤ cfl. S is taken at the time last asked for.
   *
   * @param rule the step that the flux allows for a wave
   */
  public double stableStep(double[][] states, double cfl, ToDoubleFunction<double[][]> rule) {
    at(time, states);
    double step = 1 / (1 / rule.applyAsDouble(states) + stiffness() / cfl);
    double trial = Math.min(step, ENDLESS);
    for (int i = 0; i < MOST_HALVINGS; i++, trial /= 2) {
      for (int field = 0; field < states.length; field++) {
        Vectors.combine(ahead[field], 1, states[field], trial, rates[field]);
      }
      double allowed = rule.applyAsDouble(ahead);
      if (allowed >= trial / 2) {
        return Math.min(allowed, i == 0 ? step : trial);
      }
    }
    return step;
  }

  /** A bound on the eigenvalues of ∂S/∂(u, v). A root's infinite slope at 0 does not count. */
  private double stiffness() {
    double sum = 0;
    for (Evaluator slope : slopes) {
      slope.values(arguments, ahead[0]);
      double largest = 0;
      for (double value : ahead[0]) {
        largest = Double.isFinite(value) ? Math.max(largest, Math.abs(value)) : largest;
      }
      sum += largest;
    }
    return sum;
  }

  private void evaluate(double[][] states) {
    Arrays.fill(arguments[Source.TIME], time);
    Source.setFields(arguments, states);
    for (int field = 0; field < rates.length; field++) {
      formulas.get(field).values(arguments, rates[field]);
    }
  }
}
