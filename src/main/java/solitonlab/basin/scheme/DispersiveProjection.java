package solitonlab.basin.scheme;

import java.util.function.IntPredicate;
import solitonlab.numerics.Koren;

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
  private final FaceLift liftX;
  private final FaceLift liftY;
  private final FivePointSystem system;
  private final double[] vertical;
  private final double[] pressure;
  private final double[] earlierPressure;
  private final double[] earlierAdvection;
  private final double[] lag;

  /** The flux of w through the faces across y, of the last row. */
  private final double[] rowFlux;

  DispersiveProjection(BasinFlow flow, double[][] state) {
    this.flow = flow;
    liftX = new FaceLift(flow, flow.x);
    liftY = new FaceLift(flow, flow.y);
    system = new FivePointSystem(flow.mesh);
    vertical = state[BasinState.VERTICAL];
    pressure = state[BasinState.PRESSURE];
    earlierPressure = new double[flow.mesh.size];
    earlierAdvection = new double[flow.mesh.size];
    lag = new double[flow.mesh.size];
    rowFlux = new double[flow.mesh.size];
  }

  /** Corrects the faces' next velocities. */
  void correct(AbsorbingLayers layersX, AbsorbingLayers layersY) {
    liftX.update();
    liftY.update();
    layersX.weaken(liftX);
    layersY.weaken(liftY);
    system.solve(pressure, assemble());
    liftX.push(pressure, flow.kick());
    liftY.push(pressure, flow.kick());
  }

  /** Once the velocities are final. */
  void updateVertical() {
    double[] u = flow.x.velocity;
    double[] v = flow.y.velocity;
    boolean[] rough = flow.rough;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      vertical[k] = rough[k] ? 0 : lag[k] + liftX.of(u, k) + liftY.of(v, k);
    }
  }

  /** Has w follow from the velocities in some cells, as after a start or an edit. */
  void deriveVertical(IntPredicate where) {
    liftX.update();
    liftY.update();
    for (int k = flow.mesh.first; k < flow.mesh.end; k++) {
      if (where.test(k)) {
        vertical[k] =
            flow.rough[k]
                ? 0
                : liftX.of(flow.x.velocity, k) + liftY.of(flow.y.velocity, k) - flow.source[k];
      }
    }
  }

  /** It also extrapolates the pressure as a first guess, and returns the largest. */
  private double assemble() {
    int stride = flow.mesh.stride;
    double[] w = vertical;
    double[] p = pressure;
    double[] qx = flow.x.discharge;
    double[] qy = flow.y.discharge;
    double[] u = flow.x.next;
    double[] v = flow.y.next;
    double[] lowX = liftX.low;
    double[] highX = liftX.high;
    double[] lowY = liftY.low;
    double[] highY = liftY.high;
    double[] perDepthX = liftX.perDepth;
    double[] perDepthY = liftY.perDepth;
    double[] depth = flow.depth;
    double[] rise = flow.rise;
    boolean[] rough = flow.rough;
    double alpha = flow.physics.alpha();
    double perKick = 1 / flow.kick();
    double lookAhead = flow.lookAhead;
    double halfBack = flow.lastStep / 2;
    double halfStep = flow.step / 2;
    double largest = 0;
    double fluxBefore = 0;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double fluxX = Koren.flux(qx[k], w, k, 1);
      double fluxY = Koren.flux(qy[k], w, k, stride);
      rowFlux[k] = fluxY;
      system.couplingX[k] = alpha * lowX[k] * highX[k] * perDepthX[k];
      system.couplingY[k] = alpha * lowY[k] * highY[k] * perDepthY[k];
      double old = p[k];
      if (rough[k]) {
        system.hold(k);
        p[k] = 0;
        earlierAdvection[k] = 0;
      } else {
        double perDepth = 1 / depth[k];
        double carried =
            (fluxX - fluxBefore - w[k] * (qx[k] - qx[k - 1])) * flow.x.perWidth
                + (fluxY - rowFlux[k - stride] - w[k] * (qy[k] - qy[k - stride])) * flow.y.perWidth;
        double advection = carried / (depth[k] - halfBack * rise[k]);
        double west = highX[k - 1];
        double south = highY[k - stride];
        double lift = lowX[k] * u[k] - west * u[k - 1] + lowY[k] * v[k] - south * v[k - stride];
        double coupled =
            lowX[k] * lowX[k] * perDepthX[k]
                + west * west * perDepthX[k - 1]
                + lowY[k] * lowY[k] * perDepthY[k]
                + south * south * perDepthY[k - stride];
        lag[k] = halfStep * rise[k] * w[k] * perDepth - flow.source[k];
        system.rightSide[k] =
            (w[k] - lag[k] - lift) * perKick
                - advection
                - lookAhead * (advection - earlierAdvection[k]);
        system.setDiagonal(k, 3 * perDepth, alpha * coupled);
        earlierAdvection[k] = advection;
        double guess = old + 2 * lookAhead * (old - earlierPressure[k]);
        p[k] = guess;
        largest = Math.abs(guess) > largest ? Math.abs(guess) : largest;
      }
      earlierPressure[k] = old;
      fluxBefore = fluxX;
    }
    return largest;
  }
}
