package solitonlab.formula;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Seeded formulas in x, each with its value worked out by the JVM's own Math. */
public final class RandomFormulas {
  /** How many cases each fuzzer tries; -Dfuzz.scale=100 is a long run. */
  public static final int SCALE = Integer.getInteger("fuzz.scale", 1);

  private static final String[] PIECES =
      ("x y t u v a pi π e E 0 1 2 .5 1e 1e308 9 0,5 + - − * / ^ ** ( ( ) ) [ ] { } | , ; : = == < >="
              + " != ² ⁻ √ . \\ np. sin sech exp log sqrt max mod H soliton data _ ? && || ! if else or $ @( -> \\frac \\sqrt[ \\left \\text{ \\begin{cases} \\end{cases} & Piecewise[{{ Log[ cn( noise ₀ 𝑥 ∂ % é 😀 \ud83d \0")
          .split(" ");

  private final Random random;

  public record Sample(String text, DoubleUnaryOperator value) {}

  public RandomFormulas(long seed) {
    random = new Random(seed);
  }

  /** A smooth formula that is finite for every x in [-1, 1]. */
  public Sample smooth(int depth) {
    if (depth == 0) {
      double number = (1 + random.nextInt(24)) / 8.0;
      return random.nextInt(3) == 0
          ? new Sample("" + number, x -> number)
          : new Sample("x", x -> x);
    }
    Sample a = smooth(depth - 1);
    Sample b = smooth(random.nextInt(depth));
    return switch (random.nextInt(24)) {
      case 0 -> both("(%s)+(%s)", a, b, (p, q) -> p + q);
      case 1 -> both("(%s)−(%s)", a, b, (p, q) -> p - q);
      case 2 -> both("(%s)(%s)", a, b, (p, q) -> p * q);
      case 3 -> both("(%s)/(1+(%s)²)", a, b, (p, q) -> p / (1 + q * q));
      case 4 -> both("(2+sin(%s))^cos(%s)", a, b, (p, q) -> Math.pow(2 + Math.sin(p), Math.cos(q)));
      case 5 -> one("-(%s)^3/9", a, p -> -p * p * p / 9);
      case 6 -> one("sech^2(%s)", a, p -> Math.pow(Math.cosh(p), -2));
      case 7 -> one("tanh(%s)", a, Math::tanh);
      case 8 -> one("e^-(%s)^2", a, p -> Math.exp(-p * p));
      case 9 -> one("ln(2+(%s)**2)", a, p -> Math.log(2 + p * p));
      case 10 -> one("√(1+(%s)^2)", a, p -> Math.sqrt(1 + p * p));
      case 11 -> one("arctan(%s)", a, Math::atan);
      case 12 -> one("sinh(sin(%s))", a, p -> Math.sinh(Math.sin(p)));
      case 13 -> one("cosh(cos(%s))^-3", a, p -> Math.pow(Math.cosh(Math.cos(p)), -3));
      case 14 -> one("asin(cos(%s)/2)", a, p -> Math.asin(Math.cos(p) / 2));
      case 15 -> one("acos(sin(%s)/2)", a, p -> Math.acos(Math.sin(p) / 2));
      case 16 ->
          both("\\frac{%s}{2+\\cos\\left(%s\\right)}", a, b, (p, q) -> p / (2 + Math.cos(q)));
      case 17 -> one("\\sqrt[3]{-2-\\sin(%s)}", a, p -> Math.cbrt(-2 - Math.sin(p)));
      case 18 -> both("(x<2 && x>-2 ? %s : %s)", a, b, (p, q) -> p);
      case 19 -> both("Piecewise[{{%s,x>2 || x<-2}},%s]", a, b, (p, q) -> q);
      case 20 ->
          one("sinh^-1(sin(%s))", a, p -> Math.log(Math.sin(p) + Math.hypot(1, Math.sin(p))));
      case 21 -> one("np.log10(3+cospi(%s))", a, p -> Math.log10(3 + Math.cos(Math.PI * p)));
      case 22 -> both("ArcTan[2+cos(%s),%s]", a, b, (p, q) -> Math.atan2(q, 2 + Math.cos(p)));
      default -> one("tan(sin(%s))", a, p -> Math.tan(Math.sin(p)));
    };
  }

  /** Loose pieces of the language, or a good formula with a few slips of the finger. */
  public String garbled() {
    StringBuilder text = new StringBuilder(random.nextBoolean() ? "" : smooth(2).text());
    for (int slips = 1 + random.nextInt(text.length() == 0 ? 10 : 2); slips > 0; slips--) {
      int place = random.nextInt(text.length() + 1);
      String piece = random.nextInt(6) == 0 ? " " : PIECES[random.nextInt(PIECES.length)];
      text.replace(place, place + (random.nextInt(4) == 0 ? 1 : 0), piece);
    }
    return text.toString();
  }

  private static Sample one(String pattern, Sample a, DoubleUnaryOperator outer) {
    return new Sample(pattern.formatted(a.text()), a.value().andThen(outer));
  }

  private static Sample both(String pattern, Sample a, Sample b, DoubleBinaryOperator outer) {
    return new Sample(
        pattern.formatted(a.text(), b.text()),
        x -> outer.applyAsDouble(a.value().applyAsDouble(x), b.value().applyAsDouble(x)));
  }
}
