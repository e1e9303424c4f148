package solitonlab.tank.scheme;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Evaluator;
import solitonlab.tank.hand.Finger;
import solitonlab.tank.setup.SurfacePressure;
import solitonlab.tank.setup.Tank;
import solitonlab.text.InputException;

/** The pressure on the surface at the nodes: the link's, and a finger's. */
final class NodalPressure {
  /**
   * Near a time at which the pressure switches or peaks, a part of a step covers at most APPROACH
   * of the way to that time, but at least SHORTEST of the whole step.
   */
  private static final double APPROACH = 0.4;

  private static final double SHORTEST = 1e-4;

  private final Tank tank;
  private final Finger finger;
  private final @Nullable Evaluator formula;
  private final double[][] arguments;
  private final double[] given;
  private double evaluatedAt = Double.NaN;

  NodalPressure(Cells cells, Tank tank, Finger finger) {
    this.tank = tank;
    this.finger = finger;
    formula = tank.pressure() == null ? null : tank.pressure().rate(0);
    given = new double[cells.nodes];
    arguments = new double[2][cells.nodes];
    for (int i = 0; i < cells.nodes; i++) {
      arguments[0][i] = tank.side().wrap(cells.x[i]);
    }
  }

  /** The part of a step to take from this time, so that no brief pressure is stepped over. */
  double longestPart(double time, double step) {
    double part = step;
    SurfacePressure own = tank.pressure();
    for (int i = 0; own != null && i < own.landmarks().size(); i++) {
      part = Math.min(part, APPROACH * Math.abs(time - own.landmarks().get(i)));
    }
    return Math.max(part, SHORTEST * step);
  }

  /** Throws an {@link InputException} if the formula is then no number. */
  void fill(double time, double[] pressure) {
    SurfacePressure own = tank.pressure();
    if (own != null && formula != null && (own.moves() || Double.isNaN(evaluatedAt))) {
      evaluatedAt = time;
      Arrays.fill(arguments[1], time);
      formula.values(arguments, given);
      for (int i = 0; i < given.length; i++) {
        // A formula may be 0/0 at one place, or no number beyond the tank.
        double x = arguments[0][i];
        given[i] = Double.isFinite(given[i]) ? given[i] : own.at(x, time);
        given[i] = Double.isFinite(given[i]) ? given[i] : own.finiteAt(tank.side().inside(x), time);
      }
    }
    System.arraycopy(given, 0, pressure, 0, given.length);
    finger.addPressure(time, tank.side(), arguments[0], pressure);
  }
}
