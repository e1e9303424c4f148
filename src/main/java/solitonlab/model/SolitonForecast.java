package solitonlab.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Profile;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.kdv.scattering.Background;
import solitonlab.kdv.scattering.BoundStates;
import solitonlab.kdv.scattering.WellMesh;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/**
 * The solitons that inverse scattering promises. For f'' = a and data that settle to a level, each
 * bound state of -ψ'' - a (u₀ - level) ψ / (6 eps) = -κ² ψ becomes a soliton of height 12 eps κ² /
 * a and speed f'(level) + 4 eps κ².
 *
 * @param solitons the tallest first
 * @param caveat the id of a text that says why the forecast is only rough, or empty
 */
public record SolitonForecast(double level, List<Soliton> solitons, String caveat) {
  private static final int SAMPLES = 8192;

  /** A soliton with κ · length below this is wider than the domain. */
  private static final double LEAST_FIT = 2;

  /** The height is counted from the level, and is negative for a trough. */
  public record Soliton(double height, double speed) {}

  /** Throws an {@link InputException} that says why, if the theory does not cover the problem. */
  public static SolitonForecast of(Problem problem) {
    ScalarFlux flux = quadraticFlux(problem);
    Equation equation = problem.equation();
    Interval period = problem.domain().x();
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

  /** The heights of a frame's crests, or of its troughs if solitons are those, tallest first. */
  public List<Double> observed(Frame frame) {
    double sign = !solitons.isEmpty() && solitons.get(0).height() < 0 ? -1 : 1;
    double[] upright = new double[frame.grid().size()];
    Vectors.combine(upright, sign, frame.fields()[0], 0, upright);
    List<Double> heights = new ArrayList<>();
    for (Crest crest :
        Crests.of(
            new Frame(frame.time(), frame.steps(), frame.grid(), new double[][] {upright}), 0)) {
      heights.add(sign * crest.height() - level);
    }
    heights.sort((a, b) -> Double.compare(sign * b, sign * a));
    return heights;
  }

  private static ScalarFlux quadraticFlux(Problem problem) {
    Equation equation = problem.equation();
    if (equation.isPlane() || !(equation.fluxes().get(0) instanceof ScalarFlux flux)) {
      throw new InputException("", Message.of("predict.needsLine"));
    }
    if (flux.quadraticCoefficient() == 0) {
      throw new InputException("flux", Message.of("predict.needsQuadratic"));
    }
    if (equation.eps() == 0 || equation.beta() != 0 || equation.mu() != 0) {
      throw new InputException("eps", Message.of("predict.needsDispersion"));
    }
    return flux;
  }
}
