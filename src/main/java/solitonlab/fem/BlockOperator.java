package solitonlab.fem;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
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
      System.arraycopy(blocks.apply(i).data(), 0, matrices, i * length, length);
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

  /** Takes two rows at a time, which halves the reads of the vector. */
  private void multiply(int matrix, double[] input, double[] output, int first) {
    double[] entries = matrices;
    int stride = entryStride;
    int rowLength = 2 * size;
    int end = first + size * stride;
    int at = matrix;
    int row = first;
    for (; row + stride < end; row += 2 * stride, at += rowLength) {
      double upperRe = 0;
      double upperIm = 0;
      double lowerRe = 0;
      double lowerIm = 0;
      for (int i = first; i < end; i += stride, at += 2) {
        double re = input[i];
        double im = input[i + 1];
        double a = entries[at];
        double b = entries[at + 1];
        double c = entries[at + rowLength];
        double d = entries[at + rowLength + 1];
        upperRe += a * re - b * im;
        upperIm += a * im + b * re;
        lowerRe += c * re - d * im;
        lowerIm += c * im + d * re;
      }
      output[row] = upperRe;
      output[row + 1] = upperIm;
      output[row + stride] = lowerRe;
      output[row + stride + 1] = lowerIm;
    }
    if (row < end) {
      double sumRe = 0;
      double sumIm = 0;
      for (int i = first; i < end; i += stride, at += 2) {
        sumRe += entries[at] * input[i] - entries[at + 1] * input[i + 1];
        sumIm += entries[at] * input[i + 1] + entries[at + 1] * input[i];
      }
      output[row] = sumRe;
      output[row + 1] = sumIm;
    }
  }
}
