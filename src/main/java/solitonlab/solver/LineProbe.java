package solitonlab.solver;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.fem.Axis;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;

/** Measures how well an axis holds some functions, as a share of their range. */
final class LineProbe {
  private final List<DoubleUnaryOperator> lines;
  private final double[] places;
  private final double[][] truths;
  private final double scale;

  LineProbe(Interval side, List<DoubleUnaryOperator> lines, int probes) {
    this.lines = lines;
    places = new double[probes];
    for (int i = 0; i < probes; i++) {
      // The last probe lies just short of the seam, where a jump would be.
      places[i] = side.from() + side.length() * (i + 0.99) / probes;
    }
    truths = evaluate(places);
    scale = Scale.of(truths);
  }

  /** The largest error of interpolation. */
  double error(Axis axis) {
    double[][] nodal = evaluate(axis.nodes());
    double largest = 0;
    for (int line = 0; line < nodal.length; line++) {
      largest =
          Math.max(largest, Vectors.distance(axis.curve(nodal[line]).values(places), truths[line]));
    }
    // A jump between the probes shows only in the nodes' own roughness.
    return Math.max(
        largest / scale, axis.isFourier() ? roughness(axis, nodal) / 4 : roughness(axis, nodal));
  }

  double roughness(Axis axis) {
    return roughness(axis, evaluate(axis.nodes()));
  }

  private double roughness(Axis axis, double[][] nodal) {
    double largest = 0;
    for (double[] line : nodal) {
      largest = Math.max(largest, axis.roughness(line));
    }
    return largest / scale;
  }

  private double[][] evaluate(double[] at) {
    double[][] values = new double[lines.size()][at.length];
    for (int line = 0; line < values.length; line++) {
      for (int i = 0; i < at.length; i++) {
        values[line][i] = lines.get(line).applyAsDouble(at[i]);
      }
    }
    return values;
  }
}
