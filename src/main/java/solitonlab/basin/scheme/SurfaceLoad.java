package solitonlab.basin.scheme;

import java.util.Arrays;
import solitonlab.basin.hand.Fingertip;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.PlaneFormula;
import solitonlab.text.InputException;
import solitonlab.water.WaterKeys;

/** The pressure on the surface: its formula, with each piece on its own clock, and a finger. */
final class SurfaceLoad {
  private final BasinFlow flow;
  private final PlaneFormula formula;
  private final double[] clocks;
  private final Fingertip finger;
  private final double[] xs;
  private final double[] ys;

  /** The formula without its pieces, if that stands still and is not 0; else empty. */
  private final double[] steady;

  private boolean isLoaded;

  SurfaceLoad(BasinFlow flow, Basin basin, double[][] state) {
    this.flow = flow;
    formula = basin.pressure();
    clocks = state[BasinState.CLOCKS];
    finger = new Fingertip(state[BasinState.FINGER]);
    xs = flow.mesh.x.centresInside();
    ys = flow.mesh.y.centresInside();
    steady = new double[formula.hasRest() && !formula.restMoves() ? flow.mesh.size : 0];
    if (steady.length > 0) {
      sampleRest(basin.start(), steady);
    }
  }

  /** Sets the head. Throws an {@link InputException} where the formula is no number. */
  void press(double time) {
    double[] head = flow.head;
    if (steady.length > 0) {
      System.arraycopy(steady, 0, head, 0, head.length);
    } else if (formula.hasRest()) {
      sampleRest(time, head);
    } else if (isLoaded) {
      Arrays.fill(head, 0);
    }
    for (int i = 0; i < clocks.length; i++) {
      PlaneFormula.add(formula.pieces().get(i), xs, ys, time + clocks[i], head);
    }
    if (finger.isDown(time)) {
      finger.addPressure(time, flow.kick(), flow.mesh, head);
    }
    isLoaded = clocks.length > 0 || finger.isDown(time);
  }

  private void sampleRest(double time, double[] values) {
    formula.sampleRest(xs, ys, time, values);
    PlaneFormula.checkFinite(WaterKeys.PRESSURE.key(), xs, ys, time, values);
  }
}
