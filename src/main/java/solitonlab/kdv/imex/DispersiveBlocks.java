package solitonlab.kdv.imex;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.space.CellTransform;
import solitonlab.kdv.space.Symbols;
import solitonlab.numerics.ComplexMatrix;

/**
 * The paper's operator G (sections 3.3.2 and 4.2), as one small block for each mode. With the
 * penalty c, B = cC - K and Z = cM + C, the auxiliary z ≈ u_x solves Z z = B u, and G u = |eps| (B
 * z + cK u) + nu K u + beta K M⁻¹ C M⁻¹ K u. For a negative eps, -C stands for C in B and Z;
 * otherwise the penalty would feed energy in.
 *
 * <p>T = M + mu K is the matrix of the time derivative. Euler-IMEX has the lumped mass for its M,
 * as the paper's stability theorem requires.
 */
final class DispersiveBlocks {
  private final Equation equation;
  private final double penalty;
  private final boolean lumped;
  private final List<Symbols> columns;
  private final List<Symbols> rows;

  /** In 2D: G_x for each mode of x, and S = Cᵀ M⁻¹ C for each mode of y. */
  private final List<ComplexMatrix> alongX = new ArrayList<>();

  private final List<ComplexMatrix> alongY = new ArrayList<>();

  DispersiveBlocks(Equation equation, CellTransform transform, double penalty, boolean lumped) {
    this.equation = equation;
    this.penalty = penalty;
    this.lumped = lumped;
    Axis y = transform.grid().y();
    columns = Symbols.of(transform.grid().x(), transform.columns());
    rows = y == null ? List.of() : Symbols.of(y, y.cells());
    for (Symbols row : rows) {
      alongY.add(row.gradient().times(row.mass().solve(row.gradient())).times(-1));
    }
    for (int mode = 0; y != null && mode < columns.size(); mode++) {
      Symbols x = columns.get(mode);
      ComplexMatrix b = coupling(x);
      alongX.add(direct(x).plus(Math.abs(equation.eps()), b.times(slopeMass(x).solve(b))));
    }
  }

  /**
   * (T + weight G)⁻¹ weight G for one mode. On a line, the rows of the auxiliaries follow below it.
   */
  ComplexMatrix correction(int mode, double weight) {
    return rows.isEmpty()
        ? lineCorrection(columns.get(mode), weight)
        : planeCorrection(mode, weight);
  }

  /** T⁻¹ mu K, the share of a prediction that BBM's inertia holds back. */
  ComplexMatrix inertia(int mode) {
    Symbols x = columns.get(mode);
    return timeMatrix(x).solve(x.stiffness().times(equation.mu()));
  }

  /** Solves for u and its auxiliaries together: forming G would cost digits on a fine mesh. */
  private ComplexMatrix lineCorrection(Symbols x, double weight) {
    int size = x.mass().rows();
    int unknowns = equation.beta() == 0 ? 2 : 4;
    ComplexMatrix system = new ComplexMatrix(unknowns * size, unknowns * size);
    system.addBlock(0, 0, weight, direct(x));
    system.addBlock(0, 1, weight * Math.abs(equation.eps()), coupling(x));
    system.addBlock(1, 0, -1, coupling(x));
    system.addBlock(1, 1, 1, slopeMass(x));
    if (equation.beta() != 0) {
      // The unknowns are u, z, w and r, with M w = K u and M r = C w.
      system.addBlock(0, 3, weight * equation.beta(), x.stiffness());
      system.addBlock(2, 0, -1, x.stiffness());
      system.addBlock(2, 2, 1, x.mass());
      system.addBlock(3, 2, -1, x.gradient());
      system.addBlock(3, 3, 1, x.mass());
    }
    ComplexMatrix right = system.leftColumns(size);
    system.addBlock(0, 0, 1, timeMatrix(x));
    return system.solve(right);
  }

  /**
   * With the auxiliary for u_y eliminated, G = G_x ⊗ M_y - eps C_x ⊗ S + |eps| c M_x ⊗ (K_y - S) +
   * nu M_x ⊗ K_y.
   */
  private ComplexMatrix planeCorrection(int mode, double weight) {
    Symbols x = columns.get(mode % columns.size());
    Symbols y = rows.get(mode / columns.size());
    ComplexMatrix s = alongY.get(mode / columns.size());
    double damping = Math.abs(equation.eps()) * penalty;
    int size = x.mass().rows() * y.mass().rows();
    ComplexMatrix right = new ComplexMatrix(size, size);
    right.addKronecker(weight, y.mass(), alongX.get(mode % columns.size()));
    right.addKronecker(-weight * equation.eps(), s, x.gradient());
    right.addKronecker(
        weight, y.stiffness().times(damping + equation.nu()).plus(-damping, s), x.mass());
    ComplexMatrix system = right.times(1);
    system.addKronecker(1, timeMatrix(y), timeMatrix(x));
    return system.solve(right);
  }

  private ComplexMatrix timeMatrix(Symbols axis) {
    return (lumped ? axis.lumped() : axis.mass()).plus(equation.mu(), axis.stiffness());
  }

  /** (|eps| c + nu) K, the part of G that needs no auxiliary. */
  private ComplexMatrix direct(Symbols x) {
    return x.stiffness().times(Math.abs(equation.eps()) * penalty + equation.nu());
  }

  /** B = cC - K. */
  private ComplexMatrix coupling(Symbols x) {
    return x.gradient().times(mirror() * penalty).plus(-1, x.stiffness());
  }

  /** Z = cM + C. */
  private ComplexMatrix slopeMass(Symbols x) {
    return x.mass().times(penalty).plus(mirror(), x.gradient());
  }

  private double mirror() {
    return equation.eps() < 0 ? -1 : 1;
  }
}
