package solitonlab.kdv.read;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.Polynomial;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.formula.print.Printer;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.KeyTexts;
import solitonlab.model.read.Mistakes;

/** Writes the equation that the keys of the single terms pose, keeping their parameters. */
final class EquationText {
  private final KeyReader reader;
  private final String field;
  private final String skippedKey;
  private final List<String> skippedDerivatives;
  private final StringBuilder line = new StringBuilder();

  private EquationText(KeyReader reader, String field, String key, List<String> derivatives) {
    this.reader = reader;
    this.field = field;
    skippedKey = key;
    skippedDerivatives = derivatives;
  }

  /**
   * The equation as text, perhaps with some typed terms in it.
   *
   * @param key whose term the typed ones replace; empty for none
   * @param derivatives those in the typed terms, such as "xxx". They replace the same terms of
   *     other keys
   */
  static String of(KeyReader reader, String key, String typed, List<String> derivatives) {
    KeyTexts keys = reader.keys();
    List<String> lines = new ArrayList<>();
    for (String field : KdvKeys.isPair(keys) ? List.of("u", "v") : List.of("u")) {
      boolean own = !typed.isEmpty() && key.equals("fluxv") == field.equals("v");
      EquationText text = new EquationText(reader, field, key, own ? derivatives : List.of());
      text.add(own ? typed : "");
      text.addFlux(field.equals("u") ? "flux" : "fluxv", "x");
      if (keys.isPlane()) {
        text.addFlux("fluxy", "y");
      }
      text.addLinear("eps", "", "xxx", "(u_xx + u_yy)_x");
      text.addLinear("nu", "-", "xx", "(u_xx + u_yy)");
      text.addLinear("beta", "", "xxxxx", "u_xxxxx");
      text.addLinear("mu", "-", "xxt", "u_xxt");
      String source = keys.get(field.equals("u") ? KdvKeys.SOURCE : KdvKeys.SOURCEV).trim();
      lines.add(field + "_t" + text.line + " = " + source);
    }
    return String.join("; ", lines);
  }

  private void add(String term) {
    if (!term.isEmpty()) {
      boolean signed = term.startsWith("-") || term.startsWith("+");
      line.append(term.startsWith("-") ? " - " : " + ").append(term.substring(signed ? 1 : 0));
    }
  }

  private boolean skips(String key, String directions) {
    return key.equals(skippedKey) || skippedDerivatives.contains(directions);
  }

  private void addFlux(String key, String direction) {
    if (skips(key, direction)) {
      return;
    }
    String text = reader.keys().get(key).trim();
    double[] terms = Polynomial.coefficients(withoutParameters(text), "u");
    if (terms == null) {
      add("(" + text + ")_" + direction);
      return;
    }
    for (int power = 1; power < terms.length; power++) {
      String wave = power == 1 ? "" : power == 2 ? "u " : "u^" + (power - 1) + " ";
      addMultiple(power * terms[power], wave + "u_" + direction);
    }
  }

  private void addLinear(String key, String sign, String directions, String inPlane) {
    if (skips(key, directions)) {
      return;
    }
    String text = reader.keys().get(key).trim();
    String derivative = reader.keys().isPlane() ? inPlane : field + "_" + directions;
    if (withoutParameters(text) instanceof Expression.Constant number) {
      addMultiple(sign.isEmpty() ? number.value() : -number.value(), derivative);
    } else {
      boolean name = reader.keys().parameters().contains(text);
      add(sign + (name ? text : "(" + text + ")") + " " + derivative);
    }
  }

  private void addMultiple(double multiple, String term) {
    String size = Printer.factor(new Expression.Constant(Math.abs(multiple)));
    if (multiple != 0) {
      add((multiple < 0 ? "-" : "") + (size.equals("1") ? "" : size + " ") + term);
    }
  }

  /** A formula in u; or, if the text needs more than that, one that is no polynomial in u. */
  private static Expression withoutParameters(String text) {
    Expression other = Algebra.negative(new Expression.Variable("v"));
    return Mistakes.orElse(other, () -> FormulaParser.parse(text, Scope.of(List.of("u"))));
  }
}
