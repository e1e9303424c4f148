package solitonlab.tank.scheme;

import org.jspecify.annotations.Nullable;
import solitonlab.tank.setup.Survey;
import solitonlab.tank.setup.Tank;
import solitonlab.text.InputException;

/** The bed at the nodes, at one time. Beyond the tank it is level, or goes on as a river's. */
final class NodalBed {
  final double[] height;
  final double[] speed;
  final double[] acceleration;

  /** b_x and b_xt, by cell and node. */
  final double[] slope;

  final double[] slopeRate;

  private final Cells cells;

  /** Null for a bed that stands still. */
  private final @Nullable BedMotion motion;

  /** Only the vertical motion of the dispersive model feels how the bed moves. */
  private final boolean felt;

  private boolean inStep;
  private double time;

  NodalBed(Cells cells, Survey survey) {
    this.cells = cells;
    Tank tank = survey.tank();
    felt = tank.bed().moves() && tank.physics().dispersive();
    height = new double[cells.nodes];
    speed = new double[cells.nodes];
    acceleration = new double[cells.nodes];
    slope = new double[cells.count * cells.points];
    slopeRate = new double[slope.length];
    BedMotion own = new BedMotion(survey, cells.x);
    evaluate(own, tank.times().from());
    motion = tank.bed().moves() ? own : null;
  }

  boolean moves() {
    return motion != null;
  }

  /** From now on, it is only moved to times within the latest step. */
  void startStep(double from, double to) {
    if (motion != null && felt) {
      motion.span(from, to);
      inStep = true;
      time = Double.NaN;
    }
  }

  /** Throws an {@link InputException} if the bed is then no number. */
  void moveTo(double next) {
    if (motion != null && next != time) {
      evaluate(motion, next);
    }
  }

  private void evaluate(BedMotion source, double next) {
    time = next;
    if (felt) {
      if (!inStep) {
        source.span(time, time);
      }
      source.fill(time, height, speed, acceleration);
      cells.differentiate(speed, slopeRate);
    } else {
      source.heightsAt(time, height);
    }
    cells.differentiate(height, slope);
  }
}
