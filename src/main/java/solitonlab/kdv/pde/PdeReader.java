package solitonlab.kdv.pde;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Algebra;
import solitonlab.formula.Antiderivative;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.formula.Polynomial;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.lex.Span;
import solitonlab.formula.parse.EquationParser;
import solitonlab.formula.parse.MixedDerivative;
import solitonlab.model.read.Mistakes;
import solitonlab.text.InputException;

/** Finds the fluxes, coefficients and source of a typed equation, or of a typed pair. */
public final class PdeReader {
  public static final List<String> FIELDS = List.of("u", "v");

  /** Coefficients that agree this well differ only by the order of their arithmetic. */
  private static final double SAME = 1e-12;

  private static final double[][] TRIAL_STATES = {{0.3, 0.7}, {1.1, 0.2}, {0.6, 1.9}, {-0.8, -0.4}};

  private PdeReader() {}

  /** Throws a mistake that names the term which is outside the family, and its place. */
  public static Pde read(String text, Scope scope, boolean plane) {
    try {
      return member(text, scope, plane);
    } catch (InputException mistake) {
      // A mixed derivative u_xt, as in KP, is reported before any other mistake: mending the others
      // would not help.
      Span mixed = MixedDerivative.termIn(text, scope, FIELDS);
      throw mixed == null ? mistake : FormulaException.in(text, mixed, "pde.mixed");
    }
  }

  private static Pde member(String text, Scope scope, boolean plane) {
    EquationParser.Parsed parsed = EquationParser.parse(text, scope, FIELDS);
    List<FieldEquation> equations = new ArrayList<>();
    for (List<EquationParser.Term> terms : parsed.equations()) {
      FieldEquation equation = new FieldEquation(text, terms, parsed.letters());
      check(equation, plane);
      equations.add(equation.field().equals("u") ? 0 : equations.size(), equation);
    }
    FieldEquation first = equations.get(0);
    FieldEquation last = equations.get(equations.size() - 1);
    boolean pair = equations.size() > 1;
    if (equations.size() != parsed.letters().size()
        || (pair && first.field().equals(last.field()))) {
      throw Mistakes.of("pde.pairCount");
    }
    for (String directions : List.of("xx", "xxx", "xxxxx", "xxt")) {
      if (differ(first.linear(directions), last.linear(directions))) {
        throw (last.linear(directions) == 0 ? first : last).refusal(directions, "pde.pairUnequal");
      }
    }
    List<Expression> fluxes = new ArrayList<>();
    List<Expression> sources = new ArrayList<>();
    for (FieldEquation equation : equations) {
      fluxes.add(pair ? pairFlux(equation) : flux(equation, "x"));
      sources.add(tidied(equation.source()));
    }
    if (plane && !pair) {
      fluxes.add(flux(first, "y"));
    }
    // Unlike -x, 0 - x never gives -0.0.
    return new Pde(
        fluxes,
        first.linear("xxx"),
        0 - first.linear("xx"),
        first.linear("xxxxx"),
        0 - first.linear("xxt"),
        sources,
        parsed.letters());
  }

  private static void check(FieldEquation equation, boolean plane) {
    for (String directions : List.of("y", "yy", "xyy")) {
      if (!plane && equation.place(directions) != null) {
        throw equation.refusal(directions, "pde.needsY");
      }
    }
    if (!plane && equation.source().dependsOn("y")) {
      throw equation.refusal("", "pde.needsY");
    }
    for (String directions : List.of("xx", "xxt")) {
      if (equation.linear(directions) > 0) {
        throw equation.refusal(directions, "pde.backward");
      }
    }
    if (plane) {
      for (String directions : List.of("xxxxx", "xxt")) {
        if (equation.linear(directions) != 0) {
          throw equation.refusal(directions, "pde.notInPlane", equation.typed(directions));
        }
      }
      checkEqual(equation, "xxx", "xyy");
      checkEqual(equation, "xx", "yy");
    }
  }

  private static void checkEqual(FieldEquation equation, String along, String across) {
    if (differ(equation.linear(along), equation.linear(across))) {
      throw equation.linear(across) == 0
          ? equation.refusal(along, "pde.unequal", equation.typed(across))
          : equation.refusal(across, "pde.unequal", equation.typed(along));
    }
  }

  private static boolean differ(double a, double b) {
    return Math.abs(a - b) > SAME * (Math.abs(a) + Math.abs(b));
  }

  /** a(u) u_x is the derivative of the flux ∫a. */
  private static Expression flux(FieldEquation equation, String direction) {
    Expression integral = Antiderivative.of(equation.speed("u", direction), "u");
    return tidied(Algebra.plus(equation.flux(direction), integral));
  }

  /** a u_x + b v_x has the flux P = A + ∫(b - A_v) dv, with A = ∫a du, if b - A_v is free of u. */
  private static Expression pairFlux(FieldEquation equation) {
    Expression alongV = equation.speed("v", "x");
    Expression first = Antiderivative.inClosedForm(equation.speed("u", "x"), "u");
    Expression flux = first == null ? null : completed(first, alongV);
    if (flux == null || !agree(flux.derivative("v"), alongV)) {
      throw equation.refusal("x", "pde.pairFlux");
    }
    return Algebra.plus(equation.flux("x"), flux);
  }

  private static @Nullable Expression completed(Expression first, Expression alongV) {
    Expression lacking = Algebra.minus(alongV, first.derivative("v"));
    Expression second =
        Antiderivative.inClosedForm(Algebra.substitute(lacking, Map.of("u", Algebra.ZERO)), "v");
    return second == null ? null : Algebra.plus(first, second);
  }

  private static boolean agree(Expression a, Expression b) {
    Evaluator one = Evaluator.of(a, FIELDS);
    Evaluator other = Evaluator.of(b, FIELDS);
    int agreeing = 0;
    for (double[] state : TRIAL_STATES) {
      double gap = Math.abs(one.value(state) - other.value(state));
      double allowed = 1e-9 * (1 + Math.abs(other.value(state)));
      if (gap > allowed) {
        return false;
      }
      agreeing += gap <= allowed ? 1 : 0;
    }
    return agreeing > 0;
  }

  /** A polynomial in u is multiplied out, however it was typed. */
  private static Expression tidied(Expression formula) {
    double[] terms = Polynomial.coefficients(formula, "u");
    return terms == null ? formula : Polynomial.of(terms, "u");
  }
}
