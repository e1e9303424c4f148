package solitonlab.tank.live;

import java.util.Arrays;
import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.grid.Ends;
import solitonlab.model.State;
import solitonlab.model.Touch;
import solitonlab.numerics.Vectors;
import solitonlab.tank.hand.Finger;
import solitonlab.tank.hand.HandPaddle;
import solitonlab.tank.hand.TankTouches;
import solitonlab.tank.scheme.TankState;
import solitonlab.tank.scheme.WaterMeter;
import solitonlab.tank.setup.Inlet;
import solitonlab.tank.setup.Survey;
import solitonlab.water.PaddleSignal;

/**
 * One change of a running tank: from one set-up to another, which may be the same, with some
 * touches.
 */
public record TankChange(Survey before, Survey after, State state, List<Touch> touches) {
  /** The scales of the scheme follow the waves only once those have grown by this factor. */
  public static final double GROWTH = 1.5;

  public boolean calms() {
    return Touch.CALM.isAmong(touches);
  }

  /** Whether a hand has been in the water since it was calm. */
  public boolean isHandled() {
    boolean handled = tally(TankState.HANDLED) > 0;
    for (Touch touch : touches) {
      handled = !touch.is(Touch.CALM) && (handled || !touch.is(Touch.LET_GO));
    }
    return handled;
  }

  /** The height of the waves that there are or will be, as {@link TankState#STIRRED} keeps it. */
  public double stirred() {
    double kept = calms() ? 0 : tally(TankState.STIRRED);
    double height = calms() ? 0 : presentHeight();
    for (Touch touch : touches) {
      height =
          Math.max(
              height,
              switch (touch.kind()) {
                case Touch.WAVE -> touch.numbers()[0];
                case TankTouches.PUSH -> Finger.depthOf(touch, stillDepth(touch.numbers()[0]));
                case TankTouches.STROKE -> HandPaddle.heightOf(touch, inletDepth());
                default -> 0;
              });
    }
    return height > GROWTH * kept ? height : kept;
  }

  /** The rows of the state on an axis, before the walls have stopped the water. */
  public double[][] values(Axis axis) {
    double[][] values = Vectors.copyOf(state.values());
    NewWater water = new NewWater(after, axis, state.time());
    OldWater old = new OldWater(before, state, axis);
    if (calms()) {
      water.calm();
      Arrays.fill(values[TankState.FINGER], 0);
      Arrays.fill(values[TankState.HAND_PADDLE], 0);
    } else {
      water.takeFrom(old, before.tank().level());
    }
    PaddleSignal signal = after.paddleSignal(values[TankState.PADDLE]);
    PaddleSignal oldSignal = before.paddleSignal(state.values()[TankState.PADDLE]);
    boolean held = oldSignal.isStopped();
    boolean refilled = !before.equals(after);
    for (Touch touch : touches) {
      apply(touch, water, values);
      held =
          touch.kind().equals(TankTouches.STROKE)
              || (held && !touch.is(Touch.LET_GO) && !touch.is(Touch.CALM));
      refilled |= touch.is(Touch.CALM) || touch.kind().equals(Touch.WAVE);
    }
    double beat = after.tank().physics().beat(Math.max(inletDepth(), WaterMeter.dryDepth(after)));
    // At the very start there is no old wave to go on from.
    if (state.steps() > 0 || held) {
      signal.takeOver(calms() ? null : oldSignal, state.time(), held, beat);
    }
    if (after.tank().side().ends().left() == Ends.End.OPEN) {
      Inlet oldInlet = Inlet.on(state.grid().x(), before);
      double oldSpeed = before.paddleSpeed();
      water.sendIn(
          signal,
          Inlet.on(axis, after),
          x ->
              calms()
                  ? 0
                  : water.fading(x - old.nearest(x))
                      * oldInlet.wave(oldSignal::at, old.nearest(x), state.time(), oldSpeed),
          oldSpeed);
    }
    values[TankState.DEPTH] = water.depth;
    values[TankState.DISCHARGE] = water.discharge;
    values[TankState.FOAM] = water.foam;
    count(values[TankState.TALLIES], refilled);
    return values;
  }

  private void apply(Touch touch, NewWater water, double[][] values) {
    double time = state.time();
    double gravity = after.tank().physics().gravity();
    Finger finger = new Finger(values[TankState.FINGER]);
    HandPaddle paddle = new HandPaddle(values[TankState.HAND_PADDLE]);
    if (touch.kind().equals(Touch.WAVE)) {
      water.addWave(touch.numbers()[0], touch.numbers()[1]);
    } else if (touch.kind().equals(TankTouches.PUSH)) {
      finger.push(time, touch, stillDepth(touch.numbers()[0]), gravity);
    } else if (touch.kind().equals(TankTouches.STROKE) && inletDepth() > 0) {
      paddle.move(time, touch, Math.sqrt(gravity * inletDepth()));
    } else if (touch.is(Touch.LET_GO)) {
      finger.lift(time);
      paddle.letGo(time);
    }
  }

  private void count(double[] tallies, boolean refilled) {
    tallies[TankState.STIRRED] = stirred();
    tallies[TankState.HANDLED] = isHandled() ? 1 : 0;
    tallies[TankState.REFILLS] += refilled ? 1 : 0;
    double x = tallies[TankState.RUNUP_PLACE];
    if (calms()
        || before.tank().level() != after.tank().level()
        || before.tank().bed().at(x, state.time()) != after.tank().bed().at(x, state.time())) {
      // The mark would no longer stand on the bed.
      tallies[TankState.RUNUP] = 0;
    }
  }

  /** As the survey measures the waves of a start. */
  private double presentHeight() {
    double[] bed = NewWater.bedAt(before, state.grid().x().nodesToFarEnd(), state.time());
    double[] depth = state.values()[TankState.DEPTH];
    double[] discharge = state.values()[TankState.DISCHARGE];
    double level = before.restLevel();
    double height = 0;
    for (int i = 0; i < bed.length; i++) {
      if (depth[i] > WaterMeter.dryDepth(before)) {
        double flow =
            Math.abs(discharge[i]) / Math.sqrt(before.tank().physics().gravity() * depth[i]);
        height = Math.max(height, Math.max(flow, Math.abs(depth[i] - Math.max(0, level - bed[i]))));
      }
    }
    return height > WaterMeter.dryDepth(before) ? height : 0;
  }

  private double inletDepth() {
    return stillDepth(after.tank().side().from());
  }

  private double stillDepth(double x) {
    return NewWater.stillDepth(after, x, state.time());
  }

  private double tally(int which) {
    return state.values()[TankState.TALLIES][which];
  }
}
