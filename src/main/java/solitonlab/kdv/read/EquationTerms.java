package solitonlab.kdv.read;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.FormulaParser;
import solitonlab.formula.Polynomial;
import solitonlab.formula.Scope;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.Flux;
import solitonlab.kdv.equation.PairFlux;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.kdv.pde.Pde;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.KeyTexts;

/**
 * An equation's formulas and coefficients. Unlike an {@link Equation}, two can be compared.
 *
 * @param fluxes f; or P and Q for a pair; or f and g in two dimensions
 * @param keys the link key of each flux
 * @param unknowns u, and for a pair v
 */
public record EquationTerms(
    List<Expression> fluxes,
    List<String> keys,
    List<String> unknowns,
    double eps,
    double nu,
    double beta,
    double mu) {

  static EquationTerms read(KeyReader reader) {
    KeyTexts texts = reader.keys();
    boolean pair = KdvKeys.isPair(texts);
    List<String> unknowns = pair ? List.of("u", "v") : List.of("u");
    List<String> keys = new ArrayList<>(List.of("flux"));
    if (pair || texts.isPlane()) {
      keys.add(pair ? "fluxv" : "fluxy");
    }
    Pde pde = KdvKeys.hasTerms(texts) ? null : TypedEquation.read(reader);
    if (pde != null) {
      return new EquationTerms(
          pde.fluxes(), keys, unknowns, pde.eps(), pde.nu(), pde.beta(), pde.mu());
    }
    Scope scope = reader.constants().scope(unknowns);
    List<Expression> fluxes = new ArrayList<>();
    for (String key : keys) {
      fluxes.add(
          reader
              .mistakes()
              .attempt(key, Algebra.ZERO, () -> FormulaParser.parse(texts.get(key), scope)));
    }
    return new EquationTerms(
        fluxes,
        keys,
        unknowns,
        reader.number(KdvKeys.EPS),
        reader.number(KdvKeys.NU),
        reader.number(KdvKeys.BETA),
        reader.number(KdvKeys.MU));
  }

  public boolean isPair() {
    return unknowns.size() == 2;
  }

  Equation equation() {
    List<Flux> directions = new ArrayList<>();
    if (isPair()) {
      directions.add(new PairFlux(fluxes.get(0), fluxes.get(1)));
    } else {
      for (Expression flux : fluxes) {
        directions.add(new ScalarFlux(flux));
      }
    }
    return new Equation(directions, eps, nu, beta, mu);
  }

  /** The name of the equation that this one is but for its coefficients, or nothing. */
  String family(boolean plane) {
    if (isPair()) {
      return "pair";
    }
    double[] flux = Polynomial.coefficients(fluxes.get(0), "u");
    if (flux == null) {
      return "";
    }
    String nonlinear =
        flux.length == 4 && flux[2] != 0 ? "u2+u3" : "u" + Math.max(1, flux.length - 1);
    String linear =
        (eps != 0 && beta == 0 && mu == 0 ? " eps" : "")
            + (nu != 0 ? " nu" : "")
            + (beta != 0 ? " beta" : "")
            + (mu != 0 ? " mu" : "");
    return switch (nonlinear + linear + (plane ? " y" : "")) {
      case "u1 eps" -> "linear";
      case "u2 eps" -> "kdv";
      case "u3 eps" -> "mkdv";
      case "u2+u3 eps" -> "gardner";
      case "u2 eps nu" -> "kdv-burgers";
      case "u2 beta" -> "kawahara";
      case "u2 mu" -> "bbm";
      case "u2 eps y" -> "zakharov-kuznetsov";
      default -> "";
    };
  }
}
