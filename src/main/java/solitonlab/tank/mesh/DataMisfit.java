package solitonlab.tank.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.grid.Axis;
import solitonlab.grid.Curve;
import solitonlab.grid.Ends;
import solitonlab.numerics.Interval;
import solitonlab.tank.setup.Survey;
import solitonlab.tank.setup.Tank;

/** How well a mesh holds a tank's formulas, away from their corners and from dry land. */
final class DataMisfit {
  /** The bed's error is measured against so many local depths, and the water's against the wave. */
  private static final double BED_ALLOWANCE = 4;

  private final Survey survey;
  private final List<Double> corners;
  private final boolean rough;

  private final List<Datum> data = new ArrayList<>();

  /**
   * A formula, its values at the survey's places, and what an error at each is measured against.
   */
  private record Datum(DoubleUnaryOperator formula, double[] truths, double[] sizes) {}

  DataMisfit(Survey survey, List<Double> corners, boolean rough) {
    this.survey = survey;
    this.corners = corners;
    this.rough = rough;
    Tank tank = survey.tank();

    double wave = Math.max(survey.amplitude(), 1e-9 * survey.depth());
    add(tank::surfaceAtStart, depth -> wave);
    add(survey::displacement, depth -> wave);
    add(survey::pressure, depth -> wave);
    add(survey::sharpestPressure, depth -> wave);
    add(tank::velocityAtStart, depth -> wave * Math.sqrt(tank.physics().gravity() / depth));
    add(tank::bedAtStart, depth -> BED_ALLOWANCE * depth);
  }

  /** Whether the water starts with a kink or a jump. */
  boolean isRough() {
    return rough;
  }

  double on(double[] edges, int degree) {
    Axis axis = Axis.graded(Ends.WALLS, edges, degree);
    double[] places = survey.places();
    boolean[] smooth = awayFromCorners(edges);
    double largest = 0;
    for (Datum datum : data) {
      double[] nodal = axis.nodes();
      for (int i = 0; i < nodal.length; i++) {
        nodal[i] = datum.formula().applyAsDouble(nodal[i]);
      }
      Curve held = axis.curve(nodal);
      for (int i = 0; i < places.length; i++) {
        double error = Math.abs(held.value(places[i]) - datum.truths()[i]) / datum.sizes()[i];
        largest = smooth[i] && error > largest ? error : largest;
      }
    }
    return largest;
  }

  /** By place of the survey: whether its cell is wet, and no corner touches it. */
  private boolean[] awayFromCorners(double[] edges) {
    double[] places = survey.places();
    double spacing = places[1] - places[0];
    boolean[] smooth = new boolean[places.length];
    for (int cell = 0, i = 0; cell + 1 < edges.length; cell++) {
      boolean free = true;
      for (double corner : corners) {
        free &= corner < edges[cell] - spacing || corner > edges[cell + 1] + spacing;
      }
      int first = i;
      for (; i < places.length && places[i] <= edges[cell + 1]; i++) {
        free &= survey.isWet(i);
      }
      Arrays.fill(smooth, first, i, free);
    }
    return smooth;
  }

  private void add(DoubleUnaryOperator formula, DoubleUnaryOperator sizeAtDepth) {
    double[] places = survey.places();
    double[] truths = new double[places.length];
    double[] sizes = new double[places.length];
    for (int i = 0; i < places.length; i++) {
      truths[i] = formula.applyAsDouble(places[i]);
      double depth = survey.tank().depthAtStart(places[i]);
      sizes[i] =
          depth > 0
              ? sizeAtDepth.applyAsDouble(Math.max(depth, survey.breakingDepth()))
              : Double.POSITIVE_INFINITY;
    }
    if (Interval.spanning(truths).length() > 0) {
      data.add(new Datum(formula, truths, sizes));
    }
  }
}
