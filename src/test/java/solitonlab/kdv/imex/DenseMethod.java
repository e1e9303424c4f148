package solitonlab.kdv.imex;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import solitonlab.grid.Axis;
import solitonlab.grid.Curve;
import solitonlab.grid.Grid;
import solitonlab.kdv.equation.Equation;
import solitonlab.numerics.Quadrature;

/** The method written out with EJML's dense matrices, sharing only its tableaux with the solver. */
final class DenseMethod {
  /** An axis's assembled matrices. */
  record Line(DMatrixRMaj mass, DMatrixRMaj gradient, DMatrixRMaj stiffness) {
    /** Integrates products of the basis functions, as the axis draws them. */
    static Line of(Axis axis) {
      int size = axis.size();
      Quadrature rule = Quadrature.gauss(axis.degree() + 1);
      int points = axis.cells() * rule.points().length;
      DMatrixRMaj values = new DMatrixRMaj(points, size);
      DMatrixRMaj slopes = new DMatrixRMaj(points, size);
      for (int node = 0; node < size; node++) {
        double[] unit = new double[size];
        unit[node] = 1;
        Curve basis = axis.curve(unit);
        for (int i = 0; i < points; i++) {
          int q = i % rule.points().length;
          int cell = i / rule.points().length;
          double x = axis.side().from() + axis.meanCellWidth() * (cell + rule.points()[q]);
          double root = Math.sqrt(axis.meanCellWidth() * rule.weights()[q]);
          values.set(i, node, root * basis.value(x));
          slopes.set(i, node, root * basis.slope(x));
        }
      }
      return new Line(
          times(transpose(values), values),
          times(transpose(values), slopes),
          times(transpose(slopes), slopes));
    }
  }

  private final Equation equation;
  private final DMatrixRMaj mass;
  private final DMatrixRMaj inertia;
  private final DMatrixRMaj dispersion;
  private final List<DMatrixRMaj> gradients;

  DenseMethod(Equation equation, Grid grid, double c) {
    this.equation = equation;
    Line x = Line.of(grid.x());
    double eps = Math.abs(equation.eps());
    DMatrixRMaj b = coupling(x, equation, c);
    DMatrixRMaj fifth =
        times(x.stiffness, solve(x.mass, times(x.gradient, solve(x.mass, x.stiffness))));
    DMatrixRMaj g =
        sum(
            eps,
            times(b, solve(slopeMass(x, equation, c), b)),
            eps * c + equation.nu(),
            x.stiffness);
    g = sum(1, g, equation.beta(), fifth);
    if (grid.y() == null) {
      mass = x.mass;
      inertia = sum(equation.mu(), x.stiffness, 0, x.mass);
      dispersion = g;
      gradients = List.of(x.gradient);
      return;
    }
    Line y = Line.of(grid.y());
    DMatrixRMaj s = times(transpose(y.gradient), solve(y.mass, y.gradient));
    mass = kronecker(y.mass, x.mass);
    inertia = mass.createLike();
    DMatrixRMaj across = sum(eps * c + equation.nu(), y.stiffness, -eps * c, s);
    dispersion =
        sum(
            1,
            sum(1, kronecker(y.mass, g), -equation.eps(), kronecker(s, x.gradient)),
            1,
            kronecker(across, x.mass));
    gradients = List.of(kronecker(y.mass, x.gradient), kronecker(y.gradient, x.mass));
  }

  /** B = cC - K. */
  static DMatrixRMaj coupling(Line x, Equation equation, double c) {
    return sum(equation.eps() < 0 ? -c : c, x.gradient, -1, x.stiffness);
  }

  /** Z = cM + C. */
  static DMatrixRMaj slopeMass(Line x, Equation equation, double c) {
    return sum(c, x.mass, equation.eps() < 0 ? -1 : 1, x.gradient);
  }

  /** One unlimited step in the Butcher form, not the incremental one. */
  double[] step(Tableau tableau, double[] start, double size) {
    DMatrixRMaj time = sum(1, mass, 1, inertia);
    List<DMatrixRMaj> stages = new ArrayList<>(List.of(new DMatrixRMaj(start)));
    for (int row = 0; row < tableau.stages(); row++) {
      DMatrixRMaj right = times(time, stages.get(0));
      for (int k = 0; k <= row; k++) {
        right = sum(1, right, -size * tableau.explicit()[row][k], divergence(stages.get(k)));
        right = sum(1, right, -size * tableau.implicit()[row][k], times(dispersion, stages.get(k)));
      }
      double diagonal = tableau.isImplicit(row) ? tableau.implicit()[row][row + 1] : 0;
      stages.add(solve(sum(1, time, size * diagonal, dispersion), right));
    }
    return stages.get(tableau.stages()).data;
  }

  private DMatrixRMaj divergence(DMatrixRMaj u) {
    DMatrixRMaj total = u.createLike();
    for (int direction = 0; direction < gradients.size(); direction++) {
      DMatrixRMaj f = u.createLike();
      equation.fluxes().get(direction).evaluate(new double[][] {u.data}, new double[][] {f.data});
      CommonOps_DDRM.multAdd(gradients.get(direction), f, total);
    }
    return total;
  }

  static DMatrixRMaj sum(double a, DMatrixRMaj x, double b, DMatrixRMaj y) {
    return CommonOps_DDRM.add(a, x, b, y, x.createLike());
  }

  static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.mult(a, b, new DMatrixRMaj(a.numRows, b.numCols));
  }

  static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
    DMatrixRMaj x = b.createLike();
    assertTrue(CommonOps_DDRM.solve(a, b, x));
    return x;
  }

  private static DMatrixRMaj transpose(DMatrixRMaj a) {
    return CommonOps_DDRM.transpose(a, null);
  }

  private static DMatrixRMaj kronecker(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.kron(a, b, null);
  }
}
