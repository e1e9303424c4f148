package solitonlab.grid;

import solitonlab.numerics.Polyline;

/** The centres of equal finite volumes. */
final class CentredAxis extends Axis {
  CentredAxis(Side side, int cells) {
    super(side, cells, 1);
  }

  @Override
  public boolean isFourier() {
    return false;
  }

  @Override
  public boolean isCentred() {
    return true;
  }

  @Override
  public Axis refined(double factor) {
    return new CentredAxis(side(), (int) Math.ceil(factor * cells()));
  }

  @Override
  public int size() {
    return cells();
  }

  @Override
  public double node(int index) {
    return place(index, 0.5);
  }

  @Override
  public double weight(int index) {
    return meanCellWidth();
  }

  /** Straight between the centres, so that it never overshoots at a cliff or a wall. */
  @Override
  public Curve curve(double[] values) {
    double[] centres = nodes();
    return Curve.of(x -> Polyline.interpolate(centres, values, x), meanCellWidth() / 2);
  }

  /** An eighth of the largest second difference. */
  @Override
  public double roughness(double[] values) {
    double largest = 0;
    for (int i = 1; i + 1 < values.length; i++) {
      largest = Math.max(largest, Math.abs(values[i - 1] - 2 * values[i] + values[i + 1]));
    }
    return largest / 8;
  }
}
