package solitonlab.water;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.Definition;
import solitonlab.model.read.Mistakes;
import solitonlab.numerics.Polyline;
import solitonlab.text.Numbers;

/** polyline(x1, z1, x2, z2, …) as a function of x or, in the paddle, of t. */
public final class PolylineFunction {
  private static final int MOST_POINTS = 200;

  public static final String NAME = "polyline";

  private PolylineFunction() {}

  public static Definition of(String variable) {
    return new Definition(2, 2 * MOST_POINTS, arguments -> call(variable, arguments));
  }

  private static Expression call(String variable, List<Expression> arguments) {
    if (arguments.size() % 2 != 0) {
      throw Mistakes.of("tank.polylineOdd", "" + arguments.size(), variable);
    }
    for (int i = 2; i < arguments.size(); i += 2) {
      if (arguments.get(i) instanceof Expression.Constant here
          && arguments.get(i - 2) instanceof Expression.Constant before
          && here.value() < before.value()) {
        throw Mistakes.of(
            "tank.polylineOrder",
            Numbers.significant(here.value(), 6),
            Numbers.significant(before.value(), 6),
            variable);
      }
    }
    double[] xs = new double[arguments.size() / 2];
    double[] zs = new double[xs.length];
    List<Expression> operands = new ArrayList<>(arguments);
    operands.add(new Expression.Variable(variable));
    return new Expression.Supplied(
        values -> {
          for (int i = 0; i < xs.length; i++) {
            // A point that moves in time may catch up with the one before, but not pass it.
            xs[i] = i > 0 ? Math.max(xs[i - 1], values[2 * i]) : values[0];
            zs[i] = values[2 * i + 1];
          }
          return Polyline.interpolate(xs, zs, values[2 * xs.length]);
        },
        operands);
  }
}
