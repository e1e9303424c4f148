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

  private final BedFormula formula;
  private final boolean moves;

  /** Null unless the bed moves under the dispersive model, which alone feels its speed. */
  private final @Nullable BedMotion motion;

  private boolean inStep;
  private double time;

  NodalBed(Cells cells, Survey survey) {
    this.cells = cells;
    Tank tank = survey.tank();
    moves = tank.bed().moves();
    formula = new BedFormula(survey, cells.x);
    motion =
        moves && tank.physics().dispersive() ? new BedMotion(survey, formula, cells.nodes) : null;
    height = new double[cells.nodes];
    speed = new double[cells.nodes];
    acceleration = new double[cells.nodes];
    slope = new double[cells.count * cells.points];
    slopeRate = new double[slope.length];
    evaluate(tank.times().from());
  }

  boolean moves() {
    return moves;
  }

  /** From now on, it is only moved to times within the latest step. */
  void startStep(double from, double to) {
    if (motion != null) {
      motion.span(from, to);
      inStep = true;
      time = Double.NaN;
    }
  }

  /** Throws an {@link InputException} if the bed is then no number. */
  void moveTo(double next) {
    if (moves && next != time) {
      evaluate(next);
    }
  }

  private void evaluate(double next) {
    time = next;
    if (motion != null) {
      if (!inStep) {
        motion.span(time, time);
      }
      motion.fill(time, height, speed, acceleration);
      cells.differentiate(speed, slopeRate);
    } else {
      formula.heightsAt(time, height);
    }
    cells.differentiate(height, slope);
  }
}
