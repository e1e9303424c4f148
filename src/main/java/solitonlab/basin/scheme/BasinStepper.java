package solitonlab.basin.scheme;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.model.Stepper;
import solitonlab.numerics.Vectors;

/** One step of a basin, in one stage. It allocates nothing. */
public final class BasinStepper implements Stepper {
  public static final double USUAL_CFL = 0.9;

  private final double[][] state;
  private final double cfl;
  private final BasinFlow flow;
  private final RoughCells roughCells;
  private final SurfaceLoad load;
  private final PaddleInflow paddle;
  private final MomentumPrediction momentum;
  private final @Nullable DispersiveProjection dispersion;
  private final AbsorbingLayers layersX;
  private final AbsorbingLayers layersY;
  private final ThroughCurrents currents;
  private final Continuity continuity;
  private final WaveExtremes extremes;
  private final ShoreGauge runup;

  /** The length of the step before the last; 0 if the last one's rates are not known. */
  private double olderStep;

  private double stableStep;

  /** It works in the state's own rows. {@link #begin} or {@link #load} must then complete them. */
  public BasinStepper(BasinSurvey survey, BasinMesh mesh, double cfl, double[][] state) {
    this.state = state;
    this.cfl = cfl;
    Basin basin = survey.basin();
    WaterScales scales = WaterScales.of(survey, state[BasinState.TALLIES][BasinState.STIRRED]);
    flow = new BasinFlow(mesh, basin.physics(), scales, state);
    roughCells = new RoughCells(flow, survey);
    load = new SurfaceLoad(flow, basin, state);
    paddle = new PaddleInflow(flow, survey, state[BasinState.PADDLE]);
    momentum = new MomentumPrediction(flow, basin);
    dispersion = basin.physics().dispersive() ? new DispersiveProjection(flow, state) : null;
    layersX = new AbsorbingLayers(flow, survey, true);
    layersY = new AbsorbingLayers(flow, survey, false);
    currents = new ThroughCurrents(flow, basin);
    continuity = new Continuity(flow);
    extremes = new WaveExtremes(mesh, survey, state);
    runup = new ShoreGauge(flow, survey);
  }

  /**
   * Completes a state whose depths and velocities are new in some cells: shut faces come to rest,
   * and the vertical motion follows from the rest. Layers without a row start afresh.
   */
  public void begin(double time, IntPredicate isNew) {
    flow.lastStep = state[BasinState.TALLIES][BasinState.LAST_STEP];
    flow.step = 0;
    roughCells.markAsBefore();
    for (Faces faces : List.of(flow.x, flow.y)) {
      momentum.predict(faces, faces.step == 1 ? flow.y : flow.x);
      for (int k = 0; k < flow.mesh.size; k++) {
        faces.velocity[k] = faces.open[k] ? faces.velocity[k] : 0;
      }
    }
    currents.mark();
    paddle.pour(time - flow.lastStep / 2);
    if (dispersion != null) {
      dispersion.deriveVertical(isNew);
    }
    if (flow.lastStep == 0) {
      continuity.findDischarges(0);
      continuity.advance();
      currents.holdDepths();
    }
    layersX.clearSource();
    if (state[BasinState.LAYER_X].length + state[BasinState.LAYER_Y].length == 0) {
      startLayers();
    }
    resume();
  }

  @Override
  public void load(double[][] values) {
    Vectors.copy(values, state);
    resume();
  }

  @Override
  public double[][] values() {
    return state;
  }

  @Override
  public void step(double time, double size) {
    flow.step = size;
    // After a step that was cut very short, its rates say nothing about their trend.
    boolean trends = flow.lastStep > 1e-6 * size && olderStep > 1e-6 * size;
    flow.lookAhead =
        trends ? flow.lastStep / (flow.lastStep + Math.max(olderStep, flow.lastStep / 2)) : 0;
    roughCells.mark();
    currents.mark();
    load.press(time);
    paddle.pour(time + size / 2);
    flow.listSharpCells();
    momentum.predict(flow.x, flow.y);
    momentum.predict(flow.y, flow.x);
    layersX.dampVelocities();
    layersY.dampVelocities();
    currents.holdVelocities();
    if (dispersion != null) {
      dispersion.correct(layersX, layersY);
    }
    accept(flow.x);
    accept(flow.y);
    if (dispersion != null) {
      dispersion.updateVertical();
    }
    continuity.findDischarges(size / 2);
    layersX.dampSurface(state[BasinState.LAYER_X]);
    layersY.dampSurface(state[BasinState.LAYER_Y]);
    continuity.advance();
    currents.holdDepths();
    layersX.clearSource();
    layersY.clearSource();
    extremes.note(time + size);
    runup.note(state[BasinState.TALLIES]);
    olderStep = flow.lastStep > 0 ? flow.lastStep : size;
    flow.lastStep = size;
    state[BasinState.TALLIES][BasinState.LAST_STEP] = size;
    stableStep = cfl / StableRate.of(flow);
  }

  /** Brings the velocities from the middle of the last step to its end, by a step of no length. */
  public void catchUp(double time) {
    if (flow.lastStep > 0) {
      step(time, 0);
    }
  }

  @Override
  public double stableStep() {
    return stableStep;
  }

  /** The longest step that is stable at all. */
  public double longestStep() {
    return stableStep / cfl;
  }

  @Override
  public int order() {
    return 0;
  }

  /** The discharges are no part of the state, and nor is the trend of the advection. */
  private void resume() {
    flow.lastStep = state[BasinState.TALLIES][BasinState.LAST_STEP];
    olderStep = 0;
    roughCells.markAsBefore();
    continuity.findDischarges(-flow.lastStep / 2);
    stableStep = cfl / StableRate.of(flow);
  }

  /**
   * In a corner, and in water that is already running, all that stands above the far sea counts as
   * come along x.
   */
  private void startLayers() {
    state[BasinState.LAYER_X] = layersX.excess();
    double[] parts = layersY.excess();
    for (int i = 0; i < parts.length; i++) {
      boolean alongX =
          flow.lastStep > 0 || flow.mesh.x.isHidden(layersY.cells()[i] % flow.mesh.stride);
      parts[i] = alongX ? 0 : parts[i];
    }
    state[BasinState.LAYER_Y] = parts;
  }

  private void accept(Faces faces) {
    double[] velocity = faces.velocity;
    double[] next = faces.next;
    double most = flow.scales.topSpeed();
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double own = next[k];
      velocity[k] = own > most ? most : own < -most ? -most : own;
    }
  }
}
