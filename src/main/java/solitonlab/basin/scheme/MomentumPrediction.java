package solitonlab.basin.scheme;

import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.setup.Basin;
import solitonlab.numerics.Koren;

/**
 * The velocities without dispersion: u* = u - τ (advection + g ∇(η + p) + ∇ stress / h), divided by
 * Manning's friction. The advection is Stelling and Duinmeijer's, which keeps momentum in a bore.
 */
final class MomentumPrediction {
  private final BasinFlow flow;

  /** Manning's n in each cell; empty for a smooth bed. */
  private final double[] roughness;

  /** Of momentum: through the cell beyond each face, and through the corner beside it. */
  private final double[] alongFlux;

  private final double[] acrossFlux;
  private final double[] stress;

  MomentumPrediction(BasinFlow flow, Basin basin) {
    this.flow = flow;
    BasinMesh mesh = flow.mesh;
    roughness =
        basin.roughness().isZero()
            ? new double[0]
            : basin
                .roughness()
                .sampled(mesh.x.centresInside(), mesh.y.centresInside(), basin.start());
    alongFlux = new double[mesh.size];
    acrossFlux = new double[mesh.size];
    stress = new double[mesh.size];
  }

  /** Sets which faces are open, and their next velocities. */
  void predict(Faces own, Faces other) {
    findFluxes(own, other);
    accelerate(own, other);
    if (roughness.length > 0) {
      brake(own, other);
    }
  }

  private void findFluxes(Faces own, Faces other) {
    int s = own.step;
    int t = own.across;
    double[] u = own.velocity;
    double[] q = own.discharge;
    double[] cross = other.discharge;
    double[] depth = flow.depth;
    boolean[] rough = flow.rough;
    double[] along = alongFlux;
    double[] across = acrossFlux;
    // Dispersion takes the place of the stress where a cell is under half of the depth.
    double stressedDepth = flow.physics.dispersive() ? 2 / own.perWidth : Double.POSITIVE_INFINITY;
    for (int k = flow.mesh.first - flow.mesh.stride, end = flow.mesh.end; k < end; k++) {
      along[k] = Koren.flux(q[k] + q[k + s], u, k, s);
      across[k] = Koren.flux(cross[k] + cross[k + s], u, k, t);
      stress[k + s] =
          (depth[k + s] < stressedDepth || rough[k + s]) && u[k + s] < u[k]
              ? shockStress(own, k + s)
              : 0;
    }
  }

  /** ½ h κ √(δ √(gh)), where u falls by δ across the cell and its neighbours don't explain κ. */
  private double shockStress(Faces own, int cell) {
    int s = own.step;
    double[] u = own.velocity;
    double h = flow.depth[cell];
    if (h == 0) {
      return 0;
    }
    double fall = u[cell - s] - u[cell];
    double before = u[cell - 2 * s] - u[cell - s];
    double after = u[cell] - u[cell + s];
    double lesser = before < after ? before : after;
    double mean = (before + after) / 2;
    double kink = fall - (lesser <= 0 ? 0 : 2 * lesser < mean ? 2 * lesser : mean);
    if (kink <= 0) {
      return 0;
    }
    double share =
        !flow.physics.dispersive() || flow.rough[cell]
            ? 1
            : Math.min(1, 1 / (own.perWidth * h) - 0.5);
    return share * h * kink * Math.sqrt(fall * Math.sqrt(flow.physics.gravity() * h)) / 2;
  }

  private void accelerate(Faces own, Faces other) {
    int s = own.step;
    int t = own.across;
    double[] u = own.velocity;
    double[] q = own.discharge;
    double[] cross = other.discharge;
    double[] faceBed = own.bed;
    double[] next = own.next;
    double[] earlier = own.advection;
    boolean[] open = own.open;
    double[] depth = flow.depth;
    double[] rise = flow.rise;
    double[] surface = flow.surface;
    double[] head = flow.head;
    double[] bed = flow.mesh.bed;
    boolean[] rough = flow.rough;
    double[] along = alongFlux;
    double[] across = acrossFlux;
    double[] stresses = stress;
    double perWidth = own.perWidth;
    double perBreadth = other.perWidth;
    double pull = flow.physics.gravity() * perWidth;
    double kick = flow.kick();
    double halfBack = flow.lastStep / 2;
    double lookAhead = flow.lookAhead;
    double dry = flow.scales.dry();
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double left = surface[k];
      double right = surface[k + s];
      double higherBed = bed[k] > bed[k + s] ? bed[k] : bed[k + s];
      if (faceBed[k] == Double.POSITIVE_INFINITY
          || (left - higherBed <= dry && right - higherBed <= dry)) {
        open[k] = false;
        next[k] = 0;
        earlier[k] = 0;
        continue;
      }
      double velocity = u[k];
      double twiceDepth = depth[k] + depth[k + s];
      double carried =
          (along[k] - along[k - s] - velocity * (q[k + s] - q[k - s])) * perWidth
              + (across[k]
                      - across[k - t]
                      - velocity * (cross[k] + cross[k + s] - cross[k - t] - cross[k + s - t]))
                  * perBreadth;
      boolean smooth = !rough[k] && !rough[k + s];
      double advection =
          carried / (smooth ? twiceDepth - halfBack * (rise[k] + rise[k + s]) : twiceDepth);
      double slowing = smooth ? advection + lookAhead * (advection - earlier[k]) : advection;
      double squeeze = stresses[k + s] - stresses[k];
      if (squeeze != 0) {
        slowing += 2 * squeeze * perWidth / twiceDepth;
      }
      // Without this floor, a film that falls off a cliff would make energy.
      double floor = 2 * faceBed[k] - higherBed;
      double slope =
          (right > floor ? right : floor) - (left > floor ? left : floor) + (head[k + s] - head[k]);
      next[k] = velocity - kick * (slowing + pull * slope);
      earlier[k] = advection;
      open[k] = true;
    }
  }

  /** By 1 + τ g n² |u| / h^(4/3). */
  private void brake(Faces own, Faces other) {
    int s = own.step;
    int t = own.across;
    double[] u = own.velocity;
    double[] v = other.velocity;
    double scale = flow.kick() * flow.physics.gravity();
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double n = (roughness[k] + roughness[k + s]) / 2;
      if (own.open[k] && n != 0) {
        double sideways = (v[k] + v[k + s] + v[k - t] + v[k + s - t]) / 4;
        double h = (flow.depth[k] + flow.depth[k + s]) / 2;
        own.next[k] /=
            1 + scale * n * n * Math.sqrt(u[k] * u[k] + sideways * sideways) / (h * Math.cbrt(h));
      }
    }
  }
}
