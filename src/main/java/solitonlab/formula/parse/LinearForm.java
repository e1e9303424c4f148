package solitonlab.formula.parse;

import static solitonlab.formula.Algebra.ONE;
import static solitonlab.formula.Algebra.ZERO;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/**
 * A sum that is linear in the derivatives of the fields: Σ coefficient · derivative + F_x + G_y +
 * rest. Coefficients and the rest may depend on the fields, the place and the time.
 *
 * @param fluxes F and G by their direction, which depend on the fields alone
 */
public record LinearForm(
    Map<Partial, Expression> coefficients, Map<String, Expression> fluxes, Expression rest) {
  /**
   * Each differentiation can treble the size of a formula, so a larger one than this is refused.
   */
  private static final int MOST_NODES = 20_000;

  /**
   * A derivative of a field.
   *
   * @param directions each x, then each y, then each t
   */
  public record Partial(String field, String directions) {
    Partial along(String direction) {
      StringBuilder sorted = new StringBuilder();
      String all = directions + direction;
      for (String letter : List.of("x", "y", "t")) {
        sorted.append(letter.repeat(all.length() - all.replace(letter, "").length()));
      }
      return new Partial(field, sorted.toString());
    }
  }

  static LinearForm of(Expression rest) {
    return new LinearForm(Map.of(), Map.of(), rest);
  }

  boolean hasDerivatives() {
    return !coefficients.isEmpty() || !fluxes.isEmpty();
  }

  LinearForm plus(LinearForm other) {
    return new LinearForm(
        sum(coefficients, other.coefficients),
        sum(fluxes, other.fluxes),
        Algebra.plus(rest, other.rest));
  }

  LinearForm times(LinearForm other, List<String> fields) {
    if (hasDerivatives() && other.hasDerivatives()) {
      throw refusal("pde.product");
    }
    LinearForm form = hasDerivatives() ? this : other;
    Expression factor = hasDerivatives() ? other.rest : rest;
    return (factor instanceof Expression.Constant ? form : form.expanded(fields))
        .mapped(part -> Algebra.times(factor, part));
  }

  LinearForm over(LinearForm other, List<String> fields) {
    if (other.hasDerivatives()) {
      throw refusal("pde.nonlinear");
    }
    return times(of(Algebra.over(ONE, other.rest)), fields);
  }

  LinearForm negated() {
    return mapped(part -> Algebra.times(new Expression.Constant(-1), part));
  }

  /** The total derivative along x, y or t. */
  LinearForm along(String direction, List<String> fields) {
    LinearForm plain = expanded(fields);
    LinearForm result;
    if (direction.equals("t")
        || rest.dependsOn("x")
        || rest.dependsOn("y")
        || rest.dependsOn("t")) {
      result = chained(rest, direction, fields).plus(of(slope(rest, direction)));
    } else {
      boolean constant = rest instanceof Expression.Constant;
      result = new LinearForm(Map.of(), constant ? Map.of() : Map.of(direction, rest), ZERO);
    }
    for (Map.Entry<Partial, Expression> term : plain.coefficients.entrySet()) {
      if (chained(term.getValue(), direction, fields).hasDerivatives()) {
        throw refusal("pde.product");
      }
      result =
          result
              .plus(single(term.getKey().along(direction), term.getValue()))
              .plus(single(term.getKey(), slope(term.getValue(), direction)));
    }
    return result;
  }

  /** With F_x written as F'(u) u_x. */
  private LinearForm expanded(List<String> fields) {
    LinearForm result = new LinearForm(coefficients, Map.of(), rest);
    for (Map.Entry<String, Expression> flux : fluxes.entrySet()) {
      result = result.plus(chained(flux.getValue(), flux.getKey(), fields));
    }
    return result;
  }

  /** The part of a derivative that comes through the fields. */
  private static LinearForm chained(Expression formula, String direction, List<String> fields) {
    LinearForm result = of(ZERO);
    for (String field : fields) {
      result = result.plus(single(new Partial(field, direction), slope(formula, field)));
    }
    return result;
  }

  private static Expression slope(Expression formula, String variable) {
    if (formula.parts().size() > MOST_NODES) {
      throw refusal("pde.tooInvolved");
    }
    return formula.dependsOn(variable) ? formula.derivative(variable) : ZERO;
  }

  private static LinearForm single(Partial partial, Expression coefficient) {
    return new LinearForm(
        Algebra.is(coefficient, 0) ? Map.of() : Map.of(partial, coefficient), Map.of(), ZERO);
  }

  private LinearForm mapped(UnaryOperator<Expression> change) {
    return new LinearForm(mapped(coefficients, change), mapped(fluxes, change), change.apply(rest));
  }

  private static <K> Map<K, Expression> mapped(
      Map<K, Expression> parts, UnaryOperator<Expression> change) {
    Map<K, Expression> changed = new LinkedHashMap<>();
    parts.forEach((key, part) -> changed.put(key, change.apply(part)));
    return changed;
  }

  private static <K> Map<K, Expression> sum(Map<K, Expression> a, Map<K, Expression> b) {
    Map<K, Expression> sum = new LinkedHashMap<>(a);
    b.forEach((key, part) -> sum.put(key, Algebra.plus(sum.getOrDefault(key, ZERO), part)));
    return sum;
  }

  static InputException refusal(String id) {
    return new InputException("", Message.of(id));
  }
}
