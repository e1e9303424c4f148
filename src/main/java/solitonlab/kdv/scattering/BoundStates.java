package solitonlab.kdv.scattering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.ejml.dense.row.decomposition.hessenberg.TridiagonalDecompositionHouseholder_DDRM;
import solitonlab.grid.Element;
import solitonlab.numerics.Interval;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** The eigenvalues -κ² of -ψ'' + V ψ, by spectral elements with a lumped mass. */
public final class BoundStates {
  private BoundStates() {}

  /** Each κ², largest first. */
  public static List<Double> of(DoubleUnaryOperator potential, List<Interval> cells) {
    SymmetricQRAlgorithmDecomposition_DDRM solver =
        new SymmetricQRAlgorithmDecomposition_DDRM(
            new TridiagonalDecompositionHouseholder_DDRM(), false);
    if (!solver.decompose(matrix(potential, cells))) {
      throw new InputException("u0", Message.of("predict.failed"));
    }
    List<Double> depths = new ArrayList<>();
    for (int i = 0; i < solver.getNumberOfEigenvalues(); i++) {
      double value = solver.getEigenvalue(i).real;
      if (value < 0) {
        depths.add(-value);
      }
    }
    depths.sort((a, b) -> Double.compare(b, a));
    return depths;
  }

  /** m^(-1/2) (K + m V) m^(-1/2), which is symmetric. */
  private static DMatrixRMaj matrix(DoubleUnaryOperator potential, List<Interval> cells) {
    Element element = WellMesh.ELEMENT;
    int degree = element.degree();
    int size = cells.size() * degree + 1;
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    double[] masses = new double[size];
    for (int cell = 0; cell < cells.size(); cell++) {
      Interval span = cells.get(cell);
      for (int a = 0; a <= degree; a++) {
        int row = cell * degree + a;
        double mass = span.length() * (a % degree == 0 ? element.weight(0) / 2 : element.weight(a));
        masses[row] += mass;
        matrix.data[row * size + row] +=
            mass * potential.applyAsDouble(span.from() + span.length() * element.node(a));
        for (int b = 0; b <= degree; b++) {
          matrix.data[row * size + cell * degree + b] += element.stiffness(a, b) / span.length();
        }
      }
    }
    for (int i = 0; i < matrix.data.length; i++) {
      matrix.data[i] /= Math.sqrt(masses[i / size] * masses[i % size]);
    }
    return matrix;
  }
}
