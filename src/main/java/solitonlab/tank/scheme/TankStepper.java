package solitonlab.tank.scheme;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.model.BlowUpWatch;
import solitonlab.model.Stepper;
import solitonlab.numerics.Vectors;
import solitonlab.tank.hand.Finger;
import solitonlab.tank.hand.HandPaddle;
import solitonlab.tank.setup.Survey;
import solitonlab.tank.setup.Tank;
import solitonlab.water.PaddleSignal;
import solitonlab.water.Physics;

/**
 * Ketcheson's ten-stage SSP Runge-Kutta method of order 4 (2008). Each stage is a hyperbolic
 * prediction, then the dispersive update, friction and the zones.
 */
public final class TankStepper implements Stepper {
  /** The step may be this many Euler steps long. */
  private static final int EULER_STEPS = 6;

  /** All stages have the same weight in the result. */
  private static final int STAGES = 10;

  /** The CFL number for cells in which dispersion keeps the water smooth, and for all others. */
  private static final double SMOOTH_CFL = 1;

  private static final double ROUGH_CFL = 0.5;

  private final Physics physics;
  private final OptionalDouble cfl;
  private final Cells cells;
  private final Flow flow;
  private final HyperbolicPrediction prediction;
  private final Breaking breaking;
  private final @Nullable Dispersion dispersion;
  private final @Nullable Friction friction;
  private final Surroundings surroundings;
  private final Finger finger;
  private final HandPaddle handPaddle;
  private final NodalPressure pressure;
  private final PistonSource piston;
  private final double speedLimit;
  private final CliffFeet cliffs;
  private final RunupGauge runup;
  private final int firstVisible;
  private final int lastVisible;

  private final double[] tallies = new double[TankState.TALLY_COUNT];
  private final double[][] values;
  private final double[][] atStart;
  private final double[][] halfway;
  private double pistonInflow;

  /** Loaded with the water at the start. */
  public TankStepper(Survey survey, Axis axis, OptionalDouble cfl) {

    this.cfl = cfl;
    Tank tank = survey.tank();
    physics = tank.physics();
    cells = new Cells(axis);
    flow = new Flow(cells, survey);
    prediction = new HyperbolicPrediction(flow);
    firstVisible = Arrays.binarySearch(cells.x, tank.side().from());
    breaking = new Breaking(flow, physics.dispersive(), tank.paddle() == null ? 0 : firstVisible);
    dispersion =
        physics.dispersive() ? new Dispersion(flow, prediction, breaking, physics.alpha()) : null;
    friction = tank.roughness().isSmooth() ? null : new Friction(tank, cells.x);
    speedLimit = survey.speedLimit();

    lastVisible = Arrays.binarySearch(cells.x, tank.side().to());
    cliffs = new CliffFeet(flow, survey);
    runup = new RunupGauge(flow, survey, firstVisible, lastVisible);
    values =
        new double[][] {
          flow.depth,
          flow.discharge,
          breaking.foam,
          tallies,
          new double[PaddleSignal.SIZE],
          new double[Finger.SIZE],
          new double[HandPaddle.SIZE]
        };
    finger = new Finger(values[TankState.FINGER]);
    handPaddle = new HandPaddle(values[TankState.HAND_PADDLE]);
    pressure = new NodalPressure(cells, tank, finger);
    piston = new PistonSource(flow, tank, firstVisible, lastVisible);
    surroundings =
        new Surroundings(
            flow,
            survey,
            axis,
            survey.paddleSignal(values[TankState.PADDLE]),
            firstVisible,
            lastVisible);

    atStart = new double[2][cells.nodes];
    halfway = new double[2][cells.nodes];
    InitialWater.fill(flow, tank, firstVisible, lastVisible);

    stopAtWalls(tank.times().from());
  }

  /** Lets the walls stop the water that has been loaded with a speed there. */
  public void stopAtWalls(double time) {
    cliffs.markWalls();
    if (dispersion != null) {
      dispersion.stopAtWalls(time, () -> close(time));
    }
    close(time);
  }

  /** The longest step from this time that follows a hand. */
  public double handStep(double time) {
    return Math.min(finger.longestStep(time), handPaddle.longestStep(time));
  }

  @Override
  public void load(double[][] start) {
    Vectors.copy(start, values);
  }

  @Override
  public double[][] values() {
    return values;
  }

  @Override
  public void step(double time, double size) {
    for (double left = size; left > 0; ) {
      double now = time + (size - left);
      double part = Math.min(left, pressure.longestPart(now, size));
      takeStages(now, part);
      left -= part;
    }
  }

  private void takeStages(double time, double size) {
    double euler = size / EULER_STEPS;
    double inflowBefore = flow.discharge[firstVisible];
    double outflowBefore = flow.discharge[lastVisible];
    pistonInflow = 0;
    flow.bed.startStep(time, time + size);
    flow.bed.moveTo(time);
    cliffs.markWalls();
    keep(atStart);

    for (int stage = 0; stage < 5; stage++) {
      update(time + stage * euler);

      if (stage == 0 && dispersion != null) {
        dispersion.startStep();
      }
      if (stage == 0 && physics.breaking()) {
        breaking.update(size);
      }
      advance(time + stage * euler, euler);
    }
    keep(halfway);
    mix(0.6, 0);
    for (int stage = 2; stage < 7; stage++) {
      update(time + stage * euler);
      advance(time + stage * euler, euler);
    }
    mix(1.0 / 25, 9.0 / 25);
    if (dispersion != null) {
      dispersion.finishStep(time + size);
    }
    if (cliffs.markWalls()) {
      stopAtWalls(time + size);
    }
    tallies[TankState.INFLOW] +=
        size * (inflowBefore + flow.discharge[firstVisible]) / 2 + size * pistonInflow / STAGES;
    tallies[TankState.OUTFLOW] += size * (outflowBefore + flow.discharge[lastVisible]) / 2;
    runup.note(tallies);
  }

  /** 6 · cfl · min m_i / (|u| + √(gh)), with each cell's fastest wave at its lightest node. */
  @Override
  public double stableStep() {
    double step = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < cells.count; cell++) {
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      double fastest = 0;
      double foam = 0;
      for (int i = cell * cells.degree; i <= (cell + 1) * cells.degree; i++) {
        least = Math.min(least, flow.depth[i]);
        most = Math.max(most, flow.depth[i]);
        fastest = Math.max(fastest, Math.abs(flow.velocityOf(flow.depth[i], flow.discharge[i])));
        foam += breaking.foam[i];
      }
      boolean smooth =
          physics.dispersive()
              && foam == 0
              && least > most / 2
              && cells.width[cell] <= cells.degree * least / 2;
      double mass = 2 * cells.weight[0] * cells.width[cell];
      double speed = fastest + Math.sqrt(flow.gravity * most);
      step = Math.min(step, cfl.orElse(smooth ? SMOOTH_CFL : ROUGH_CFL) * mass / speed);
    }
    return EULER_STEPS * step;
  }

  @Override
  public int order() {
    return 4;
  }

  /** Whether deep water has reached the limit of speed, which only a step too long makes it do. */
  public static BlowUpWatch watch(Survey survey) {
    double limit = 0.999 * survey.speedLimit();
    double deep = survey.depth() / 2;
    return (grid, values) -> {
      double[] h = values[TankState.DEPTH];
      double[] q = values[TankState.DISCHARGE];
      for (int i = 0; i < h.length; i++) {
        if (!(Math.abs(q[i]) < limit * h[i] || h[i] < deep)) {
          return true;
        }
      }
      return false;
    };
  }

  private void update(double time) {
    pressure.fill(time, flow.pressure);
    flow.update(time);
  }

  /** One Euler step from the flow as it has been updated. */
  private void advance(double time, double duration) {
    prediction.predict(duration);
    pistonInflow +=
        piston.add(handPaddle.speed(time), prediction.depthRate, prediction.dischargeRate);
    surroundings.actEarly(time, prediction.depthRate, prediction.dischargeRate);
    if (dispersion != null) {
      dispersion.correct();
    }

    surroundings.actLate(time, duration, prediction.depthRate, prediction.dischargeRate);
    for (int i = 0; i < cells.nodes; i++) {
      double h = flow.depth[i] + duration * prediction.depthRate[i];
      double q = flow.discharge[i] + duration * prediction.dischargeRate[i];
      h = h < 0 ? 0 : h;
      if (h < flow.dry || Math.abs(q) > speedLimit * h) {
        q = h * Math.max(-speedLimit, Math.min(speedLimit, flow.velocityOf(h, q)));
      }
      if (friction != null && q != 0) {
        q /= friction.divisor(i, h, Math.abs(q / h), duration);
      }
      flow.depth[i] = h;
      flow.discharge[i] = q;
    }
    close(time + duration);
  }

  private void close(double time) {
    cliffs.stopWater();
    surroundings.close(time);
  }

  private void keep(double[][] copy) {
    System.arraycopy(flow.depth, 0, copy[0], 0, cells.nodes);
    System.arraycopy(flow.discharge, 0, copy[1], 0, cells.nodes);
  }

  /** Written as changes, so that water at rest stays so to the last bit. */
  private void mix(double ofStart, double ofHalfway) {
    for (int row = 0; row < 2; row++) {
      double[] now = values[row];
      for (int i = 0; i < now.length; i++) {
        now[i] += ofStart * (atStart[row][i] - now[i]) + ofHalfway * (halfway[row][i] - now[i]);
      }
    }
  }
}
