package solitonlab.kdv.pde;

import static solitonlab.formula.Algebra.ZERO;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.Operator;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Span;
import solitonlab.formula.parse.EquationParser.Term;
import solitonlab.formula.parse.LinearForm.Partial;
import solitonlab.formula.print.Printer;
import solitonlab.model.read.Mistakes;
import solitonlab.text.Strings;

/** The terms of one equation, sorted by their derivatives. It refuses those outside the family. */
final class FieldEquation {
  private static final List<String> LINEAR = List.of("t", "xx", "xxx", "xxxxx", "xxt", "yy", "xyy");

  private final String text;
  private final Map<String, String> letters;
  private final Map<Partial, Expression> coefficients = new LinkedHashMap<>();
  private final Map<String, Expression> fluxes = new LinkedHashMap<>();

  /**
   * Where the first term with each derivative was typed, by its directions. A source has the key
   * "".
   */
  private final Map<String, Span> places = new LinkedHashMap<>();

  private final List<Expression> rest = new ArrayList<>();
  private String field = "";

  FieldEquation(String text, List<Term> terms, Map<String, String> letters) {
    this.text = text;
    this.letters = letters;
    terms.forEach(this::add);
    if (field.isEmpty() || linear("t", 1) == 0) {
      throw Mistakes.of("pde.noTime");
    }
    for (Term term : terms) {
      for (Partial partial : term.form().coefficients().keySet()) {
        if (!partial.field().equals(field) && !partial.directions().equals("x")) {
          throw refusal(term.span(), "pde.pairCross", typed(partial));
        }
      }
    }
  }

  /** The field whose derivative in time it has. */
  String field() {
    return field;
  }

  /** The coefficient of one of the field's derivatives, when that of u_t is 1. */
  double linear(String directions) {
    return linear(directions, linear("t", 1));
  }

  private double linear(String directions, double unit) {
    // Adding 0.0 turns -0.0 into 0.0.
    return coefficients.get(new Partial(field, directions)) instanceof Expression.Constant found
        ? found.value() / unit + 0.0
        : 0;
  }

  /** What multiplies a first derivative in space. */
  Expression speed(String of, String direction) {
    return scaled(coefficients.getOrDefault(new Partial(of, direction), ZERO), 1);
  }

  /** What was typed as (…)_x or (…)_y. */
  Expression flux(String direction) {
    return scaled(fluxes.getOrDefault(direction, ZERO), 1);
  }

  Expression source() {
    Expression sum = ZERO;
    for (Expression term : rest) {
      sum = Algebra.plus(sum, scaled(term, -1));
    }
    return sum;
  }

  @Nullable Span place(String directions) {
    return places.get(directions);
  }

  /** A mistake in the first term with this derivative. */
  FormulaException refusal(String directions, String id, String... details) {
    return refusal(places.getOrDefault(directions, new Span(0, text.length())), id, details);
  }

  String typed(String directions) {
    return typed(new Partial(field, directions));
  }

  private String typed(Partial partial) {
    return letters.get(partial.field()) + "_" + partial.directions();
  }

  private Expression scaled(Expression part, double sign) {
    return Algebra.times(new Expression.Constant(sign / linear("t", 1)), part);
  }

  private void add(Term term) {
    term.form()
        .coefficients()
        .forEach(
            (partial, coefficient) -> {
              if (!Algebra.is(coefficient, 0)) {
                check(term.span(), partial, coefficient);
                addTo(coefficients, partial, coefficient);
                places.putIfAbsent(partial.directions(), term.span());
                field =
                    field.isEmpty() && partial.directions().equals("t") ? partial.field() : field;
              }
            });
    term.form()
        .fluxes()
        .forEach(
            (direction, flux) -> {
              checkFinite(term.span(), flux);
              addTo(fluxes, direction, flux);
              places.putIfAbsent(direction, term.span());
            });
    if (!Algebra.is(term.form().rest(), 0)) {
      rest.add(term.form().rest());
      places.putIfAbsent("", term.span());
    }
  }

  private static <K> void addTo(Map<K, Expression> sums, K key, Expression part) {
    sums.put(key, Algebra.plus(sums.getOrDefault(key, ZERO), part));
  }

  private void check(Span span, Partial partial, Expression coefficient) {
    String directions = partial.directions();
    if (directions.equals("tt")) {
      throw refusal(span, "pde.secondTime");
    }
    for (String variable : List.of("x", "y", "t")) {
      if (coefficient.dependsOn(variable)) {
        throw refusal(span, "pde.coefficient", variable);
      }
    }
    checkFinite(span, coefficient);
    if (directions.equals("x") || directions.equals("y")) {
      return;
    }
    if (!LINEAR.contains(directions)) {
      throw refusal(span, "pde.derivative", typed(partial));
    }
    if (!(coefficient instanceof Expression.Constant)) {
      Expression factor = coefficient;
      while (factor instanceof Expression.Binary product
          && product.operator() == Operator.MULTIPLY
          && product.left() instanceof Expression.Constant) {
        factor = product.right();
      }
      Map<String, Expression> names = new LinkedHashMap<>();
      letters.forEach((name, letter) -> names.put(name, new Expression.Variable(letter)));
      String written = Printer.factor(Algebra.substitute(factor, names));
      throw refusal(span, "pde.times", Strings.excerpt(written), typed(partial));
    }
  }

  private void checkFinite(Span span, Expression formula) {
    for (Expression part : formula.parts()) {
      if (part instanceof Expression.Constant number && !Double.isFinite(number.value())) {
        throw refusal(span, "pde.notFinite");
      }
    }
  }

  private FormulaException refusal(Span span, String id, String... details) {
    return FormulaException.in(text, span, id, details);
  }
}
