package solitonlab.kdv.fourier;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.WaveSize;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.Flux;
import solitonlab.kdv.space.EvenModes;
import solitonlab.model.State;
import solitonlab.numerics.Vectors;

/**
 * Measures the harmonics that the flux makes beyond the last mode. They come back as false waves of
 * any length, so the highest modes alone, which may stay empty, do not give them away.
 */
public final class Aliasing {
  private final Equation equation;
  private @Nullable Grid doubled;
  private @Nullable EvenModes modes;

  public Aliasing(Equation equation) {
    this.equation = equation;
  }

  /**
   * The height of the harmonics that a direction has no room for, as a share of their field's
   * range. The flux forces mode k to about |k f̂| / (|ω| + λ |k|), where λ is its top speed.
   */
  public double share(State state, int direction) {
    Grid grid = state.grid();
    List<Axis> axes = new ArrayList<>(grid.axes());
    Axis axis = axes.get(direction);
    axes.set(direction, axis.refined(2));
    if (modes == null || doubled == null || !doubled.equals(Grid.of(axes))) {
      doubled = Grid.of(axes);
      modes = new EvenModes(doubled);
    }
    double[][] values = new double[state.values().length][];
    for (int field = 0; field < values.length; field++) {
      values[field] = grid.sample(state.values()[field], doubled.x().size(), doubled.rows());
    }
    Flux flux = equation.fluxes().get(0);
    double[][] fluxes = Vectors.copyOf(values);
    flux.evaluate(values, fluxes);
    double speed = flux.speedBound(values);
    double last = Math.PI * axis.size() / axis.side().length();
    double[] sizes = WaveSize.ofEach(values);
    double largest = 0;
    for (int field = 0; field < values.length; field++) {
      double[] forced = modes.spectrum(fluxes[field]);
      for (int i = 0; i < forced.length; i++) {
        boolean beyond = Math.abs(modes.wavenumber(i / 2, direction)) > last;
        forced[i] *=
            beyond ? response(modes.wavenumber(i / 2, 0), modes.wavenumber(i / 2, 1), speed) : 0;
      }
      largest = Math.max(largest, modes.peak(forced) / sizes[field]);
    }
    return largest;
  }

  private double response(double kx, double ky, double speed) {
    double k = kx / equation.inertia(kx, ky);
    double rate = Math.abs(equation.frequency(kx, ky)) + equation.damping(kx, ky) + speed * k;
    return rate > 0 ? k / rate : 0;
  }
}
