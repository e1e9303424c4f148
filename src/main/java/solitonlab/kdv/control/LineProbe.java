package solitonlab.kdv.control;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.grid.Axis;
import solitonlab.grid.Side;
import solitonlab.grid.WaveSize;
import solitonlab.numerics.Vectors;

/** Measures how well an axis holds some functions, as a share of their range. */
final class LineProbe {
  /**
   * A ring of cells is turned by this share of a cell, so that no corner hides on a cell's edge.
   */
  private static final double SHIFT = 0.382;

  private final Side side;
  private final List<DoubleUnaryOperator> lines;
  private final double[] places;
  private final double[][] truths;
  private final double[] scales;

  /**
   * If the lines are sections of one field, they share its range. Otherwise each line is a field
   * with a range of its own.
   */
  LineProbe(Side side, List<DoubleUnaryOperator> lines, boolean ofOneField, int probes) {
    this.side = side;
    this.lines = lines;
    places = Arrays.copyOf(Axis.elements(side, probes, 1).nodes(), probes);
    truths = evaluate(places, 0);
    scales = ofOneField ? new double[truths.length] : WaveSize.ofEach(truths);
    if (ofOneField) {
      Arrays.fill(scales, WaveSize.of(truths));
    }
  }

  /** The largest error of interpolation. */
  double error(Axis axis) {
    double shift = side.isPeriodic() ? SHIFT * axis.meanCellWidth() : 0;
    double[][] nodal = evaluate(axis.nodes(), shift);
    double largest = 0;
    for (int line = 0; line < nodal.length; line++) {
      double[] held =
          axis.curve(nodal[line])
              .sample(side.from() - shift, side.length() / places.length, places.length);
      // A jump between the probes shows only in the nodes' own roughness.
      double error = Math.max(Vectors.distance(held, truths[line]), axis.roughness(nodal[line]));
      largest = Math.max(largest, error / scales[line]);
    }
    return largest;
  }

  private double[][] evaluate(double[] at, double shift) {
    double[][] values = new double[lines.size()][at.length];
    for (int line = 0; line < values.length; line++) {
      for (int i = 0; i < at.length; i++) {
        values[line][i] = lines.get(line).applyAsDouble(side.inside(at[i] + shift));
      }
    }
    return values;
  }
}
