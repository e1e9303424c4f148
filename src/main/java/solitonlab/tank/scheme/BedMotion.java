package solitonlab.tank.scheme;

import solitonlab.formula.Evaluator;
import solitonlab.numerics.Vectors;
import solitonlab.tank.setup.Survey;
import solitonlab.text.InputException;

/**
 * How the bed moves during a step, as the dispersive model feels it: along the cubic that has the
 * right heights and speeds at the step's two ends. Its acceleration then adds up to the whole
 * change of speed. The formula's own acceleration would miss each jump in speed, and the one from
 * rest at the start.
 */
final class BedMotion {
  private final BedFormula formula;
  private final double start;
  private final double leapTime;
  private final Evaluator speeds;
  private Pose first;
  private Pose last;

  /** The bed at one time. */
  private static final class Pose {
    final double[] height;
    final double[] speed;
    double time = Double.NaN;

    Pose(int nodes) {
      height = new double[nodes];
      speed = new double[nodes];
    }
  }

  BedMotion(Survey survey, BedFormula formula, int nodes) {
    this.formula = formula;
    start = survey.tank().times().from();
    leapTime = survey.leapTime();
    speeds = survey.tank().bed().rate(1);
    first = new Pose(nodes);
    last = new Pose(nodes);
  }

  /** Throws an {@link InputException} if the bed is no number at one of the two times. */
  void span(double from, double to) {
    // Rounding may part the end of one step from the start of the next.
    if (Math.abs(last.time - from) <= 1e-9 * (to - from)) {
      Pose reached = last;
      last = first;
      first = reached;
    } else {
      pose(from, first);
    }
    pose(to, last);
  }

  /** At a time within the span. */
  void fill(double time, double[] height, double[] speed, double[] acceleration) {
    double length = last.time - first.time;
    double s = length > 0 ? (time - first.time) / length : 0;
    double scale = length > 0 ? 1 / length : 0;
    for (int i = 0; i < height.length; i++) {
      double mean = scale * (last.height[i] - first.height[i]);
      double square = 3 * mean - 2 * first.speed[i] - last.speed[i];
      double cube = first.speed[i] + last.speed[i] - 2 * mean;
      height[i] = first.height[i] + length * s * (first.speed[i] + s * (square + s * cube));
      speed[i] = first.speed[i] + s * (2 * square + 3 * s * cube);
      acceleration[i] = scale * (2 * square + 6 * s * cube);
    }
  }

  private void pose(double time, Pose pose) {
    pose.time = time;
    if (leapTime > 0) {
      // A bed that leaps goes in straight lines from one tick to the next.
      double tick = start + leapTime * Math.floor((time - start) / leapTime);
      formula.heightsAt(tick, pose.height);
      formula.heightsAt(tick + leapTime, pose.speed);
      Vectors.combine(pose.speed, 1 / leapTime, pose.speed, -1 / leapTime, pose.height);
      Vectors.combine(pose.height, 1, pose.height, time - tick, pose.speed);
    } else {
      formula.heightsAt(time, pose.height);
      formula.evaluate(speeds, time, pose.speed);
    }
    for (int i = 0; i < pose.speed.length; i++) {
      pose.speed[i] = time > start && Double.isFinite(pose.speed[i]) ? pose.speed[i] : 0;
    }
  }
}
