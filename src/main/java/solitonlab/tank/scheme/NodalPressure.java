package solitonlab.tank.scheme;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Evaluator;
import solitonlab.model.read.WaveFormulas;
import solitonlab.tank.basin.SurfacePressure;
import solitonlab.tank.basin.Tank;
import solitonlab.tank.hand.Finger;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** The pressure on the surface at the nodes: the link's, and a finger's. */
final class NodalPressure {
  private final Tank tank;
  private final Finger finger;
  private final @Nullable Evaluator formula;
  private final double[][] arguments;
  private final double[] given;
  private double evaluatedAt = Double.NaN;

  NodalPressure(Cells cells, Tank tank, Finger finger) {
    this.tank = tank;
    this.finger = finger;
    formula = tank.pressure() == null ? null : tank.pressure().evaluator();
    given = new double[cells.nodes];
    arguments = new double[2][cells.nodes];
    for (int i = 0; i < cells.nodes; i++) {
      arguments[0][i] = tank.side().wrap(cells.x[i]);
    }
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
        given[i] = Double.isFinite(given[i]) ? given[i] : tank.pressureAt(arguments[0][i], time);
        if (!Double.isFinite(given[i])) {
          String where =
              WaveFormulas.describe(List.of("x", "t"), new double[] {arguments[0][i], time});
          throw new InputException("pressure", Message.of("setup.notReal", where));
        }
      }
    }
    System.arraycopy(given, 0, pressure, 0, given.length);
    finger.addPressure(time, tank.side(), arguments[0], pressure);
  }
}
