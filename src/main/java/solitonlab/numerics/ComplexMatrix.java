package solitonlab.numerics;

import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_ZDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_ZDRM;
import org.ejml.dense.row.mult.MatrixMatrixMult_ZDRM;

/** A small dense complex matrix, so that formulas in EJML's matrices read as formulas. */
public final class ComplexMatrix {
  private final ZMatrixRMaj entries;

  public ComplexMatrix(int rows, int columns) {
    entries = new ZMatrixRMaj(rows, columns);
  }

  public int rows() {
    return entries.numRows;
  }

  /** Row by row, the real part and then the imaginary one. */
  public double[] data() {
    return entries.data;
  }

  public void add(int row, int column, double real, double imaginary) {
    entries.data[2 * (row * entries.numCols + column)] += real;
    entries.data[2 * (row * entries.numCols + column) + 1] += imaginary;
  }

  /** Adds factor · block at a place counted in blocks of that size. */
  public void addBlock(int blockRow, int blockColumn, double factor, ComplexMatrix block) {
    addBlock(blockRow, blockColumn, factor, 0, block);
  }

  private void addBlock(int blockRow, int blockColumn, double re, double im, ComplexMatrix block) {
    int size = block.rows();
    double[] from = block.data();
    double[] to = data();
    for (int row = 0, i = 0; row < size; row++) {
      int o = 2 * ((blockRow * size + row) * entries.numCols + blockColumn * size);
      for (int column = 0; column < size; column++, i += 2, o += 2) {
        to[o] += re * from[i] - im * from[i + 1];
        to[o + 1] += re * from[i + 1] + im * from[i];
      }
    }
  }

  /** Adds factor · outer ⊗ inner. */
  public void addKronecker(double factor, ComplexMatrix outer, ComplexMatrix inner) {
    double[] data = outer.data();
    for (int row = 0, i = 0; row < outer.rows(); row++) {
      for (int column = 0; column < outer.rows(); column++, i += 2) {
        addBlock(row, column, factor * data[i], factor * data[i + 1], inner);
      }
    }
  }

  public ComplexMatrix plus(double factor, ComplexMatrix other) {
    ComplexMatrix sum = new ComplexMatrix(rows(), entries.numCols);
    Vectors.combine(sum.data(), 1, data(), factor, other.data());
    return sum;
  }

  public ComplexMatrix times(double factor) {
    return new ComplexMatrix(rows(), entries.numCols).plus(factor, this);
  }

  public ComplexMatrix times(ComplexMatrix other) {
    ComplexMatrix product = new ComplexMatrix(rows(), other.entries.numCols);
    MatrixMatrixMult_ZDRM.mult_small(entries, other.entries, product.entries);
    return product;
  }

  public ComplexMatrix leftColumns(int count) {
    ComplexMatrix part = new ComplexMatrix(rows(), count);
    for (int row = 0; row < rows(); row++) {
      System.arraycopy(data(), 2 * row * entries.numCols, part.data(), 2 * row * count, 2 * count);
    }
    return part;
  }

  /** this⁻¹ right, by LU factorisation with pivoting. */
  public ComplexMatrix solve(ComplexMatrix right) {
    LinearSolverLu_ZDRM solver = new LinearSolverLu_ZDRM(new LUDecompositionAlt_ZDRM());
    ComplexMatrix solution = new ComplexMatrix(rows(), right.entries.numCols);
    solver.setA(entries);
    solver.solve(right.entries, solution.entries);
    return solution;
  }
}
