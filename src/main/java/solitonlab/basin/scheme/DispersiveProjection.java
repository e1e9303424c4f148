package solitonlab.basin.scheme;

import java.util.List;
import java.util.function.IntPredicate;
import solitonlab.numerics.Vectors;

/**
 * The implicit update. It finds the pressure p under which the velocities and the vertical motion w
 * stay consistent:
 *
 * <pre>
 * (3/h + α L H⁻¹ Lᵀ) p = (w* - lag - L u*) / τ      u = u* + τ H⁻¹ Lᵀ p      w = L u + lag
 * </pre>
 *
 * w* is w advected. The lag τ h_t w / 2h moves L to the half step, and leaves out the spreading
 * that the paddle's inflow and the layers' damping cause. Solving for an acceleration instead would
 * gain energy at cliffs.
 */
final class DispersiveProjection {
  private final BasinFlow flow;
  private final double[][] state;
  private final FaceLift liftX;
  private final FaceLift liftY;
  private final FivePointSystem system;
  private final double[] vertical;
  private final double[] pressure;
  private final PressureForecast forecast;
  private final double[] earlierAdvection;
  private final double[] lag;

  DispersiveProjection(BasinFlow flow, double[][] state) {
    this.flow = flow;
    this.state = state;
    liftX = new FaceLift(flow, flow.x);
    liftY = new FaceLift(flow, flow.y);
    system = new FivePointSystem(flow.mesh);
    vertical = state[BasinState.VERTICAL];
    pressure = state[BasinState.PRESSURE];
    forecast = new PressureForecast(flow);
    earlierAdvection = new double[flow.mesh.size];
    lag = new double[flow.mesh.size];
  }

  /** Corrects the faces' next velocities. */
  void correct(AbsorbingLayers layersX, AbsorbingLayers layersY) {
    liftX.update();
    liftY.update();
    findLag();
    layersX.stretch(liftX, state[BasinState.LAYER_X], lag);
    layersY.stretch(liftY, state[BasinState.LAYER_Y], lag);
    advect();
    addVertical();
    liftX.addTo(system, system.couplingX, liftY.stretch);
    liftY.addTo(system, system.couplingY, liftX.stretch);
    system.complete();
    system.solve(pressure, forecast.advance(pressure));
    liftX.push(pressure, flow.kick());
    liftY.push(pressure, flow.kick());
  }

  /** Once the velocities are final. */
  void updateVertical() {
    double[] w = vertical;
    double[] sums = lag;
    boolean[] rough = flow.rough;
    liftX.addLift(sums);
    liftY.addLift(sums);
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      w[k] = rough[k] ? 0 : sums[k];
    }
  }

  /** Has w follow from the velocities in some cells, as after a start or an edit. */
  void deriveVertical(IntPredicate where) {
    Vectors.combine(lag, -1, flow.source, 0, flow.source);
    for (FaceLift lift : List.of(liftX, liftY)) {
      lift.update();
      lift.addLift(lag);
    }
    for (int k = flow.mesh.first; k < flow.mesh.end; k++) {
      vertical[k] = !where.test(k) ? vertical[k] : flow.rough[k] ? 0 : lag[k];
    }
  }

  /** Starts the right side with minus the advection of w, extrapolated by half a step. */
  private void advect() {
    int stride = flow.mesh.stride;
    int first = flow.mesh.first;
    int end = flow.mesh.end;
    double[] w = vertical;
    double[] alongX = flow.alongFlux;
    double[] alongY = flow.acrossFlux;
    flow.findFluxes(flow.x.discharge, 0, w, 1, alongX);
    flow.findFluxes(flow.y.discharge, 0, w, stride, alongY);
    double[] spreading = flow.spreading;
    double[] depth = flow.midDepth;
    double[] earlier = earlierAdvection;
    double[] right = system.rightSide;
    boolean[] rough = flow.rough;
    // Each flux has its discharge twice.
    double perWidth = flow.x.perWidth / 2;
    double perHeight = flow.y.perWidth / 2;
    double lookAhead = flow.lookAhead;
    for (int k = first; k < end; k++) {
      double advection =
          rough[k]
              ? 0
              : ((alongX[k] - alongX[k - 1]) * perWidth
                      + (alongY[k] - alongY[k - stride]) * perHeight
                      - w[k] * spreading[k])
                  / depth[k];
      right[k] = -advection - lookAhead * (advection - earlier[k]);
      earlier[k] = advection;
    }
  }

  private void findLag() {
    double[] w = vertical;
    double[] lags = lag;
    double[] depth = flow.depth;
    double[] rise = flow.rise;
    boolean[] rough = flow.rough;
    double halfStep = flow.step / 2;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      lags[k] = rough[k] ? 0 : halfStep * rise[k] * w[k] / depth[k];
    }
  }

  /** Adds (w - lag) / τ to the right side and sets the term 3/h, both times the stretches. */
  private void addVertical() {
    double[] w = vertical;
    double[] lags = lag;
    double[] depth = flow.depth;
    double[] stretchX = liftX.stretch;
    double[] stretchY = liftY.stretch;
    double[] right = system.rightSide;
    double[] softness = system.inverseOwnTerm;
    boolean[] rough = flow.rough;
    double perKick = 1 / flow.kick();
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double stretch = stretchX[k] * stretchY[k];
      right[k] = stretch * (right[k] + (w[k] - lags[k]) * perKick);
      softness[k] = rough[k] ? 0 : depth[k] / (3 * stretch);
    }
  }
}
