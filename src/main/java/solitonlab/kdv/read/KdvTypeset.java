package solitonlab.kdv.read;

import static solitonlab.formula.print.MathNode.name;
import static solitonlab.formula.print.MathNode.operator;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.Expression;
import solitonlab.formula.Polynomial;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.print.MathLayout;
import solitonlab.formula.print.MathNode;
import solitonlab.formula.print.Printer;
import solitonlab.kdv.equation.PhaseSpeed;
import solitonlab.kdv.equation.Source;
import solitonlab.model.read.KeyTexts;
import solitonlab.model.read.Mistakes;
import solitonlab.text.Numbers;

/** An equation of the family, as MathML trees. */
final class KdvTypeset {
  /** A flux with more powers than this reads better as typed. */
  private static final int MAX_EXPANDED_TERMS = 3;

  private static final int MAX_DENOMINATOR = 9;

  private final List<MathNode> row = new ArrayList<>();

  private KdvTypeset() {}

  /** One equation for each field, and one for the phase speed if that is given. */
  static List<MathNode> equations(EquationTerms terms, KeyTexts keys, Scope scope) {
    List<MathNode> equations = new ArrayList<>();
    for (String unknown : terms.unknowns()) {
      KdvTypeset line = new KdvTypeset();
      line.row.add(subscripted(name(unknown), "t"));
      for (int k = 0; k < terms.fluxes().size(); k++) {
        if (!terms.isPair() || terms.unknowns().get(k).equals(unknown)) {
          line.addFlux(keys, scope, terms, k);
        }
      }
      line.addLinear(terms, name(unknown), keys.isPlane() && !terms.isPair());
      line.row.add(operator("="));
      line.row.add(source(terms, keys, scope, equations.size()));
      equations.add(MathNode.of("math", MathNode.row(line.row)));
    }
    if (terms.phaseSpeed() != null) {
      MathNode speed = MathLayout.of(keys.get(KdvKeys.DISPERSION), scope);
      MathNode left = speedOf(name(PhaseSpeed.VARIABLE));
      equations.add(MathNode.of("math", MathNode.row(List.of(left, operator("="), speed))));
    }
    return equations;
  }

  private static MathNode source(EquationTerms terms, KeyTexts keys, Scope scope, int field) {
    if (terms.sources().isEmpty()) {
      return MathNode.number("0");
    }
    return KdvKeys.hasTerms(keys)
        ? MathLayout.of(keys.get(Source.KEYS.get(field)), scope)
        : layout(Printer.text(terms.sources().get(field)), scope);
  }

  private static MathNode speedOf(MathNode argument) {
    return MathNode.of("mrow", name("c"), argument.between("(", ")"));
  }

  /** An ellipsis for a printed formula that does not read back. */
  private static MathNode layout(String printed, Scope scope) {
    return Mistakes.orElse(name("…"), () -> MathLayout.of(printed, scope));
  }

  /** A short polynomial f is written as f'(u) u_x, and any other flux as (f)_x. */
  private void addFlux(KeyTexts keys, Scope scope, EquationTerms terms, int index) {
    String key = terms.keys().get(index);
    String direction = key.equals("fluxy") ? "y" : "x";
    double[] flux = Polynomial.coefficients(terms.fluxes().get(index), "u");
    if (flux == null || countTerms(flux) > MAX_EXPANDED_TERMS) {
      if (KdvKeys.hasTerms(keys)) {
        addDerivative(MathLayout.of(keys.get(key), scope), direction);
      } else {
        addFound(terms.fluxes().get(index), scope, direction);
      }
      return;
    }
    for (int power = 1; power < flux.length; power++) {
      List<MathNode> factors = new ArrayList<>();
      if (power > 1) {
        MathNode exponent = MathNode.number(Integer.toString(power - 1));
        factors.add(power == 2 ? name("u") : MathNode.of("msup", name("u"), exponent));
      }
      factors.add(subscripted(name("u"), direction));
      add(power * flux[power], factors);
    }
  }

  private void addDerivative(MathNode flux, String direction) {
    add(1, List.of(subscripted(flux.between("(", ")"), direction)));
  }

  /**
   * Adds a flux that was integrated from a typed equation. If the integral has no closed form, the
   * term is shown as f'(u) u_x.
   */
  private void addFound(Expression flux, Scope scope, String direction) {
    String text = Printer.text(flux);
    boolean integral = text.contains("∫");
    String shown = integral ? Printer.factor(flux.derivative("u")) : text;
    MathNode layout = layout(shown, scope);
    if (integral) {
      add(1, List.of(layout, subscripted(name("u"), direction)));
    } else {
      addDerivative(layout, direction);
    }
  }

  private static int countTerms(double[] polynomial) {
    int count = 0;
    for (int power = 1; power < polynomial.length; power++) {
      count += polynomial[power] == 0 ? 0 : 1;
    }
    return count;
  }

  private void addLinear(EquationTerms terms, MathNode unknown, boolean plane) {
    MathNode second = subscripted(unknown, "xx");
    MathNode laplacian =
        MathNode.of("mrow", second, operator("+"), subscripted(unknown, "yy")).between("(", ")");
    add(terms.eps(), List.of(plane ? subscripted(laplacian, "x") : subscripted(unknown, "xxx")));
    if (terms.phaseSpeed() != null) {
      MathNode gradient = plane ? name("∇") : subscripted(name("∂"), "x");
      add(1, List.of(speedOf(gradient.between("|", "|")), subscripted(unknown, "x")));
    }
    add(-terms.nu(), List.of(plane ? laplacian : second));
    add(terms.beta(), List.of(subscripted(unknown, "xxxxx")));
    add(-terms.mu(), List.of(subscripted(unknown, "xxt")));
  }

  private void add(double coefficient, List<MathNode> factors) {
    if (coefficient != 0) {
      row.add(operator(coefficient < 0 ? "−" : "+"));
      if (!Numbers.significant(Math.abs(coefficient), 4).equals("1")) {
        row.add(number(Math.abs(coefficient)));
      }
      row.addAll(factors);
    }
  }

  /** Four digits, or a small fraction where those would not be exact. */
  private static MathNode number(double size) {
    String digits = Numbers.significant(size, 4);
    if (!digits.equals(Numbers.significant(size, 12))) {
      for (int bottom = 3; bottom <= MAX_DENOMINATOR; bottom++) {
        String top = Numbers.significant(size * bottom, 12);
        if (top.length() <= 2) {
          return MathNode.of("mfrac", MathNode.number(top), MathNode.number("" + bottom));
        }
      }
    }
    return MathNode.number(digits);
  }

  /** One mi for each letter, since a longer one would be set upright. */
  private static MathNode subscripted(MathNode base, String letters) {
    List<MathNode> names = new ArrayList<>();
    for (int i = 0; i < letters.length(); i++) {
      names.add(name(letters.substring(i, i + 1)));
    }
    return MathNode.of("msub", base, MathNode.row(names));
  }
}
