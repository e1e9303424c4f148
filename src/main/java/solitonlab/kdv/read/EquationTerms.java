package solitonlab.kdv.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.Polynomial;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.Flux;
import solitonlab.kdv.equation.PairFlux;
import solitonlab.kdv.equation.PhaseSpeed;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.kdv.equation.Source;
import solitonlab.kdv.pde.Pde;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.KeyTexts;
import solitonlab.numerics.Elementary;

/**
 * An equation's formulas and coefficients. Unlike an {@link Equation}, two can be compared.
 *
 * @param fluxes f; or P and Q for a pair; or f and g in two dimensions
 * @param keys the link key of each flux
 * @param unknowns u, and for a pair v
 * @param phaseSpeed c(k), if it takes the place of eps, beta and mu
 * @param sources one for each unknown, or none
 */
public record EquationTerms(
    List<Expression> fluxes,
    List<String> keys,
    List<String> unknowns,
    double eps,
    double nu,
    double beta,
    double mu,
    @Nullable Expression phaseSpeed,
    List<Expression> sources) {

  static EquationTerms read(KeyReader reader) {
    KeyTexts texts = reader.keys();
    boolean pair = KdvKeys.isPair(texts);
    List<String> unknowns = pair ? List.of("u", "v") : List.of("u");
    List<String> keys = new ArrayList<>(List.of("flux"));
    if (pair || texts.isPlane()) {
      keys.add(pair ? "fluxv" : "fluxy");
    }
    Expression speed = null;
    if (KdvKeys.hasPhaseSpeed(texts)) {
      Scope scope = reader.constants().scope(KdvKeys.DISPERSION.ownVariables());
      speed = formulas(reader, List.of(KdvKeys.DISPERSION.key()), scope).get(0);
    }
    Pde pde = KdvKeys.hasTerms(texts) ? null : TypedEquation.read(reader);
    if (pde != null) {
      return new EquationTerms(
          pde.fluxes(),
          keys,
          unknowns,
          pde.eps(),
          pde.nu(),
          pde.beta(),
          pde.mu(),
          speed,
          unlessZero(pde.sources()));
    }
    return new EquationTerms(
        formulas(reader, keys, reader.constants().scope(unknowns)),
        keys,
        unknowns,
        reader.number(KdvKeys.EPS),
        reader.number(KdvKeys.NU),
        reader.number(KdvKeys.BETA),
        reader.number(KdvKeys.MU),
        speed,
        sources(reader, unknowns));
  }

  private static List<Expression> sources(KeyReader reader, List<String> unknowns) {
    // Making the scope of a wave unpacks any imported data, which is too slow to do for nothing.
    if (!reader.keys().has(KdvKeys.SOURCE.key()) && !reader.keys().has(KdvKeys.SOURCEV.key())) {
      return List.of();
    }
    List<String> keys = Source.KEYS.subList(0, unknowns.size());
    return unlessZero(formulas(reader, keys, reader.waveScope(unknowns)));
  }

  private static List<Expression> formulas(KeyReader reader, List<String> keys, Scope scope) {
    List<Expression> formulas = new ArrayList<>();
    for (String key : keys) {
      String text = reader.keys().get(key);
      formulas.add(
          reader.mistakes().attempt(key, Algebra.ZERO, () -> FormulaParser.parse(text, scope)));
    }
    return formulas;
  }

  private static List<Expression> unlessZero(List<Expression> sources) {
    boolean zero = Algebra.is(sources.get(0), 0) && Algebra.is(sources.get(sources.size() - 1), 0);
    return zero ? List.of() : sources;
  }

  EquationTerms unforced() {
    return new EquationTerms(fluxes, keys, unknowns, eps, nu, beta, mu, phaseSpeed, List.of());
  }

  /** Whether a solitary wave keeps its shape. */
  boolean isConservative() {
    return nu == 0 && sources.isEmpty();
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
    return new Equation(
        directions,
        eps,
        nu,
        beta,
        mu,
        phaseSpeed == null ? null : new PhaseSpeed(phaseSpeed),
        sources.isEmpty() ? null : new Source(sources));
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
            + (mu != 0 ? " mu" : "")
            + (phaseSpeed == null ? "" : kindOf(phaseSpeed))
            + (sources.isEmpty() ? "" : sources.get(0).dependsOn("u") ? " reaction" : " forcing");
    return switch (nonlinear + linear + (plane ? " y" : "")) {
      case "u1 eps" -> "linear";
      case "u2 eps" -> "kdv";
      case "u3 eps" -> "mkdv";
      case "u2+u3 eps" -> "gardner";
      case "u2 eps nu" -> "kdv-burgers";
      case "u2 beta" -> "kawahara";
      case "u2 mu" -> "bbm";
      case "u2 eps y" -> "zakharov-kuznetsov";
      case "u2 whitham" -> "whitham";
      case "u2 hilbert" -> "benjamin-ono";
      case "u2 eps forcing" -> "forced-kdv";
      default -> "";
    };
  }

  /**
   * Names a phase speed by its values, since one speed has many spellings, such as -k, -|k| and
   * -sqrt(k^2).
   */
  private static String kindOf(Expression phaseSpeed) {
    PhaseSpeed speed = new PhaseSpeed(phaseSpeed);
    double slope = speed.at(1) - speed.at(0);
    boolean straight = slope != 0;
    boolean water = true;
    for (double k : new double[] {0.7, 3, 41}) {
      straight &= Math.abs(speed.at(k) - speed.at(0) - slope * k) < 1e-10 * Math.abs(slope);
      water &= Math.abs(speed.at(k) - Math.sqrt(Elementary.tanh(k) / k)) < 1e-12;
    }
    return water ? " whitham" : straight ? " hilbert" : " other";
  }
}
