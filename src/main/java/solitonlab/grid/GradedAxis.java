package solitonlab.grid;

import solitonlab.numerics.Bisection;

/** A mesh of continuous elements whose cells differ in width. */
final class GradedAxis extends ElementAxis {
  private final double[] edges;

  GradedAxis(Ends ends, double[] edges, int degree) {
    super(new Side(edges[0], edges[edges.length - 1], ends), edges.length - 1, degree);
    this.edges = edges.clone();
  }

  /** Splits every cell, so that each edge stays one. */
  @Override
  public Axis refined(double factor) {
    int parts = (int) Math.ceil(factor);
    double[] finer = new double[parts * cells() + 1];
    for (int i = 0; i < finer.length; i++) {
      finer[i] = place(i / parts, (double) (i % parts) / parts);
    }
    return new GradedAxis(side().ends(), finer, degree());
  }

  @Override
  public boolean isUniform() {
    return false;
  }

  @Override
  public double cellWidth(int cell) {
    return edges[cell + 1] - edges[cell];
  }

  @Override
  public double place(int cell, double share) {
    return share == 0 ? edges[cell] : edges[cell] + share * cellWidth(cell);
  }

  @Override
  double position(double x) {
    double inside = side().inside(x);
    int cell = Bisection.gapAt(edges, inside);
    return cell + (inside - edges[cell]) / cellWidth(cell);
  }
}
