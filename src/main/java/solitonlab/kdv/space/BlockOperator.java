package solitonlab.kdv.space;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import solitonlab.grid.Axis;
import solitonlab.numerics.ComplexMatrix;

/** A block-diagonal matrix, acting on the spectra of a {@link CellTransform}. */
public final class BlockOperator {
  private final int modes;
  private final int blockLength;
  private final int size;
  private final int count;
  private final int modesPerMatrix;
  private final int entryStride;
  private final int vectorStride;
  private final double[] matrices;

  private BlockOperator(
      CellTransform transform,
      int size,
      int count,
      boolean alongY,
      IntFunction<ComplexMatrix> blocks) {
    this.size = size;
    this.count = count;
    modes = transform.modes();
    blockLength = 2 * transform.blockSize();
    modesPerMatrix = alongY ? transform.columns() : 1;
    entryStride = alongY ? 2 * size : 2;
    vectorStride = alongY ? 2 : 2 * size;
    int length = 2 * size * size;
    matrices = new double[count * length];
    for (int i = 0; i < count; i++) {
      store(blocks.apply(i).data(), i * length);
    }
  }

  /** From each mode's block. Rows beyond the transform's block size are dropped. */
  public static BlockOperator of(CellTransform transform, IntFunction<ComplexMatrix> blockOfMode) {
    return new BlockOperator(
        transform, transform.blockSize(), transform.modes(), false, blockOfMode);
  }

  /** An operator along one direction, 0 for x or 1 for y, that treats all its lines alike. */
  public static BlockOperator along(
      CellTransform transform, int direction, Function<Symbols, ComplexMatrix> formula) {
    Axis axis = transform.grid().axes().get(direction);
    int count = direction == 0 ? transform.columns() : axis.cells();
    List<Symbols> symbols = Symbols.of(axis, count);
    return new BlockOperator(
        transform, axis.degree(), count, direction == 1, mode -> formula.apply(symbols.get(mode)));
  }

  /** The two arrays must differ. */
  public void apply(double[] input, double[] output) {
    int length = 2 * size * size;
    int vectors = blockLength / (2 * size);
    for (int mode = 0, which = 0, uses = 0; mode < modes; mode++) {
      for (int vector = 0; vector < vectors; vector++) {
        multiply(which * length, input, output, mode * blockLength + vector * vectorStride);
      }
      if (++uses == modesPerMatrix) {
        uses = 0;
        which = which + 1 == count ? 0 : which + 1;
      }
    }
  }

  private void multiply(int matrix, double[] input, double[] output, int first) {
    if (size == 1) {
      output[first] = matrices[matrix] * input[first] - matrices[matrix + 1] * input[first + 1];
      output[first + 1] = matrices[matrix] * input[first + 1] + matrices[matrix + 1] * input[first];
      return;
    }
    for (int top = 0; top < size; top += panelHeight(top)) {
      if (panelHeight(top) == 3) {
        threeRows(matrix + 2 * size * top, input, first, output, first + top * entryStride);
      } else {
        twoRows(matrix + 2 * size * top, input, first, output, first + top * entryStride);
      }
    }
  }

  /**
   * Rows are multiplied in panels of three or two, so that each entry of the vector is read once
   * for a whole panel. Four rows make two panels of two, to leave no single row.
   */
  private int panelHeight(int top) {
    return size - top == 4 ? 2 : Math.min(3, size - top);
  }

  /** Stores a block by panels, and each panel by columns. */
  private void store(double[] block, int from) {
    int at = from;
    for (int top = 0; top < size; top += panelHeight(top)) {
      for (int column = 0; column < size; column++) {
        for (int row = top; row < top + panelHeight(top); row++) {
          matrices[at++] = block[2 * (row * size + column)];
          matrices[at++] = block[2 * (row * size + column) + 1];
        }
      }
    }
  }

  private void threeRows(int at, double[] input, int first, double[] output, int row) {
    double[] entries = matrices;
    int stride = entryStride;
    double upperRe = 0;
    double upperIm = 0;
    double middleRe = 0;
    double middleIm = 0;
    double lowerRe = 0;
    double lowerIm = 0;
    for (int i = first, k = at, end = at + 6 * size; k < end; i += stride, k += 6) {
      double re = input[i];
      double im = input[i + 1];
      double a = entries[k];
      double b = entries[k + 1];
      upperRe += a * re - b * im;
      upperIm += a * im + b * re;
      double c = entries[k + 2];
      double d = entries[k + 3];
      middleRe += c * re - d * im;
      middleIm += c * im + d * re;
      double e = entries[k + 4];
      double f = entries[k + 5];
      lowerRe += e * re - f * im;
      lowerIm += e * im + f * re;
    }
    output[row] = upperRe;
    output[row + 1] = upperIm;
    output[row + stride] = middleRe;
    output[row + stride + 1] = middleIm;
    output[row + 2 * stride] = lowerRe;
    output[row + 2 * stride + 1] = lowerIm;
  }

  private void twoRows(int at, double[] input, int first, double[] output, int row) {
    double[] entries = matrices;
    int stride = entryStride;
    double upperRe = 0;
    double upperIm = 0;
    double lowerRe = 0;
    double lowerIm = 0;
    for (int i = first, k = at, end = at + 4 * size; k < end; i += stride, k += 4) {
      double re = input[i];
      double im = input[i + 1];
      double a = entries[k];
      double b = entries[k + 1];
      upperRe += a * re - b * im;
      upperIm += a * im + b * re;
      double c = entries[k + 2];
      double d = entries[k + 3];
      lowerRe += c * re - d * im;
      lowerIm += c * im + d * re;
    }
    output[row] = upperRe;
    output[row + 1] = upperIm;
    output[row + stride] = lowerRe;
    output[row + stride + 1] = lowerIm;
  }
}
