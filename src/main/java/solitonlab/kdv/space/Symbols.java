package solitonlab.kdv.space;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.grid.Element;
import solitonlab.numerics.ComplexMatrix;

/**
 * The blocks of an axis's matrices for one mode of the {@link CellTransform}: M_ij = (φ_j, φ_i),
 * its row sums m_i, C_ij = (φ_j', φ_i) and K_ij = (φ_j', φ_i').
 */
public record Symbols(
    ComplexMatrix mass, ComplexMatrix lumped, ComplexMatrix gradient, ComplexMatrix stiffness) {

  /** The first count modes of an axis. */
  public static List<Symbols> of(Axis axis, int count) {
    Element element = axis.element();
    double h = axis.meanCellWidth();
    List<Symbols> modes = new ArrayList<>();
    for (int mode = 0; mode < count; mode++) {
      double angle = axis.wavenumber(mode) * h;
      Entry lumped = (a, b) -> a == b && a < element.degree() ? element.weight(a) : 0;
      modes.add(
          new Symbols(
              block(element, angle, element::mass, 1).times(h),
              block(element, angle, lumped, 1).times(h),
              block(element, angle, element::gradient, 0),
              block(element, angle, element::stiffness, 0).times(1 / h)));
    }
    return modes;
  }

  /**
   * The block of the element matrix with these entries, whose sum is the total. A cell's last node
   * is the next cell's first, ahead in phase by the angle.
   */
  private static ComplexMatrix block(Element element, double angle, Entry entry, double total) {
    if (angle == 0) {
      return meanBlock(element, entry, total);
    }
    int degree = element.degree();
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    ComplexMatrix block = new ComplexMatrix(degree, degree);
    for (int a = 0; a <= degree; a++) {
      for (int b = 0; b <= degree; b++) {
        int shift = b / degree - a / degree;
        double value = entry.at(a, b);
        block.add(a % degree, b % degree, shift == 0 ? value : value * cos, value * shift * sin);
      }
    }
    return block;
  }

  /**
   * The block of wavenumber 0, in the basis 1, φ_a - m_a. Every matrix keeps the constant apart
   * from the functions of mean zero, so the first row and column hold only the total.
   */
  private static ComplexMatrix meanBlock(Element element, Entry entry, double total) {
    int degree = element.degree();
    ComplexMatrix block = new ComplexMatrix(degree, degree);
    block.add(0, 0, total, 0);
    for (int a = 1; a < degree; a++) {
      for (int b = 1; b < degree; b++) {
        block.add(a, b, entry.at(a, b) - total * element.weight(a) * element.weight(b), 0);
      }
    }
    return block;
  }

  private interface Entry {
    double at(int a, int b);
  }
}
