package solitonlab.formula.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.Operator;
import solitonlab.formula.lex.Definition;
import solitonlab.formula.lex.FormulaException;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.lex.Token;
import solitonlab.formula.parse.Syntax.Part;
import solitonlab.text.InputException;
import solitonlab.text.Numbers;

/** Builds a formula's {@link Expression} from its {@link Syntax}. */
final class ExpressionBuilder {
  /** Longer rows of terms or factors are halved, so that no tree is deep enough to overflow. */
  private static final int LONGEST_ROW = 8;

  private final Scope scope;

  ExpressionBuilder(Scope scope) {
    this.scope = scope;
  }

  Expression of(Syntax syntax) {
    if (syntax instanceof Syntax.Literal literal) {
      return new Expression.Constant(number(literal.number()));
    } else if (syntax instanceof Syntax.Name name) {
      return scope.value(name.name());
    } else if (syntax instanceof Syntax.Bracketed bracketed) {
      return of(bracketed.inner());
    } else if (syntax instanceof Syntax.Negated negated) {
      return Algebra.negative(of(negated.inner()));
    } else if (syntax instanceof Syntax.Power power) {
      return Algebra.apply(Operator.POWER, of(power.base()), of(power.exponent()));
    } else if (syntax instanceof Syntax.Call call) {
      return call(call);
    } else if (syntax instanceof Syntax.Sum sum) {
      return row(sum.terms(), Operator.ADD);
    } else if (syntax instanceof Syntax.Product product) {
      return row(product.factors(), Operator.MULTIPLY);
    } else if (syntax instanceof Syntax.Differentiated) {
      throw LinearForm.refusal("pde.nonlinear");
    }
    return comparison(((Syntax.Comparison) syntax).sides());
  }

  private static double number(Token token) {
    double value = Numbers.parse(token.text());
    if (!Double.isFinite(value)) {
      throw FormulaException.at(token, "formula.tooLarge");
    }
    return value;
  }

  private Expression call(Syntax.Call call) {
    Token name = call.function();
    Definition function = Objects.requireNonNull(scope.function(name.text()));
    int count = call.arguments().size();
    if (count < function.least() || count > function.most()) {
      int wanted = count < function.least() ? function.least() : function.most();
      throw FormulaException.at(name, "formula.arguments", "" + wanted, "" + count);
    }
    List<Expression> arguments = new ArrayList<>();
    for (Part argument : call.arguments()) {
      arguments.add(of(argument.syntax()));
    }
    try {
      return function.meaning().apply(arguments);
    } catch (InputException mistake) {
      // The language's own messages quote the place of the call. A model's message has other
      // arguments, and passes unchanged.
      String id = mistake.reason().id();
      throw id.startsWith("formula.") ? FormulaException.at(name, id) : mistake;
    }
  }

  private Expression row(List<Part> parts, Operator joint) {
    if (parts.size() > LONGEST_ROW) {
      int half = parts.size() / 2;
      return Algebra.apply(
          joint, row(parts.subList(0, half), joint), row(parts.subList(half, parts.size()), joint));
    }
    Expression result = joint == Operator.ADD ? Algebra.ZERO : Algebra.ONE;
    for (Part part : parts) {
      Operator operator =
          part.symbol().equals("-")
              ? Operator.SUBTRACT
              : part.symbol().equals("/") ? Operator.DIVIDE : joint;
      result = Algebra.apply(operator, result, of(part.syntax()));
    }
    return result;
  }

  private Expression comparison(List<Part> sides) {
    List<Expression> values = new ArrayList<>();
    for (Part side : sides) {
      values.add(of(side.syntax()));
    }
    return allHold(sides, values, 1, sides.size());
  }

  private static Expression allHold(List<Part> sides, List<Expression> values, int from, int to) {
    if (to - from > 1) {
      int half = (from + to) / 2;
      return Algebra.times(allHold(sides, values, from, half), allHold(sides, values, half, to));
    }
    Expression a = values.get(from - 1);
    Expression b = values.get(from);
    return switch (sides.get(from).symbol()) {
      case "<" -> Algebra.apply(Operator.LESS, a, b);
      case ">" -> Algebra.apply(Operator.LESS, b, a);
      case "<=" -> Algebra.apply(Operator.AT_MOST, a, b);
      case ">=" -> Algebra.apply(Operator.AT_MOST, b, a);
      case "==" -> Algebra.apply(Operator.EQUAL, a, b);
      default -> Algebra.minus(Algebra.ONE, Algebra.apply(Operator.EQUAL, a, b));
    };
  }
}
