package solitonlab.basin.scheme;

import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.setup.Basin;

/**
 * The velocities without dispersion: u* = u - τ (advection + g ∇(η + p) + ∇ stress / h), divided by
 * Manning's friction. The advection is Stelling and Duinmeijer's, which keeps momentum in a bore.
 */
final class MomentumPrediction {
  /** A face that passes less than this share of the depth before it is a contraction. */
  private static final double CONTRACTION = 0.5;

  /** A face that passes less than this share of the water beside it passes a film. */
  private static final double FILM = 0.25;

  private final BasinFlow flow;

  /** Manning's n in each cell; empty for a smooth bed. */
  private final double[] roughness;

  MomentumPrediction(BasinFlow flow, Basin basin) {
    this.flow = flow;
    BasinMesh mesh = flow.mesh;
    roughness =
        basin.roughness().isZero()
            ? new double[0]
            : basin
                .roughness()
                .sampled(mesh.x.centresInside(), mesh.y.centresInside(), basin.start());
  }

  /** Sets which faces are open, and their next velocities. */
  void predict(Faces own, Faces other) {
    pullDownhill(own);
    advect(own, other);
    if (flow.anySharp) {
      resistShocks(own);
      payForContractions(own);
    }
    if (roughness.length > 0) {
      brake(own, other);
    }
  }

  private void pullDownhill(Faces own) {
    int s = own.step;
    double[] u = own.velocity;
    double[] faceBed = own.bed;
    double[] next = own.next;
    boolean[] open = own.open;
    double[] surface = flow.surface;
    double[] head = flow.head;
    double[] bed = flow.mesh.bed;
    double pull = flow.kick() * flow.physics.gravity() * own.perWidth;
    double dry = flow.scales.dry();
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double left = surface[k];
      double right = surface[k + s];
      double leftBed = bed[k];
      double rightBed = bed[k + s];
      double higherBed = leftBed > rightBed ? leftBed : rightBed;
      // Without this floor, a film that falls off a cliff would make energy.
      double floor = 2 * faceBed[k] - higherBed;
      if (floor < Double.POSITIVE_INFINITY && (left - higherBed > dry || right - higherBed > dry)) {
        double slope =
            (right > floor ? right : floor)
                - (left > floor ? left : floor)
                + (head[k + s] - head[k]);
        next[k] = u[k] - pull * slope;
        open[k] = true;
      } else {
        next[k] = 0;
        open[k] = false;
      }
    }
  }

  /** (div(q u) - u div q) / h round each face, extrapolated by half a step in smooth water. */
  private void advect(Faces own, Faces other) {
    int s = own.step;
    int t = own.across;
    int first = flow.mesh.first;
    int end = flow.mesh.end;
    double[] u = own.velocity;
    double[] along = flow.alongFlux;
    double[] across = flow.acrossFlux;
    flow.findFluxes(own.discharge, s, u, s, along);
    flow.findFluxes(other.discharge, s, u, t, across);
    if (flow.anySharp) {
      discountFilms(own, own.discharge, s, along);
      discountFilms(own, other.discharge, t, across);
    }
    double[] spreading = flow.spreading;
    double[] depth = flow.midDepth;
    double[] next = own.next;
    double[] earlier = own.advection;
    boolean[] open = own.open;
    boolean[] rough = flow.rough;
    double perWidth = own.perWidth;
    double perBreadth = other.perWidth;
    double kick = flow.kick();
    double lookAhead = flow.lookAhead;
    for (int k = first; k < end; k++) {
      double advection = 0;
      if (open[k]) {
        double carried =
            (along[k] - along[k - s]) * perWidth
                + (across[k] - across[k - t]) * perBreadth
                - u[k] * (spreading[k] + spreading[k + s]);
        advection = carried / (depth[k] + depth[k + s]);
        next[k] -=
            kick
                * (rough[k] || rough[k + s]
                    ? advection
                    : advection + lookAhead * (advection - earlier[k]));
      }
      earlier[k] = advection;
    }
  }

  /**
   * A film that runs off a cliff is fast, but must not hand that speed to all the deep water below.
   * Its share falls with its depth.
   */
  private void discountFilms(Faces own, double[] carrier, int step, double[] fluxes) {
    int s = own.step;
    double[] u = own.velocity;
    double[] q = own.discharge;
    boolean[] sharp = flow.sharp;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      if (sharp[k] || sharp[k + s] || sharp[k + step]) {
        double carrying = carrier[k] + carrier[k + s];
        int from = carrying > 0 ? k : k + step;
        int to = carrying > 0 ? k + step : k;
        // The two depths q/u, each times both velocities.
        double film = q[from] * u[to];
        double deep = FILM * q[to] * u[from];
        if (film * film < deep * deep) {
          fluxes[k] = carrying * u[to] + (fluxes[k] - carrying * u[to]) * Math.abs(film / deep);
        }
      }
    }
  }

  /**
   * Water that climbs onto a shelf must pay for its speed with its head, as Bernoulli has it. The
   * advection of momentum charges too little there, and would make energy.
   */
  private void payForContractions(Faces own) {
    int s = own.step;
    double[] u = own.velocity;
    double[] depth = flow.depth;
    boolean[] sharp = flow.sharp;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      if ((sharp[k] || sharp[k + s]) && own.open[k]) {
        int way = u[k] > 0 ? 1 : -1;
        double speed = way * u[k];
        if (way * own.discharge[k] < CONTRACTION * speed * depth[way > 0 ? k : k + s]) {
          double before = Math.max(0, way * u[k - way * s]);
          double owed =
              (speed * speed - before * before) / 2 * own.perWidth - way * own.advection[k];
          own.next[k] -= speed > before && owed > 0 ? way * flow.kick() * owed : 0;
        }
      }
    }
  }

  /** A cell that is being squeezed pushes its two faces apart. */
  private void resistShocks(Faces own) {
    int s = own.step;
    double[] u = own.velocity;
    double[] depth = flow.depth;
    boolean[] sharp = flow.sharp;
    double scale = 2 * flow.kick() * own.perWidth;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double h = depth[k];
      if (sharp[k] && u[k] < u[k - s] && h > 0) {
        double push = scale * shockStress(own, k);
        if (push > 0) {
          push *= fullness(own, k, h) * fullness(own, k - s, h);
          own.next[k] += own.open[k] ? push / (h + depth[k + s]) : 0;
          own.next[k - s] -= own.open[k - s] ? push / (h + depth[k - s]) : 0;
        }
      }
    }
  }

  /** Under 1 if a face passes only a film of a cell's depth, whose speed squeezes nothing. */
  private static double fullness(Faces own, int face, double depth) {
    double velocity = own.velocity[face];
    return velocity == 0 ? 1 : Math.min(1, own.discharge[face] / velocity / (FILM * depth));
  }

  /** ½ h κ √(δ √(gh)). u falls by δ across the cell, and by κ more than its neighbours suggest. */
  private double shockStress(Faces own, int cell) {
    int s = own.step;
    double[] u = own.velocity;
    double h = flow.depth[cell];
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
