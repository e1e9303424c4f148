package solitonlab.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The nodes along one side of the domain: degree of them in each cell, and one more at the far end
 * unless the ends are joined. Fourier points count as cells of degree 1, and so do the centres of
 * finite volumes.
 */
public abstract sealed class Axis permits CentredAxis, ElementAxis, FourierAxis {
  private final Side side;
  private final int cells;
  private final Element element;

  Axis(Side side, int cells, int degree) {
    this.side = side;
    this.cells = cells;
    element = Element.of(degree);
  }

  /** Equal cells. */
  public static Axis elements(Side side, int cells, int degree) {
    return new ElementAxis(side, cells, degree);
  }

  /** Cells between these edges, which rise from one end of the side to the other. */
  public static Axis graded(Ends ends, double[] edges, int degree) {
    return new GradedAxis(ends, edges, degree);
  }

  /** The side's ends must be joined. */
  public static Axis fourier(Side side, int points) {
    return new FourierAxis(side, points);
  }

  /** Equal cells, with one node in the middle of each. The ends must not be joined. */
  public static Axis centred(Side side, int cells) {
    return new CentredAxis(side, cells);
  }

  public abstract boolean isFourier();

  public boolean isCentred() {
    return false;
  }

  /**
   * The piecewise polynomial, or the trigonometric one, through the values at the nodes. Beyond
   * ends that are not joined it is level.
   */
  public abstract Curve curve(double[] values);

  /** An estimate, from the values alone, of the error of interpolating them on this axis. */
  public abstract double roughness(double[] values);

  /** The same kind of axis with at least this many times the cells. */
  public Axis refined(double factor) {
    int count = (int) Math.ceil(factor * cells);
    return isFourier() ? fourier(side, count) : elements(side, count, degree());
  }

  /** Whether all cells have one width by construction. */
  public boolean isUniform() {
    return true;
  }

  public Side side() {
    return side;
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
    return cells * degree() + (side.isPeriodic() ? 0 : 1);
  }

  public double meanCellWidth() {
    return side.length() / cells;
  }

  public double cellWidth(int cell) {
    return meanCellWidth();
  }

  /**
   * The place at a share of the way through a cell. Cell number {@link #cells} starts at the end.
   */
  public double place(int cell, double share) {
    return side.from() + side.length() * (cell + share) / cells;
  }

  /** Both ends of every cell. */
  public double[] edges() {
    double[] edges = new double[cells + 1];
    for (int cell = 0; cell <= cells; cell++) {
      edges[cell] = place(cell, 0);
    }
    return edges;
  }

  public double node(int index) {
    return place(index / degree(), element.node(index % degree()));
  }

  public double[] nodes() {
    double[] nodes = new double[size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = node(i);
    }
    return nodes;
  }

  /** The nodes of elements, with one at the far end even if the ends are joined. */
  public double[] nodesToFarEnd() {
    double[] nodes = Arrays.copyOf(nodes(), cells * degree() + 1);
    nodes[nodes.length - 1] = side.to();
    return nodes;
  }

  /** The index of a cell's last node, which is the next cell's first. */
  public int lastNode(int cell) {
    return cell + 1 == cells && side.isPeriodic() ? 0 : (cell + 1) * degree();
  }

  /** The integral of a node's basis function: its lumped mass. */
  public double weight(int index) {
    int cell = index / degree();
    if (index % degree() != 0) {
      return cellWidth(cell) * element.weight(index % degree());
    }
    double before = cell > 0 ? cellWidth(cell - 1) : side.isPeriodic() ? cellWidth(cells - 1) : 0;
    double after = cell < cells ? cellWidth(cell) : 0;
    return (before + after) / 2 * element.weight(0);
  }

  /** The wavenumber of a mode of the transform over the cells; the upper half are negative. */
  public double wavenumber(int mode) {
    return 2 * Math.PI * (2 * mode <= cells ? mode : mode - cells) / side.length();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Axis axis
            && axis.isFourier() == isFourier()
            && axis.isCentred() == isCentred()
            && axis.isUniform() == isUniform()
            && axis.cells == cells
            && axis.degree() == degree()
            && axis.side.equals(side)
            && (isUniform() || Arrays.equals(axis.edges(), edges())));
  }

  @Override
  public final int hashCode() {
    return 31 * cells + degree();
  }
}
