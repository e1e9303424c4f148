package solitonlab.basin.live;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.hand.BasinTouches;
import solitonlab.basin.hand.Fingertip;
import solitonlab.basin.hand.Stone;
import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.scheme.BasinState;
import solitonlab.basin.scheme.WaveExtremes;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.model.State;
import solitonlab.model.Touch;
import solitonlab.water.PaddleSignal;

/** What a new set-up and some touches do to a running basin. */
public final class BasinChange {
  /** The waves that spread from a stone or a finger are about this share of its dent. */
  private static final double SPREAD = 1.0 / 6;

  private final BasinSurvey before;
  private final BasinSurvey after;
  private final BasinMesh mesh;
  private final double time;
  private final double[][] old;
  private final double[][] values;
  private final CarriedWater water;
  private boolean calmed;

  public BasinChange(
      BasinSurvey before, BasinMesh oldMesh, State state, BasinSurvey after, BasinMesh mesh) {
    this.before = before;
    this.after = after;
    this.mesh = mesh;
    time = state.time();
    old = state.values();
    values = BasinState.blank(mesh, after.basin());
    water = new CarriedWater(before, oldMesh, old, mesh);
    water.pourInto(values);
    for (int row : new int[] {BasinState.PADDLE, BasinState.FINGER, BasinState.TALLIES}) {
      values[row] = old[row].clone();
    }
    if (water.keepsCells()) {
      values[BasinState.LAYER_X] = old[BasinState.LAYER_X].clone();
      values[BasinState.LAYER_Y] = old[BasinState.LAYER_Y].clone();
    }
    values[BasinState.CLOCKS] =
        PieceClocks.after(
            before.basin().pressure().pieces(),
            old[BasinState.CLOCKS],
            after.basin().pressure().pieces(),
            time,
            after.basin().start());
    // Waves that an old set-up made are still about, if the new one makes none.
    noteWaves(after.amplitude() == 0 ? before.amplitude() : 0);
    takeOverPaddle(signal(before, old));
  }

  public void apply(Touch touch) {
    Fingertip finger = new Fingertip(values[BasinState.FINGER]);
    double[] numbers = touch.numbers();
    if (touch.is(Touch.CALM)) {
      calm();
    } else if (touch.is(Touch.LET_GO)) {
      finger.lift(time);
    } else if (touch.is(Touch.FORGET_EXTREMES)) {
      WaveExtremes.forget(values, time);
    } else if (touch.kind().equals(Touch.WAVE)) {
      noteWaves(SPREAD * Stone.drop(touch, after.handRadius(), mesh, values[BasinState.DEPTH]));
    } else if (touch.kind().equals(BasinTouches.STIR)) {
      double depth = values[BasinState.DEPTH][mesh.cellAt(numbers[0], numbers[1])];
      double still =
          Math.min(
              after.restLevel() - mesh.bed[mesh.cellAt(numbers[0], numbers[1])], after.depth());
      if (depth > 0 && still > 0) {
        noteWaves(
            SPREAD
                * finger.press(
                    time, touch, after.handRadius(), still, after.basin().physics().gravity()));
      } else {
        finger.lift(time);
      }
    }
  }

  /** The new state's rows, which a stepper must still complete. */
  public double[][] values() {
    return values;
  }

  /** Whether a cell's vertical motion must be found again. */
  public boolean isNew(int cell) {
    return calmed || water.isNew(cell);
  }

  private void calm() {
    calmed = true;
    for (int row = 0; row < BasinState.CELL_ROWS; row++) {
      Arrays.fill(values[row], 0);
    }
    double raised = after.restLevel() - after.basin().level();
    Arrays.setAll(
        values[BasinState.DEPTH],
        k -> mesh.solid[k] ? 0 : Math.max(0, mesh.still[k] + raised - mesh.bed[k]));
    values[BasinState.LAYER_X] = new double[0];
    values[BasinState.LAYER_Y] = new double[0];
    Arrays.fill(values[BasinState.FINGER], 0);
    Arrays.fill(values[BasinState.TALLIES], 0);
    WaveExtremes.forget(values, time);
    takeOverPaddle(null);
  }

  private void noteWaves(double height) {
    double[] tallies = values[BasinState.TALLIES];
    tallies[BasinState.STIRRED] = Math.max(tallies[BasinState.STIRRED], height);
  }

  private void takeOverPaddle(@Nullable PaddleSignal running) {
    if (running == null || !before.equals(after)) {
      signal(after, values)
          .takeOver(running, time, false, after.basin().physics().beat(after.depth()));
    }
  }

  private static PaddleSignal signal(BasinSurvey survey, double[][] state) {
    return new PaddleSignal(
        survey.basin().paddle(), survey.paddle().frequency(), state[BasinState.PADDLE]);
  }
}
