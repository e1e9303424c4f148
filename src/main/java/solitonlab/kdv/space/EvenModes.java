package solitonlab.kdv.space;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.numerics.Interval;

/**
 * The Fourier modes of functions on a grid with joined ends, from as many evenly spaced samples as
 * the grid has nodes.
 */
public final class EvenModes {
  private final Grid grid;
  private final Grid even;
  private final CellTransform transform;

  public EvenModes(Grid grid) {
    this.grid = grid;
    List<Axis> axes = new ArrayList<>();
    for (Axis axis : grid.axes()) {
      axes.add(Axis.fourier(axis.side(), axis.size()));
    }
    even = Grid.of(axes);
    transform = new CellTransform(even);
  }

  public int count() {
    return transform.modes();
  }

  /** Along x (0) or y (1). A line has none along y. */
  public double wavenumber(int mode, int direction) {
    Axis axis = direction == 0 ? even.x() : even.y();
    int columns = transform.columns();
    return axis == null ? 0 : axis.wavenumber(direction == 0 ? mode % columns : mode / columns);
  }

  /** A real and an imaginary part for each mode. */
  public double[] spectrum(double[] values) {
    double[] spectrum = new double[transform.length()];
    transform.forward(grid.sample(values, grid.x().size(), grid.rows()), spectrum);
    return spectrum;
  }

  /** The largest absolute value of the function with this spectrum. */
  public double peak(double[] spectrum) {
    double[] values = new double[grid.size()];
    transform.inverse(spectrum, values);
    return Interval.spanning(values).magnitude();
  }
}
