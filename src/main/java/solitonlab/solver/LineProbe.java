package solitonlab.solver;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.grid.Axis;
import solitonlab.grid.WaveSize;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;

/** Measures how well an axis holds some periodic functions, as a share of their range. */
final class LineProbe {
  /** The mesh is moved by this share of a cell, so that no corner hides on a cell's edge. */
  private static final double SHIFT = 0.382;

  private final Interval side;
  private final List<DoubleUnaryOperator> lines;
  private final double[] places;
  private final double[][] truths;
  private final double scale;

  LineProbe(Interval side, List<DoubleUnaryOperator> lines, int probes) {
    this.side = side;
    this.lines = lines;
    places = Axis.elements(side, probes, 1).nodes();
    truths = evaluate(places, 0);
    scale = WaveSize.of(truths);
  }

  /** The largest error of interpolation. */
  double error(Axis axis) {
    double shift = SHIFT * axis.cellWidth();
    double[][] nodal = evaluate(axis.nodes(), shift);
    double largest = 0;
    for (int line = 0; line < nodal.length; line++) {
      double[] held =
          axis.curve(nodal[line])
              .sample(side.from() - shift, side.length() / places.length, places.length);
      // A jump between the probes shows only in the nodes' own roughness.
      largest =
          Math.max(
              largest, Math.max(Vectors.distance(held, truths[line]), axis.roughness(nodal[line])));
    }
    return largest / scale;
  }

  private double[][] evaluate(double[] at, double shift) {
    double[][] values = new double[lines.size()][at.length];
    for (int line = 0; line < values.length; line++) {
      for (int i = 0; i < at.length; i++) {
        values[line][i] = lines.get(line).applyAsDouble(side.wrap(at[i] + shift));
      }
    }
    return values;
  }
}
