package solitonlab.kdv.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.FormulaParser;
import solitonlab.formula.Scope;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.Flux;
import solitonlab.kdv.equation.PairFlux;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.model.read.Constants;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.Scenario;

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

  static EquationTerms read(Scenario scenario, Constants constants, Mistakes mistakes) {
    List<String> unknowns = scenario.isPair() ? List.of("u", "v") : List.of("u");
    List<String> keys = new ArrayList<>(List.of("flux"));
    if (scenario.isPair() || scenario.isPlane()) {
      keys.add(scenario.isPair() ? "fluxv" : "fluxy");
    }
    Scope scope = constants.scope(unknowns);
    List<Expression> fluxes = new ArrayList<>();
    for (String key : keys) {
      fluxes.add(
          mistakes.attempt(key, Algebra.ZERO, () -> FormulaParser.parse(scenario.get(key), scope)));
    }
    ToDoubleFunction<String> coefficient =
        key -> mistakes.attempt(key, 0.0, () -> constants.number(scenario.get(key)));
    return new EquationTerms(
        fluxes,
        keys,
        unknowns,
        coefficient.applyAsDouble("eps"),
        coefficient.applyAsDouble("nu"),
        coefficient.applyAsDouble("beta"),
        coefficient.applyAsDouble("mu"));
  }

  /** Null if any of the equation's keys has a mistake. */
  public static @Nullable EquationTerms of(Scenario scenario) {
    Mistakes mistakes = new Mistakes();
    EquationTerms terms = read(scenario, new Constants(scenario, new Mistakes()), mistakes);
    return mistakes.isEmpty() ? terms : null;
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
}
