package solitonlab.tank.scheme;

import java.util.Arrays;
import solitonlab.formula.Evaluator;
import solitonlab.tank.basin.Tank;
import solitonlab.text.InputException;

/** The bed at the nodes, at one time. In the zones beyond the tank it is level. */
final class NodalBed {
  final double[] height;
  final double[] speed;
  final double[] acceleration;

  /** b_x and b_xt, by cell and node. */
  final double[] slope;

  final double[] slopeRate;

  private final Cells cells;
  private final Tank tank;
  private final boolean moves;
  private final Evaluator[] derivatives;
  private final double[][] arguments;
  private double time;

  NodalBed(Cells cells, Tank tank) {
    this.cells = cells;
    this.tank = tank;
    moves = tank.bed().moves();
    derivatives = new Evaluator[] {tank.bed().rate(0), tank.bed().rate(1), tank.bed().rate(2)};
    height = new double[cells.nodes];
    speed = new double[cells.nodes];
    acceleration = new double[cells.nodes];
    slope = new double[cells.count * cells.points];
    slopeRate = new double[slope.length];
    arguments = new double[2][cells.nodes];
    for (int i = 0; i < cells.nodes; i++) {
      arguments[0][i] = tank.side().inside(cells.x[i]);
    }
    evaluate(tank.times().from());
  }

  boolean moves() {
    return moves;
  }

  /** Throws an {@link InputException} if the bed is then no number. */
  void moveTo(double next) {
    if (moves && next != time) {
      evaluate(next);
    }
  }

  private void evaluate(double next) {
    time = next;
    Arrays.fill(arguments[1], time);
    derivatives[0].values(arguments, height);
    // Only the vertical motion of the dispersive model feels how the bed moves.
    if (moves && tank.physics().dispersive()) {
      derivatives[1].values(arguments, speed);
      derivatives[2].values(arguments, acceleration);
    }
    for (int i = 0; i < cells.nodes; i++) {
      if (!Double.isFinite(height[i] + speed[i] + acceleration[i])) {
        mend(i);
      }
    }
    cells.differentiate(height, slope);
    cells.differentiate(speed, slopeRate);
  }

  /** A formula may be 0/0 at one place, and its derivative infinite at one time. */
  private void mend(int node) {
    height[node] = tank.bed().finiteAt(arguments[0][node], time);
    speed[node] = 0;
    acceleration[node] = 0;
  }
}
