package solitonlab.formula;

/** The language's functions of two arguments. A comparison is worth 0 or 1. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX,
  MOD,
  LESS,
  AT_MOST,
  EQUAL;

  public double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> Math.pow(a, b);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case MOD -> a - b * Math.floor(a / b);
      case LESS -> truth(a < b, a, b);
      case AT_MOST -> truth(a <= b, a, b);
      case EQUAL -> truth(a == b, a, b);
    };
  }

  /** A comparison must not hide that one of its sides is no number. */
  private static double truth(boolean holds, double a, double b) {
    return holds ? 1 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
  }
}
