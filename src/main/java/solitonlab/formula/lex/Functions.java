package solitonlab.formula.lex;

import static solitonlab.formula.Algebra.ONE;
import static solitonlab.formula.Algebra.ZERO;
import static solitonlab.formula.Algebra.apply;
import static solitonlab.formula.Algebra.minus;
import static solitonlab.formula.Algebra.negative;
import static solitonlab.formula.Algebra.over;
import static solitonlab.formula.Algebra.times;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import solitonlab.formula.Builtin;
import solitonlab.formula.Expression;
import solitonlab.formula.Expression.Constant;
import solitonlab.formula.MultiArgumentFunction;
import solitonlab.formula.Operator;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/** The language's own functions, under all of their names. */
public final class Functions {
  /** No parameter may be named as one of these. */
  private static final List<String> BASIC =
      names(
          "sin cos tan asin arcsin acos arccos atan arctan sech sinh cosh tanh exp log ln sqrt abs"
              + " sign sgn floor step heaviside H min max mod");

  private static final List<String> TWO_IN_MATHEMATICA = names("log atan arctan");
  private static final List<String> TWO_ELSEWHERE = names("ln step H sign floor ceil round");
  private static final int MOST_ARGUMENTS = 100;
  private static final Expression PI = new Constant(Math.PI);

  private static final Map<String, Definition> ALL = new LinkedHashMap<>();

  static {
    for (Builtin function : Builtin.values()) {
      ofOne(String.join(" ", function.spellings()), a -> apply(function, a));
    }
    define("min minimum fmin", 2, MOST_ARGUMENTS, a -> fold(Operator.MIN, a));
    define("max maximum fmax", 2, MOST_ARGUMENTS, a -> fold(Operator.MAX, a));
    define("mod", 2, 2, a -> fold(Operator.MOD, a));
    define("pow power", 2, 2, a -> fold(Operator.POWER, a));
    define("clip clamp", 3, 3, Functions::clipped);
    define("atan2 arctan2", 2, 2, MultiArgumentFunction.ATAN2::of);
    define("hypot", 2, 2, MultiArgumentFunction.HYPOT::of);
    define("nthroot surd", 2, 2, MultiArgumentFunction.NTHROOT::of);
    define("sn jacobisn", 2, 2, MultiArgumentFunction.SN::of);
    define("cn jacobicn", 2, 2, MultiArgumentFunction.CN::of);
    define("dn jacobidn", 2, 2, MultiArgumentFunction.DN::of);
    define(Scope.NOISE, 1, 3, a -> refuse("formula.noiseHere"));
    addCompositions();
    addConditions();
  }

  private Functions() {}

  static Map<String, Definition> all() {
    return ALL;
  }

  /**
   * Whether this function gives way to a parameter of the same name, as all but the basic ones do.
   */
  static boolean yields(String name) {
    return ALL.containsKey(name) && !BASIC.contains(name);
  }

  static boolean isBasic(String name) {
    return BASIC.contains(name);
  }

  public static boolean takesTwoInMathematica(String name) {
    return TWO_IN_MATHEMATICA.contains(name);
  }

  static boolean hasSecondArgumentElsewhere(String name) {
    return TWO_IN_MATHEMATICA.contains(name) || TWO_ELSEWHERE.contains(name);
  }

  private static void addCompositions() {
    ofOne("cot", a -> over(ONE, apply(Builtin.TAN, a)));
    ofOne("sec", a -> over(ONE, apply(Builtin.COS, a)));
    ofOne("csc", a -> over(ONE, apply(Builtin.SIN, a)));
    ofOne("coth", a -> over(ONE, apply(Builtin.TANH, a)));
    ofOne("csch cosech", a -> over(ONE, apply(Builtin.SINH, a)));
    ofOne("acot arccot", a -> apply(Builtin.ATAN, over(ONE, a)));
    ofOne("asec arcsec", a -> apply(Builtin.ACOS, over(ONE, a)));
    ofOne("acsc arccsc", a -> apply(Builtin.ASIN, over(ONE, a)));
    ofOne("acoth arccoth arcoth", a -> apply(Builtin.ATANH, over(ONE, a)));
    ofOne("asech arcsech arsech", a -> apply(Builtin.ACOSH, over(ONE, a)));
    ofOne("acsch arccsch arcsch", a -> apply(Builtin.ASINH, over(ONE, a)));
    ofOne("sinpi", a -> apply(Builtin.SIN, times(PI, a)));
    ofOne("cospi", a -> apply(Builtin.COS, times(PI, a)));
    ofOne("tanpi", a -> apply(Builtin.TAN, times(PI, a)));
    ofOne("sincpi", a -> apply(Builtin.SINC, times(PI, a)));
    ofOne("log2 log_2", a -> over(apply(Builtin.LOG, a), new Constant(Math.log(2))));
    ofOne("cbrt cuberoot", a -> MultiArgumentFunction.NTHROOT.of(List.of(a, new Constant(3))));
    ofOne("ceil ceiling", a -> negative(apply(Builtin.FLOOR, negative(a))));
  }

  private static void addConditions() {
    define(
        "heaviside",
        1,
        2,
        a -> a.size() == 1 ? step(a.get(0)) : MultiArgumentFunction.HEAVISIDE.of(a));
    ofOne("heavisidetheta", Functions::step);
    ofOne("unitstep", a -> apply(Operator.AT_MOST, ZERO, a));
    ofOne("boole", Functions::holds);
    ofOne("not logical_not", Functions::fails);
    define("and logical_and", 2, MOST_ARGUMENTS, a -> joined(a, true));
    define("or logical_or", 2, MOST_ARGUMENTS, a -> joined(a, false));
    define("if ifelse where", 3, 3, MultiArgumentFunction.IF::of);
    define("piecewise which", 2, MOST_ARGUMENTS, a -> firstThatHolds(a, 0));
    define("cases", 2, MOST_ARGUMENTS, a -> firstThatHolds(a, 1));
  }

  private static Expression step(Expression a) {
    return apply(Builtin.STEP, a);
  }

  private static Expression fails(Expression condition) {
    return apply(Operator.EQUAL, condition, ZERO);
  }

  private static Expression holds(Expression condition) {
    return minus(ONE, fails(condition));
  }

  /** As in C, a condition counts only if those before it leave the answer open. */
  private static Expression joined(List<Expression> conditions, boolean all) {
    Expression result = holds(conditions.get(conditions.size() - 1));
    for (int i = conditions.size() - 2; i >= 0; i--) {
      result =
          MultiArgumentFunction.IF.of(
              List.of(conditions.get(i), all ? result : ONE, all ? ZERO : result));
    }
    return result;
  }

  /** Pairs, each with its condition at this index, then the value if none holds, which is 0. */
  private static Expression firstThatHolds(List<Expression> pairs, int condition) {
    Expression result = pairs.size() % 2 == 1 ? pairs.get(pairs.size() - 1) : ZERO;
    for (int i = pairs.size() / 2 * 2 - 2; i >= 0; i -= 2) {
      result =
          MultiArgumentFunction.IF.of(
              List.of(pairs.get(i + condition), pairs.get(i + 1 - condition), result));
    }
    return result;
  }

  private static Expression clipped(List<Expression> a) {
    return apply(Operator.MIN, apply(Operator.MAX, a.get(0), a.get(1)), a.get(2));
  }

  private static Expression fold(Operator operator, List<Expression> arguments) {
    Expression result = arguments.get(0);
    for (int i = 1; i < arguments.size(); i++) {
      result = apply(operator, result, arguments.get(i));
    }
    return result;
  }

  private static Expression refuse(String id) {
    throw new InputException("", Message.of(id));
  }

  private static void ofOne(String names, UnaryOperator<Expression> meaning) {
    define(names, 1, 1, arguments -> meaning.apply(arguments.get(0)));
  }

  private static void define(
      String names, int least, int most, Function<List<Expression>, Expression> meaning) {
    for (String name : names(names)) {
      ALL.put(name, new Definition(least, most, meaning));
    }
  }

  private static List<String> names(String list) {
    return Strings.split(list, ' ');
  }
}
