package solitonlab.kdv;

import java.util.function.DoubleBinaryOperator;
import solitonlab.grid.Grid;
import solitonlab.grid.WaveSize;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.NodalSource;
import solitonlab.kdv.imex.Tableau;
import solitonlab.kdv.space.EvenModes;
import solitonlab.model.State;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Vectors;

/**
 * Foresees what a run will lose of its data. Short waves swing fast, and a step that is too long
 * for them damps them or puts them out of phase.
 */
final class FastWaves {
  /** A loss of this share of a field's range is worth a warning. */
  static final double VISIBLE_LOSS = 5e-3;

  /** Once the loss is visible anyway, it may grow by this factor to save work. */
  private static final double SACRIFICE = 1.5;

  /**
   * A picture that loses this much is only roughly right at any price, so no work is spent on it.
   */
  private static final double HOPELESS = 0.02;

  /** Viscosity may hide at the end what was lost before, so this share of the run counts too. */
  private static final double EARLY = 0.1;

  private final double horizon;
  private final EvenModes modes;
  private final double[] sizes;
  private final double[] dampings;

  /** By field, and then by mode. */
  private final double[][] spectra;

  private final double[][] frequencies;

  FastWaves(Equation equation, State start, double horizon) {
    Grid grid = start.grid();
    double[][] data = start.values();
    this.horizon = horizon;
    modes = new EvenModes(grid);
    sizes = WaveSize.ofEach(data);
    dampings = new double[modes.count()];
    for (int mode = 0; mode < dampings.length; mode++) {
      dampings[mode] = equation.damping(modes.wavenumber(mode, 0), modes.wavenumber(mode, 1));
    }
    double[][] fluxes = Vectors.copyOf(data);
    equation.fluxes().get(0).evaluate(data, fluxes);
    NodalSource source = NodalSource.of(equation, start);
    double[][] sources =
        source == null ? new double[data.length][grid.size()] : source.at(start.time(), data);
    spectra = new double[data.length][];
    frequencies = new double[data.length][];
    for (int field = 0; field < data.length; field++) {
      spectra[field] = modes.spectrum(data[field]);
      frequencies[field] =
          frequencies(
              equation,
              spectra[field],
              modes.spectrum(fluxes[field]),
              modes.spectrum(sources[field]));
    }
  }

  /**
   * The height of what a scheme's steps of this size get wrong, as a share of its field's range.
   */
  double loss(Tableau tableau, double step) {
    return height((damping, frequency) -> lostShare(tableau, damping, frequency, step));
  }

  /**
   * A step in which no visible wave turns its phase by more than two radians, or infinity if that
   * would be shorter than the least allowed.
   */
  double followingStep(double least) {
    for (double step = horizon; step > least; step /= Math.sqrt(2)) {
      double fastest = 2 / step;
      if (height((damping, frequency) -> frequency > fastest ? 1 : 0) < VISIBLE_LOSS) {
        return step;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The longest step that loses nothing visible, or infinity if no affordable one does. */
  double faithfulStep(Tableau tableau, double affordable) {
    if (loss(tableau, affordable) > VISIBLE_LOSS) {
      return Double.POSITIVE_INFINITY;
    }
    double step = horizon / 16;
    while (step > affordable && loss(tableau, step) > VISIBLE_LOSS) {
      step /= 2;
    }
    return Math.max(step, affordable);
  }

  /** The shortest step worth its cost: if even the affordable one loses much, a longer one. */
  double worthwhileStep(Tableau tableau, double affordable) {
    double least = loss(tableau, affordable);
    if (least > HOPELESS) {
      return horizon;
    }
    double step = affordable;
    while (least > VISIBLE_LOSS
        && 2 * step < horizon
        && loss(tableau, 2 * step) < SACRIFICE * least) {
      step *= 2;
    }
    return step;
  }

  /**
   * The height of the wave that is left when each mode of the data is multiplied by a weight, as a
   * share of its field's range. The weight is given the mode's damping and frequency.
   */
  private double height(DoubleBinaryOperator weight) {
    double largest = 0;
    for (int field = 0; field < spectra.length; field++) {
      double[] part = spectra[field].clone();
      for (int mode = 0; mode < dampings.length; mode++) {
        double share = weight.applyAsDouble(dampings[mode], frequencies[field][mode]);
        part[2 * mode] *= share;
        part[2 * mode + 1] *= share;
      }
      largest = Math.max(largest, modes.peak(part) / sizes[field]);
    }
    return largest;
  }

  /**
   * How fast each mode's phase turns: the lesser of the free frequency |ω| and |û_t / û|, where û_t
   * = i (ω û - k f̂) + Ŝ. A mode that is part of a soliton turns far more slowly than a free one.
   */
  private double[] frequencies(Equation equation, double[] u, double[] flux, double[] source) {
    double[] rates = new double[modes.count()];
    for (int mode = 0; mode < rates.length; mode++) {
      double kx = modes.wavenumber(mode, 0);
      double ky = modes.wavenumber(mode, 1);
      double free = equation.frequency(kx, ky);
      double inertia = equation.inertia(kx, ky);
      double k = kx / inertia;
      int re = 2 * mode;
      double change =
          Elementary.hypot(
              free * u[re] - k * flux[re] + source[re + 1] / inertia,
              free * u[re + 1] - k * flux[re + 1] - source[re] / inertia);
      double own = change / Elementary.hypot(u[re], u[re + 1]);
      rates[mode] = own < Math.abs(free) ? own : Math.abs(free);
    }
    return rates;
  }

  /**
   * About |R(z)ⁿ - exp(nz)| after the run's n steps, for the stability function R and z = τ (iω -
   * damping). It is never more than what viscosity leaves of the mode.
   */
  private double lostShare(Tableau tableau, double damping, double frequency, double step) {
    double[] gain = tableau.gain(-damping * step, frequency * step);
    double decay = Math.log(Elementary.hypot(gain[0], gain[1])) / step + damping;
    double lag = Math.atan2(gain[1], gain[0]) / step - frequency;
    double drift = Elementary.hypot(decay, lag);
    return Math.max(
        Math.exp(-damping * horizon) * Math.min(1, drift * horizon),
        Math.exp(-damping * EARLY * horizon) * Math.min(1, drift * EARLY * horizon));
  }
}
