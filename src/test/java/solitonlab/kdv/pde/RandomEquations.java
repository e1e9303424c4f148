package solitonlab.kdv.pde;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** Seeded equations of the family, printed in any notation and any arrangement. */
public final class RandomEquations {
  private static final List<String> LETTERS =
      List.of("u", "v", "w", "h", "q", "A", "η", "φ", "\\eta ", "\\psi ");
  private static final String[] PIECES =
      ("u v w x y t _ _x _t _{xx} _3x ∂ ∂_x ∂^2 \\partial \\frac d /dt D[ diff( Δ ∇² = == ; , 0 2 9 + -"
              + " * / ^ ² ( ) [ ] { } {x,3} (x,t) sin | < ? $ \\ \\\\ & \\begin{cases} a noise(x)")
          .split(" ");

  /** A speed a(u), with U for the field, and the flux that it belongs to. */
  private record Speed(String text, String fluxText, DoubleUnaryOperator flux) {}

  private static final List<Speed> SPEEDS =
      List.of(
          new Speed("", "U", u -> u),
          new Speed("U", "U^2/2", u -> u * u / 2),
          new Speed("U^2", "U^3/3", u -> u * u * u / 3),
          new Speed("cos(2U)", "sin(2U)/2", u -> Math.sin(2 * u) / 2),
          new Speed("abs(U)", "U abs(U)/2", u -> u * Math.abs(u) / 2),
          new Speed("sech(U)^2", "tanh(U)", Math::tanh),
          new Speed("max(U-1, 0)", "max(U-1, 0)^2/2", u -> Math.pow(Math.max(u - 1, 0), 2) / 2));

  /** How derivatives are written. */
  public enum Notation {
    SUBSCRIPTS,
    LATEX_SUBSCRIPTS,
    OPERATORS,
    LATEX_OPERATORS,
    QUOTIENTS,
    LATEX_FRACTIONS,
    UPRIGHT,
    MATHEMATICA
  }

  /**
   * @param flux with the value 0 at 0
   * @param coefficients eps, nu, beta and mu
   * @param source the multiple of u + sin(x - t) on the right
   */
  public record Sample(
      String text, DoubleUnaryOperator flux, double[] coefficients, double source, boolean plane) {}

  private final Random random;
  private final List<List<String>> sides = List.of(new ArrayList<>(), new ArrayList<>());
  private Notation notation = Notation.SUBSCRIPTS;
  private String field = "u";
  private double lead;

  public RandomEquations(long seed) {
    random = new Random(seed);
  }

  public Sample next(Notation chosen) {
    notation = chosen;
    field = LETTERS.get(random.nextInt(LETTERS.size()));
    field += chosen == Notation.MATHEMATICA ? "[x,t]" : "";
    sides.forEach(List::clear);
    lead = random.nextBoolean() ? 1 : number();
    add(1, derivative(field, "t"));
    DoubleUnaryOperator flux = u -> 0;
    for (int terms = random.nextInt(3); terms > 0; terms--) {
      Speed speed = SPEEDS.get(random.nextInt(SPEEDS.size()));
      double size = number();
      DoubleUnaryOperator earlier = flux;
      flux = u -> earlier.applyAsDouble(u) + size * speed.flux().applyAsDouble(u);
      add(
          size,
          random.nextBoolean()
              ? speed.text().replace("U", field) + " " + derivative(field, "x")
              : derivative("(" + speed.fluxText().replace("U", field) + ")", "x"));
    }
    boolean plane = random.nextInt(4) == 0;
    double eps = plane ? number() : sometimes();
    double nu = Math.abs(sometimes());
    double beta = plane ? 0 : sometimes();
    double mu = plane ? 0 : Math.abs(sometimes());
    double source = sometimes();
    add(eps, derivative(field, "xxx"));
    add(plane ? eps : 0, derivative(field, "xyy"));
    add(-nu, derivative(field, "xx"));
    add(plane ? -nu : 0, derivative(field, "yy"));
    add(beta, derivative(field, "xxxxx"));
    add(-mu, derivative(field, "xxt"));
    add(-source, "(" + field + " + sin(x-t))");
    String text = side(0) + (chosen == Notation.MATHEMATICA ? " == " : " = ") + side(1);
    return new Sample(text, flux, new double[] {eps, nu, beta, mu}, source, plane);
  }

  /** Loose pieces of the notations, or a good equation with a few slips of the finger. */
  public String garbled() {
    Notation any = Notation.values()[random.nextInt(Notation.values().length)];
    StringBuilder text = new StringBuilder(random.nextInt(3) == 0 ? "" : next(any).text());
    for (int slips = 1 + random.nextInt(text.length() == 0 ? 10 : 2); slips > 0; slips--) {
      int place = random.nextInt(text.length() + 1);
      text.replace(place, place + random.nextInt(2), PIECES[random.nextInt(PIECES.length)]);
    }
    return text.toString();
  }

  private double number() {
    return (1 + random.nextInt(16)) / (random.nextBoolean() ? 4.0 : -4.0);
  }

  private double sometimes() {
    return random.nextInt(3) == 0 ? number() : 0;
  }

  private void add(double coefficient, String term) {
    int side = random.nextInt(3) / 2;
    double size = Math.abs(coefficient * lead);
    if (size > 0) {
      String sign = (coefficient * lead < 0) == (side == 0) ? "- " : "+ ";
      String factor =
          switch (random.nextInt(3)) {
            case 0 -> "\\frac{" + (int) (16 * size) + "}{16}";
            case 1 -> size + "*";
            default -> size == 1 ? "" : size + " ";
          };
      sides.get(side).add(sign + factor + term);
    }
  }

  private String side(int index) {
    Collections.shuffle(sides.get(index), random);
    return sides.get(index).isEmpty() ? "0" : String.join(" ", sides.get(index));
  }

  private String derivative(String of, String directions) {
    int order = directions.length();
    return switch (notation) {
      case SUBSCRIPTS -> of.trim() + "_" + directions;
      case LATEX_SUBSCRIPTS -> of + "_{" + directions + "}";
      case OPERATORS -> each(directions, "∂_%s", "∂_%s^%d") + " " + of;
      case LATEX_OPERATORS ->
          each(directions, "\\partial_{%s}", "\\partial^{%2$d}_%1$s") + " " + of;
      case QUOTIENTS ->
          "∂" + "  ²³⁴⁵".substring(order, order + 1) + of + "/" + each(directions, "∂%s", "∂%s^%d");
      case LATEX_FRACTIONS ->
          "\\frac{\\partial%s %s}{%s}"
              .formatted(raised(order), of, each(directions, "\\partial %s", "\\partial %s^{%d}"));
      case UPRIGHT -> "d" + raised(order) + of + "/" + each(directions, "d%s", "d%s^%d");
      case MATHEMATICA -> "D[" + of + each(directions, ",%s", ",{%s,%d}") + "]";
    };
  }

  private static String raised(int order) {
    return order == 1 ? "" : "^" + order;
  }

  /** Writes each direction with its order. */
  private static String each(String directions, String once, String repeated) {
    StringBuilder text = new StringBuilder();
    for (String letter : List.of("x", "y", "t")) {
      int order = directions.length() - directions.replace(letter, "").length();
      text.append(order == 0 ? "" : (order == 1 ? once : repeated).formatted(letter, order));
    }
    return text.toString();
  }
}
