package solitonlab.kdv.pulse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.kdv.equation.Source;
import solitonlab.numerics.Interval;

/** A source, or a part of one, as time goes by at some nodes while the wave stands still. */
final class SourceSignal {
  private static final double[] FOURTH_DIFFERENCE = {1, -4, 6, -4, 1};

  /** The defect that a span may have, as a share of the whole impulse. */
  private static final double TOLERANCE = 1e-4;

  private static final int MOST_SPANS = 200;

  /** Stands for infinity, whose differences would be no numbers. */
  private static final double HUGE = 1e150;

  private final Evaluator formula;
  private final double[][] arguments;
  private final double[] values;
  private final double[] differences;

  /**
   * From five even samples in a span of time, summed over the nodes.
   *
   * @param impulse ∫|S| dt
   * @param defect the span's length times |Δ⁴S|, which bounds what a step over it gets wrong
   */
  record Sample(Interval span, double impulse, double defect) {}

  /**
   * The arguments are at the nodes, in the order of {@link Source#VARIABLES}. The signal overwrites
   * their time.
   */
  SourceSignal(Expression expression, double[][] arguments) {
    this.arguments = arguments;
    formula = Evaluator.of(expression, Source.VARIABLES);
    boolean uniform = true;
    for (String variable : Source.VARIABLES) {
      uniform &= variable.equals("t") || !expression.dependsOn(variable);
    }
    values = new double[uniform ? 1 : arguments[0].length];
    differences = new double[values.length];
  }

  /** Σ|S| over the nodes. */
  double size(double time) {
    Arrays.fill(arguments[Source.TIME], 0, values.length, time);
    formula.values(arguments, values);
    for (int i = 0; i < values.length; i++) {
      values[i] = Math.max(-HUGE, Math.min(HUGE, values[i]));
    }
    return total(values);
  }

  Sample over(double from, double to) {
    Arrays.fill(differences, 0);
    double sizes = 0;
    for (int k = 0; k < FOURTH_DIFFERENCE.length; k++) {
      sizes += size(from + k * (to - from) / 4);
      for (int i = 0; i < values.length; i++) {
        differences[i] += FOURTH_DIFFERENCE[k] * values[i];
      }
    }
    return new Sample(
        new Interval(from, to), (to - from) * sizes / 5, (to - from) * total(differences));
  }

  /** Halves the worst of some spans, until one step can follow the signal through each. */
  List<Interval> resolved(List<Interval> spans) {
    List<Sample> samples = new ArrayList<>();
    spans.forEach(span -> samples.add(over(span.from(), span.to())));
    while (samples.size() < MOST_SPANS) {
      double impulse = 0;
      int worst = 0;
      for (int i = 0; i < samples.size(); i++) {
        impulse += samples.get(i).impulse();
        worst = samples.get(i).defect() > samples.get(worst).defect() ? i : worst;
      }
      if (samples.get(worst).defect() <= TOLERANCE * impulse) {
        break;
      }
      Interval span = samples.get(worst).span();
      double middle = (span.from() + span.to()) / 2;
      samples.set(worst, over(span.from(), middle));
      samples.add(worst + 1, over(middle, span.to()));
    }
    List<Interval> resolved = new ArrayList<>();
    samples.forEach(sample -> resolved.add(sample.span()));
    return resolved;
  }

  /**
   * Σ|values|, without those that are NaN: an envelope may lie in a branch that the source does not
   * take.
   */
  private static double total(double[] values) {
    double total = 0;
    for (double value : values) {
      total += Double.isNaN(value) ? 0 : Math.abs(value);
    }
    return total;
  }
}
