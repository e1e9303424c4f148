package solitonlab.formula;

import java.util.List;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import solitonlab.numerics.Elementary;
import solitonlab.text.Strings;

/** The language's functions of one argument. */
public enum Builtin {
  SIN("sin"),
  COS("cos"),
  TAN("tan"),
  ASIN("asin arcsin"),
  ACOS("acos arccos"),
  ATAN("atan arctan"),
  SECH("sech"),
  SINH("sinh"),
  COSH("cosh"),
  TANH("tanh"),
  ASINH("asinh arcsinh arsinh"),
  ACOSH("acosh arccosh arcosh"),
  ATANH("atanh arctanh artanh"),
  SINC("sinc"),
  ERF("erf"),
  ERFC("erfc"),
  LOG10("log10 log_10"),
  EXP("exp"),
  LOG("log ln"),
  SQRT("sqrt"),
  ABS("abs fabs"),
  SIGN("sign sgn"),
  FLOOR("floor"),
  STEP("step heaviside H");

  private final String spellings;

  Builtin(String spellings) {
    this.spellings = spellings;
  }

  /** The names that it goes by, the usual one first. */
  public List<String> spellings() {
    return Strings.split(spellings, ' ');
  }

  public double apply(double x) {
    return switch (this) {
      case SIN -> Math.sin(x);
      case COS -> Math.cos(x);
      case TAN -> Math.tan(x);
      case ASIN -> Math.asin(x);
      case ACOS -> Math.acos(x);
      case ATAN -> Math.atan(x);
      case SECH -> Elementary.sech(x);
      case SINH -> Elementary.sinh(x);
      case COSH -> Elementary.cosh(x);
      case TANH -> Elementary.tanh(x);
      case ASINH -> Elementary.asinh(x);
      case ACOSH -> Elementary.acosh(x);
      case ATANH -> Elementary.atanh(x);
      case SINC -> x == 0 ? 1 : Math.sin(x) / x;
      case ERF -> Erf.value(x);
      case ERFC -> Erfc.value(x);
      case LOG10 -> Elementary.log10(x);
      case EXP -> Math.exp(x);
      case LOG -> Math.log(x);
      case SQRT -> Math.sqrt(x);
      case ABS -> Math.abs(x);
      case SIGN -> sign(x);
      case FLOOR -> Math.floor(x);
      case STEP -> (sign(x) + 1) / 2;
    };
  }

  private static double sign(double x) {
    return x > 0 ? 1 : x < 0 ? -1 : x;
  }
}
