package solitonlab.kdv.space;

import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.numerics.Fft;
import solitonlab.numerics.RealFft;

/**
 * The Fourier transform over the cells, which makes every matrix of a uniform periodic mesh block
 * diagonal. A spectrum holds, for each mode, one complex number for each node of a cell. Modes run
 * over half the wavenumbers of x, fastest, and all those of y.
 *
 * <p>At wavenumber 0 the coordinates along that axis are the weighted mean and the differences from
 * the cell's first node. The mass is then one coordinate, which no operator touches.
 */
public final class CellTransform {
  private final Grid grid;
  private final int degree;
  private final int blockSize;
  private final int columns;
  private final int rows;
  private final RealFft alongX;
  private final @Nullable Fft alongY;
  private final double[] between;
  private final double[] copy;

  public CellTransform(Grid grid) {
    for (Axis axis : grid.axes()) {
      if (!axis.isUniform() || !axis.side().isPeriodic()) {
        throw new IllegalArgumentException("The transform needs equal cells and joined ends");
      }
    }
    this.grid = grid;
    Axis y = grid.y();
    degree = grid.x().degree();
    blockSize = y == null ? degree : degree * degree;
    columns = grid.x().cells() / 2 + 1;
    rows = y == null ? 1 : y.cells();
    alongX = new RealFft(grid.x().cells(), degree, 2 * blockSize);
    alongY = y == null ? null : Fft.of(rows, columns * blockSize);
    between = new double[y == null ? 0 : 2 * columns * rows * blockSize];
    copy = new double[y == null ? 2 * degree : between.length];
  }

  public Grid grid() {
    return grid;
  }

  /** The number of modes along x. Mode m has x mode m % columns and y mode m / columns. */
  public int columns() {
    return columns;
  }

  public int modes() {
    return columns * rows;
  }

  public int blockSize() {
    return blockSize;
  }

  /** The length of a spectrum's array. */
  public int length() {
    return 2 * modes() * blockSize;
  }

  public void forward(double[] values, double[] spectrum) {
    if (alongY == null) {
      alongX.forward(values, 0, spectrum, 0);
      toMean(spectrum, 0, 2);
      return;
    }
    for (int row = 0; row < grid.rows(); row++) {
      int start = rowStart(row / degree, row % degree);
      alongX.forward(values, row * grid.x().size(), between, start);
      toMean(between, start, 2);
    }
    alongY.transform(between, spectrum);
    double scale = 1.0 / rows;
    for (int i = 0; i < spectrum.length; i++) {
      spectrum[i] *= scale;
    }
    for (int i = 0; i < 2 * degree * columns; i++) {
      toMean(spectrum, columnStart(i), 2 * degree);
    }
  }

  public void inverse(double[] spectrum, double[] values) {
    System.arraycopy(spectrum, 0, copy, 0, copy.length);
    if (alongY == null) {
      fromMean(spectrum, 0, 2);
      alongX.inverse(spectrum, 0, values, 0);
      System.arraycopy(copy, 0, spectrum, 0, copy.length);
      return;
    }
    for (int i = 0; i < 2 * degree * columns; i++) {
      fromMean(copy, columnStart(i), 2 * degree);
    }
    // The forward transform is the inverse one, read backwards.
    alongY.transform(copy, between);
    for (int row = 0; row < grid.rows(); row++) {
      int start = rowStart((rows - row / degree) % rows, row % degree);
      fromMean(between, start, 2);
      alongX.inverse(between, start, values, row * grid.x().size());
    }
  }

  private int rowStart(int cell, int node) {
    return 2 * (cell * columns * blockSize + node * degree);
  }

  /** The start of the i-th real sequence along y within the modes of y wavenumber 0. */
  private int columnStart(int i) {
    return 2 * blockSize * (i / (2 * degree)) + i % (2 * degree);
  }

  private void toMean(double[] data, int first, int stride) {
    double base = data[first];
    for (int a = 1; a < degree; a++) {
      data[first + a * stride] -= base;
      data[first] += grid.x().element().weight(a) * data[first + a * stride];
    }
  }

  private void fromMean(double[] data, int first, int stride) {
    for (int a = 1; a < degree; a++) {
      data[first] -= grid.x().element().weight(a) * data[first + a * stride];
    }
    for (int a = 1; a < degree; a++) {
      data[first + a * stride] += data[first];
    }
  }
}
