package solitonlab.formula.print;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.Algebra;
import solitonlab.formula.Antiderivative;
import solitonlab.formula.Expression;
import solitonlab.formula.Expression.Binary;
import solitonlab.formula.Expression.Constant;
import solitonlab.formula.Expression.Supplied;
import solitonlab.formula.Expression.Unary;
import solitonlab.formula.MultiArgumentFunction;
import solitonlab.formula.Operator;
import solitonlab.formula.lex.Lexer;
import solitonlab.formula.lex.Transcript;
import solitonlab.text.EnumWords;
import solitonlab.text.Numbers;

/** Writes an expression as a formula that reads back as it, to 14 digits. */
public final class Printer {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int POWER = 2;
  private static final int ATOM = 3;
  private static final int DIGITS = 14;
  private static final int MAX_DENOMINATOR = 12;

  /**
   * How many more nodes may be written. A tree that shares subtrees, as a derivative does, can be
   * vast when written out.
   */
  private int nodesLeft = Transcript.MAX_LENGTH;

  private record Printed(String text, int binding) {
    String within(int context) {
      return binding < context ? "(" + text + ")" : text;
    }
  }

  private Printer() {}

  /** What has no formula is written as ∫(…) or as an ellipsis, neither of which reads back. */
  public static String text(Expression expression) {
    return new Printer().print(expression).text();
  }

  /** In brackets, if it needs them before another factor. */
  public static String factor(Expression expression) {
    Printed printed = new Printer().print(expression);
    return printed.within(printed.text().contains("/") ? POWER : PRODUCT);
  }

  private Printed print(Expression f) {
    if (nodesLeft-- < 0) {
      return new Printed("…", ATOM);
    } else if (f instanceof Constant constant) {
      return number(constant.value());
    } else if (f instanceof Unary unary) {
      return call(unary.function().spellings().get(0), f.operands());
    } else if (f instanceof Binary binary) {
      return binary(binary);
    } else if (f instanceof Supplied supplied) {
      if (supplied.function() instanceof Antiderivative integral) {
        String variable = print(f.operands().get(0)).text();
        return new Printed(
            "∫" + print(integral.integrand()).within(PRODUCT) + " d" + variable, SUM);
      }
      return call(
          supplied.function() instanceof MultiArgumentFunction own ? EnumWords.of(own) : "…",
          f.operands());
    }
    return new Printed(((Expression.Variable) f).name(), ATOM);
  }

  private Printed call(String name, List<Expression> arguments) {
    List<String> texts = new ArrayList<>();
    arguments.forEach(argument -> texts.add(print(argument).text()));
    return new Printed(name + "(" + String.join(", ", texts) + ")", ATOM);
  }

  private Printed binary(Binary f) {
    return switch (f.operator()) {
      case ADD, SUBTRACT -> sum(f);
      case MULTIPLY -> product(f);
      case DIVIDE -> infix(f, PRODUCT, "/", POWER, PRODUCT);
      case POWER -> infix(f, ATOM, "^", ATOM, POWER);
      case MIN, MAX, MOD -> call(EnumWords.of(f.operator()), f.operands());
      case LESS -> comparison(f, "<");
      case AT_MOST -> comparison(f, "<=");
      case EQUAL -> comparison(f, "==");
    };
  }

  private Printed comparison(Binary f, String symbol) {
    return new Printed("(" + infix(f, SUM, symbol, SUM, SUM).text() + ")", ATOM);
  }

  private Printed infix(Binary f, int left, String symbol, int right, int binding) {
    return new Printed(
        print(f.left()).within(left) + symbol + print(f.right()).within(right), binding);
  }

  private Printed sum(Binary f) {
    String left = Algebra.is(f.left(), 0) ? "" : print(f.left()).text();
    Printed right = print(f.right());
    if (f.operator() == Operator.SUBTRACT) {
      return new Printed(left + "-" + right.within(PRODUCT), SUM);
    }
    return new Printed(left + (right.text().startsWith("-") ? "" : "+") + right.text(), SUM);
  }

  /** A number leads, and its denominator goes last: 3u^2/4. */
  private Printed product(Binary f) {
    if (!(f.left() instanceof Constant factor)) {
      return infix(f, PRODUCT, "*", PRODUCT, PRODUCT);
    }
    String rest = print(f.right()).within(PRODUCT);
    String size = number(Math.abs(factor.value())).text();
    int bar = size.contains("/") ? size.indexOf('/') : size.length();
    boolean beside = Lexer.isLetter(rest.charAt(0)) || rest.startsWith("(");
    String top = size.substring(0, bar);
    String text = (top.equals("1") ? "" : beside ? top : top + "*") + rest + size.substring(bar);
    return factor.value() < 0 ? new Printed("-" + text, SUM) : new Printed(text, PRODUCT);
  }

  /** As a small fraction, if it is one that is not a short decimal. */
  private static Printed number(double value) {
    String digits = Numbers.significant(value, DIGITS);
    for (int bottom = 2; bottom <= MAX_DENOMINATOR && digits.contains("."); bottom++) {
      String top = Numbers.significant(value * bottom, DIGITS);
      if (bottom % 5 != 0 && top.length() <= 3 && !top.contains(".")) {
        return new Printed(top + "/" + bottom, value < 0 ? SUM : PRODUCT);
      }
    }
    return new Printed(digits, value < 0 ? SUM : ATOM);
  }
}
