package solitonlab.tank.scheme;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import solitonlab.grid.Axis;
import solitonlab.tank.setup.Survey;
import solitonlab.water.Physics;

/** Reads the water on one axis as the scheme itself does. */
public final class WaterMeter {
  private final Axis axis;
  private final Flow flow;
  private final VerticalMotion vertical;
  private final Physics physics;
  private final double level;

  public WaterMeter(Survey survey, Axis axis) {
    this.axis = axis;
    flow = new Flow(new Cells(axis), survey);
    vertical = new VerticalMotion(flow);
    physics = survey.tank().physics();
    level = survey.tank().level();
  }

  public Axis axis() {
    return axis;
  }

  /** Thinner water counts as dry. */
  public static double dryDepth(Survey survey) {
    return Flow.DRY * survey.shoreScale();
  }

  /** The bed at the nodes. */
  public double[] bed(double time) {
    flow.bed.moveTo(time);
    return Arrays.copyOf(flow.bed.height, axis.size());
  }

  public double velocity(double depth, double discharge) {
    return flow.velocityOf(depth, discharge);
  }

  /**
   * The energy above rest: ½ ∫ h (u² + w₁²/3 + w₂²/4) + g (η² - max(b, 0)²), with η and b counted
   * from the still level.
   */
  public double energy(double time, double[] depth, double[] velocity) {
    return energy(time, depth, velocity, node -> 1);
  }

  /** The same, with only a share of the energy at each node. */
  public double energy(double time, double[] depth, double[] velocity, IntToDoubleFunction share) {
    load(time, depth, velocity);
    double sum = 0;
    for (int i = 0; i < depth.length; i++) {

      double land = Math.max(0, flow.bed.height[i] - level);
      double head = flow.head[i] - level;
      double potential = flow.gravity * (head - land) * (head + land);
      double density = (depth[i] * velocity[i] * velocity[i] + potential) / 2;
      sum += share.applyAsDouble(i) * flow.cells.mass[i] * density;
    }
    if (physics.dispersive()) {
      vertical.update();
      sum += vertical.energy(physics.alpha(), share);
    }
    return sum;
  }

  /** By cell: whether it is at a shore or a front, where a polynomial would overshoot. */
  public boolean[] roughCells(double time, double[] depth, double[] velocity) {
    load(time, depth, velocity);
    boolean[] rough = new boolean[axis.cells()];
    for (int cell = 0; cell < rough.length; cell++) {
      rough[cell] = flow.lowOrder[cell] > 0;
    }
    return rough;
  }

  private void load(double time, double[] depth, double[] velocity) {
    for (int i = 0; i < flow.cells.nodes; i++) {
      flow.depth[i] = depth[i % depth.length];
      flow.discharge[i] = flow.depth[i] * velocity[i % depth.length];
    }
    flow.update(time);
  }
}
