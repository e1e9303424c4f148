package solitonlab.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Expression.Binary;
import solitonlab.formula.Expression.Constant;
import solitonlab.formula.Expression.Unary;
import solitonlab.numerics.Interval;

/**
 * Finds {@link Landmarks} by bisection, and so also those that no linear equation gives, as in
 * mod(t, 1) &lt; 0.01 or sin(t)^100. Between the landmarks of its operands a part is monotone, so
 * its values at two ends tell whether it has one of its own.
 */
public final class LandmarkSearch {
  /** A few roundings, as a share of the variable. */
  private static final double MARGIN = 1e-15;

  /** Whole numbers that change at a landmark, those of the inner parts first. */
  private final List<Evaluator> counters = new ArrayList<>();

  /** The formula's other variables are held at the given values. */
  public LandmarkSearch(Expression formula, String variable, Map<String, Expression> others) {
    for (Expression part : formula.parts()) {
      for (Expression counter : countersOf(part, variable)) {
        Expression alone = Algebra.substitute(counter, others);
        if (alone.dependsOn(variable)) {
          counters.add(0, Evaluator.of(alone, List.of(variable)));
        }
      }
    }
  }

  /** The first landmark between two values, as a sliver with one end safely on each side of it. */
  public @Nullable Interval next(double from, double to) {
    double margin = MARGIN * Math.max(Math.abs(from), Math.abs(to));
    double before = to;
    double after = Double.NaN;
    for (Evaluator counter : counters) {
      double first = count(counter, from);
      if (count(counter, before) != first) {
        after = before;
        before = from;
        while (after - before > margin) {
          double middle = (before + after) / 2;
          if (count(counter, middle) == first) {
            before = middle;
          } else {
            after = middle;
          }
        }
      }
    }
    return Double.isNaN(after) ? null : new Interval(before - margin, after + margin);
  }

  private static double count(Evaluator counter, double at) {
    double count = counter.value(at);
    return Double.isNaN(count) ? Double.MAX_VALUE : count;
  }

  private static List<Expression> countersOf(Expression part, String variable) {
    if (part instanceof Unary unary) {
      Expression argument = unary.argument();
      return List.of(
          switch (unary.function()) {
            case SIN, COS, TAN -> floor(Algebra.over(argument, new Constant(Math.PI / 2)));
            case FLOOR -> floor(argument);
            default -> sign(argument);
          });
    }
    List<Expression> counters = new ArrayList<>();
    if (!(part instanceof Binary binary)) {
      part.operands().forEach(operand -> counters.add(sign(operand)));
      return counters;
    }
    Expression left = binary.left();
    Expression right = binary.right();
    Expression turning = part;
    switch (binary.operator()) {
      case ADD, SUBTRACT, MULTIPLY -> {}
      case DIVIDE -> counters.add(sign(right));
      case POWER -> counters.add(sign(left));
      case MOD -> counters.add(floor(Algebra.over(left, right)));
      default -> {
        turning = Algebra.minus(left, right);
        counters.add(sign(turning));
      }
    }
    // Two monotone operands may make a part that turns.
    if (left.dependsOn(variable) && right.dependsOn(variable)) {
      counters.add(sign(turning.derivative(variable)));
    }
    return counters;
  }

  private static Expression sign(Expression value) {
    return Algebra.apply(Builtin.SIGN, value);
  }

  private static Expression floor(Expression value) {
    return Algebra.apply(Builtin.FLOOR, value);
  }
}
