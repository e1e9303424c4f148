package solitonlab.tank.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.Definition;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.numerics.Polyline;

/**
 * A set-up, as a link and as functions. Its numbers are in units of the greatest depth d and the
 * time s = √(d/g), and its formulas name both. Heights are above the datum, level - fall · x.
 */
final class Flume {
  private static final double GRAVITY = 9.81;
  private static final List<String> VARIABLES = List.of("x", "t");

  double depth;
  boolean dispersive;
  boolean leftOpen;
  boolean rightOpen;
  double from;
  double to;
  double duration;
  double level;
  double fall;
  double current;

  /** g n² / d^(1/3), with Manning's n. */
  double drag;

  String bottom = "-d";
  String wave = "0";
  boolean sentRight;
  String paddle = "";

  String link() {
    String datum = (level == 0 ? "" : "+" + level + "d") + (fall == 0 ? "" : "-(" + fall + ")x");
    return (dispersive ? "model=sgn" : "model=shallow")
        + "&p.d=%s&p.s=sqrt(d/%s)&x=%sd:%sd&t=0:%ss".formatted(depth, GRAVITY, from, to, duration)
        + "&bottom=%s&eta0=%s".formatted(bottom + datum, wave + datum)
        + (sentRight ? "&vel0=right" : current == 0 ? "" : "&vel0=" + current + "d/s")
        + (drag == 0 ? "" : "&friction=" + Math.sqrt(drag * Math.cbrt(depth) / GRAVITY))
        + (!paddle.isEmpty() ? "&paddle=" + paddle : leftOpen ? "&left=open" : "")
        + (rightOpen ? "&right=open" : "");
  }

  /** A formula in x and t. Beyond the ends it goes on as it is there. */
  DoubleBinaryOperator function(String formula) {
    Scope scope =
        Scope.of(VARIABLES)
            .withParameters(List.of("d", "s"), name -> 1)
            .withFunction("polyline", new Definition(4, 4, Flume::ramp));
    Evaluator evaluator = Evaluator.of(FormulaParser.parse(formula, scope), VARIABLES);
    return (x, t) -> evaluator.value(Math.max(from, Math.min(to, x)), t);
  }

  private static Expression ramp(List<Expression> corners) {
    List<Expression> operands = new ArrayList<>(corners);
    operands.add(new Expression.Variable("x"));
    return new Expression.Supplied(
        v -> Polyline.interpolate(new double[] {v[0], v[2]}, new double[] {v[1], v[3]}, v[4]),
        operands);
  }
}
