package solitonlab.kdv.scattering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.kdv.scattering.SolitonForecast.Soliton;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/**
 * The solitons that inverse scattering promises. For f'' = a and data that settle to a level, each
 * bound state of -ψ'' - a (u₀ - level) ψ / (6 eps) = -κ² ψ becomes a soliton of height 12 eps κ² /
 * a and speed f'(level) + 4 eps κ².
 */
public final class Scattering {
  private static final int SAMPLES = 8192;

  /** A soliton with κ · length below this is wider than the domain. */
  private static final double LEAST_FIT = 2;

  private Scattering() {}

  /** Throws an {@link InputException} that says why, if the theory does not cover the problem. */
  public static SolitonForecast forecast(Equation equation, Problem problem) {
    ScalarFlux flux = quadraticFlux(equation);
    Side period = problem.domain().x();
    Profile data = problem.fields().get(0).initial();
    double[] values =
        new Grid(Axis.elements(period, SAMPLES, 1), null).interpolate(data, problem.start());
    if (!Double.isFinite(Interval.spanning(values).length())) {
      throw new InputException("u0", Message.of("predict.failed"));
    }
    Background background = Background.of(values);
    double level = background.level();
    double strength = flux.quadraticCoefficient() / (3 * equation.eps());
    // The period is cut open where the wave is quietest, and laid on the line.
    double cut = period.from() + period.length() * background.quietest() / SAMPLES;
    DoubleUnaryOperator potential =
        x ->
            x < 0 || x > period.length()
                ? 0
                : strength * (level - data.at(period.wrap(cut + x), 0, problem.start()));
    double[] samples = new double[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      samples[i] = strength * (level - values[(background.quietest() + i) % SAMPLES]);
    }
    WellMesh mesh = new WellMesh(potential, samples, period.length());
    List<Soliton> solitons = new ArrayList<>();
    for (double depth : BoundStates.of(potential, mesh.cells())) {
      if (Math.sqrt(depth) * period.length() >= LEAST_FIT) {
        solitons.add(
            new Soliton(2 * depth / strength, flux.slope(level) + 4 * equation.eps() * depth));
      }
    }
    String caveat =
        !background.isFlat()
            ? "predict.notFlat"
            : equation.nu() != 0 ? "predict.viscous" : mesh.isAdequate() ? "" : "predict.tooFine";
    return new SolitonForecast(level, solitons, caveat);
  }

  private static ScalarFlux quadraticFlux(Equation equation) {
    if (equation.isPlane() || !(equation.fluxes().get(0) instanceof ScalarFlux flux)) {
      throw new InputException("", Message.of("predict.needsLine"));
    }
    if (flux.quadraticCoefficient() == 0) {
      throw new InputException("flux", Message.of("predict.needsQuadratic"));
    }
    if (equation.source() != null) {
      throw new InputException("source", Message.of("predict.needsNoSource"));
    }
    if (equation.phaseSpeed() != null) {
      throw new InputException("dispersion", Message.of("predict.needsEps"));
    }
    if (equation.eps() == 0 || equation.beta() != 0 || equation.mu() != 0) {
      throw new InputException("eps", Message.of("predict.needsDispersion"));
    }
    return flux;
  }
}
