package solitonlab.grid;

import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Interval;

/**
 * The nodes along one periodic direction: degree of them in each of some equal cells. Fourier
 * points count as cells of degree 1.
 */
public abstract sealed class Axis permits ElementAxis, FourierAxis {
  private final Interval period;
  private final int cells;
  private final Element element;

  Axis(Interval period, int cells, int degree) {
    this.period = period;
    this.cells = cells;
    element = Element.of(degree);
  }

  public static Axis elements(Interval period, int cells, int degree) {
    return new ElementAxis(period, cells, degree);
  }

  public static Axis fourier(Interval period, int points) {
    return new FourierAxis(period, points);
  }

  public abstract boolean isFourier();

  /** The piecewise polynomial, or the trigonometric one, through the values at the nodes. */
  public abstract Curve curve(double[] values);

  /** An estimate, from the values alone, of the error of interpolating them on this axis. */
  public abstract double roughness(double[] values);

  public Axis withCells(int count) {
    return isFourier() ? fourier(period, count) : elements(period, count, degree());
  }

  public Interval period() {
    return period;
  }

  public int cells() {
    return cells;
  }

  public Element element() {
    return element;
  }

  public int degree() {
    return element.degree();
  }

  /** The number of distinct nodes. */
  public int size() {
    return cells * degree();
  }

  public double cellWidth() {
    return period.length() / cells;
  }

  public double node(int index) {
    int cell = index / degree();
    return period.from() + period.length() * (cell + element.node(index % degree())) / cells;
  }

  public double[] nodes() {
    double[] nodes = new double[size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = node(i);
    }
    return nodes;
  }

  /** The integral of a node's basis function: its lumped mass. */
  public double weight(int index) {
    return cellWidth() * element.weight(index % degree());
  }

  /** The wavenumber of a mode of the transform over the cells; the upper half are negative. */
  public double wavenumber(int mode) {
    return 2 * Math.PI * (2 * mode <= cells ? mode : mode - cells) / period.length();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Axis axis
        && axis.isFourier() == isFourier()
        && axis.cells == cells
        && axis.degree() == degree()
        && axis.period.equals(period);
  }

  @Override
  public final int hashCode() {
    return 31 * cells + degree();
  }
}
