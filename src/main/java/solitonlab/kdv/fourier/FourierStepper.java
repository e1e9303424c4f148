package solitonlab.kdv.fourier;

import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.kdv.control.StepCache;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.Flux;
import solitonlab.kdv.equation.NodalSource;
import solitonlab.kdv.equation.PhaseSpeed;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.kdv.space.CellTransform;
import solitonlab.model.State;
import solitonlab.model.Stepper;
import solitonlab.numerics.Vectors;

/**
 * The pseudo-spectral method: û' = L û + N(û), with L integrated exactly by ETDRK4. L includes the
 * flux's mean speed c, and N has f - c u: a ripple that swings many times in a step hardly feels N,
 * and would otherwise not be carried along. A source is part of N.
 */
public final class FourierStepper implements Stepper {
  /** The step times the largest wave speed times the largest wavenumber. */
  private static final double DEFAULT_CFL = 1;

  private final Equation equation;
  private final CellTransform transform;
  private final double cfl;
  private final @Nullable NodalSource source;

  /** By step size: each field's weights. */
  private final StepCache<ExponentialWeights[]> weights;

  /** By field and direction: the mean speed c. */
  private final double[][] meanSpeeds;

  /** By direction and mode: k / (1 + mu k²), so that N = -i Σ of this times f̂. */
  private final double[][] wavenumbers;

  /** By mode: 1 + mu k². */
  private final double[] inertias;

  private final double[] largestWavenumbers;
  private final double[][] values;
  private final double[][] fluxes;
  private final double[] fluxSpectrum;

  /** By field: û, exp(z/2) û, and the stages with their N. */
  private final double[][] spectra;

  private final double[][] decayed;
  private final double[][] early;
  private final double[][] stage;
  private final double[][][] forcings;

  /** The mean speeds are taken from this state, and stay. */
  public FourierStepper(
      Equation equation, State start, SchemeSettings settings, @Nullable NodalSource source) {
    Grid grid = start.grid();
    int fields = start.values().length;
    this.source = source;
    this.equation = equation;
    transform = new CellTransform(grid);
    cfl = settings.cfl().orElse(DEFAULT_CFL);
    int length = transform.length();
    wavenumbers = new double[equation.fluxes().size()][transform.modes()];
    largestWavenumbers = new double[wavenumbers.length];
    inertias = new double[transform.modes()];
    double[] symbol = new double[length];
    for (int mode = 0; mode < transform.modes(); mode++) {
      describe(grid, mode, symbol);
    }
    meanSpeeds = new double[fields][wavenumbers.length];
    for (int field = 0; field < fields; field++) {
      for (int direction = 0; direction < wavenumbers.length; direction++) {
        meanSpeeds[field][direction] =
            equation.fluxes().get(direction).meanSpeed(start.values(), field);
      }
    }
    weights = new StepCache<>(5.0 * length * fields, step -> weightsFor(symbol, step));
    values = new double[fields][grid.size()];
    fluxes = new double[fields][grid.size()];
    fluxSpectrum = new double[length];
    spectra = new double[fields][length];
    decayed = new double[fields][length];
    early = new double[fields][length];
    stage = new double[fields][length];
    forcings = new double[4][fields][length];
  }

  /** Fills in one mode's wavenumbers and inertia, and its L without the mean speeds. */
  private void describe(Grid grid, int mode, double[] symbol) {
    int[] indices = {mode % transform.columns(), mode / transform.columns()};
    double[] k = new double[2];
    boolean[] highest = new boolean[2];
    for (int direction = 0; direction < wavenumbers.length; direction++) {
      Axis axis = grid.axes().get(direction);
      k[direction] = axis.wavenumber(indices[direction]);
      // The highest mode is a cosine, whose odd derivatives vanish on the grid.
      highest[direction] = 2 * indices[direction] == axis.cells();
    }
    PhaseSpeed speed = equation.phaseSpeed();
    if (speed != null) {
      speed.checkedAt(Math.sqrt(k[0] * k[0] + k[1] * k[1]));
    }
    inertias[mode] = equation.inertia(k[0], k[1]);
    symbol[2 * mode] = -equation.damping(k[0], k[1]);
    symbol[2 * mode + 1] = highest[0] ? 0 : equation.frequency(k[0], k[1]);
    for (int direction = 0; direction < wavenumbers.length; direction++) {
      double scaled = highest[direction] ? 0 : k[direction] / inertias[mode];
      wavenumbers[direction][mode] = scaled;
      largestWavenumbers[direction] = Math.max(largestWavenumbers[direction], scaled);
    }
  }

  private ExponentialWeights[] weightsFor(double[] symbol, double step) {
    ExponentialWeights[] byField = new ExponentialWeights[meanSpeeds.length];
    for (int field = 0; field < byField.length; field++) {
      double[] carried = symbol.clone();
      for (int direction = 0; direction < wavenumbers.length; direction++) {
        for (int mode = 0; mode < transform.modes(); mode++) {
          carried[2 * mode + 1] -= meanSpeeds[field][direction] * wavenumbers[direction][mode];
        }
      }
      byField[field] = new ExponentialWeights(carried, step);
    }
    return byField;
  }

  @Override
  public void load(double[][] start) {
    Vectors.copy(start, values);
    for (int field = 0; field < values.length; field++) {
      transform.forward(values[field], spectra[field]);
    }
  }

  @Override
  public double[][] values() {
    return values;
  }

  @Override
  public void step(double time, double size) {
    ExponentialWeights[] w = weights.get(size);
    force(time, spectra, forcings[0]);
    for (int field = 0; field < values.length; field++) {
      multiply(decayed[field], w[field].halfDecay, spectra[field]);
      addProduct(early[field], decayed[field], w[field].halfForcing, forcings[0][field]);
    }
    toValues(early);
    force(time + size / 2, early, forcings[1]);
    for (int field = 0; field < values.length; field++) {
      addProduct(stage[field], decayed[field], w[field].halfForcing, forcings[1][field]);
    }
    toValues(stage);
    force(time + size / 2, stage, forcings[2]);
    for (int field = 0; field < values.length; field++) {
      multiply(stage[field], w[field].halfDecay, early[field]);
      Vectors.combine(early[field], 2, forcings[2][field], -1, forcings[0][field]);
      addProduct(stage[field], stage[field], w[field].halfForcing, early[field]);
    }
    toValues(stage);
    force(time + size, stage, forcings[3]);
    for (int field = 0; field < values.length; field++) {
      double[] next = spectra[field];
      multiply(next, w[field].halfDecay, decayed[field]);
      Vectors.combine(early[field], 1, forcings[1][field], 1, forcings[2][field]);
      addProduct(next, next, w[field].first, forcings[0][field]);
      addProduct(next, next, w[field].middle, early[field]);
      addProduct(next, next, w[field].last, forcings[3][field]);
    }
    toValues(spectra);
  }

  @Override
  public double stableStep() {
    return source == null ? fluxStep(values) : source.stableStep(values, cfl, this::fluxStep);
  }

  private double fluxStep(double[][] states) {
    double rate = 0;
    for (int direction = 0; direction < wavenumbers.length; direction++) {
      rate += equation.fluxes().get(direction).speedBound(states) * largestWavenumbers[direction];
    }
    return cfl / rate;
  }

  @Override
  public int order() {
    return 4;
  }

  private void toValues(double[][] state) {
    for (int field = 0; field < values.length; field++) {
      transform.inverse(state[field], values[field]);
    }
  }

  /**
   * Fills the forcing with N of a state, given as spectra. The values must hold the same state at
   * the nodes.
   */
  private void force(double time, double[][] state, double[][] forcing) {
    transport(state, forcing);
    if (source != null) {
      double[][] rates = source.at(time, values);
      for (int field = 0; field < values.length; field++) {
        transform.forward(rates[field], fluxSpectrum);
        for (int i = 0; i < fluxSpectrum.length; i++) {
          forcing[field][i] += fluxSpectrum[i] / inertias[i / 2];
        }
      }
    }
  }

  /** The fluxes' part of N. */
  private void transport(double[][] state, double[][] forcing) {
    for (int direction = 0; direction < wavenumbers.length; direction++) {
      Flux flux = equation.fluxes().get(direction);
      if (direction > 0 && flux.isConstant()) {
        continue;
      }
      flux.evaluate(values, fluxes);
      for (int field = 0; field < values.length; field++) {
        double[] term = direction == 0 ? forcing[field] : fluxSpectrum;
        transform.forward(fluxes[field], term);
        double[] k = wavenumbers[direction];
        double[] u = state[field];
        double speed = meanSpeeds[field][direction];
        for (int mode = 0; mode < k.length; mode++) {
          double re = term[2 * mode] - speed * u[2 * mode];
          term[2 * mode] = k[mode] * (term[2 * mode + 1] - speed * u[2 * mode + 1]);
          term[2 * mode + 1] = -k[mode] * re;
        }
        if (direction > 0) {
          Vectors.combine(forcing[field], 1, forcing[field], 1, term);
        }
      }
    }
  }

  private static void multiply(double[] result, double[] a, double[] b) {
    for (int i = 0; i < result.length; i += 2) {
      double re = a[i] * b[i] - a[i + 1] * b[i + 1];
      double im = a[i] * b[i + 1] + a[i + 1] * b[i];
      result[i] = re;
      result[i + 1] = im;
    }
  }

  private static void addProduct(double[] result, double[] base, double[] a, double[] b) {
    for (int i = 0; i < result.length; i += 2) {
      double re = base[i] + (a[i] * b[i] - a[i + 1] * b[i + 1]);
      double im = base[i + 1] + (a[i] * b[i + 1] + a[i + 1] * b[i]);
      result[i] = re;
      result[i + 1] = im;
    }
  }
}
