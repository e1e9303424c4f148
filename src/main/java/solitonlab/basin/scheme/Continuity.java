package solitonlab.basin.scheme;

import solitonlab.numerics.Koren;

/**
 * Moves the water between the cells. What leaves one enters the next, and none gives more than it
 * has.
 */
final class Continuity {
  private final BasinFlow flow;

  /** η in the middle of the step. */
  private final double[] midway;

  Continuity(BasinFlow flow) {
    this.flow = flow;
    midway = flow.mesh.bed.clone();
  }

  /** The discharges of the present velocities, with the surface this much later than it is. */
  void findDischarges(double later) {
    double[] surface = flow.surface;
    double[] rise = flow.rise;
    boolean[] rough = flow.rough;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      midway[k] = rough[k] ? surface[k] : surface[k] + later * rise[k];
    }
    boolean drainsX = findDischarges(flow.x);
    boolean drainsY = findDischarges(flow.y);
    if (later > 0 && (drainsX || drainsY)) {
      limitOutflows();
    }
    findSpreading();
  }

  /** Sets how fast each depth grows, and advances it by the step. */
  void advance() {
    double[] spreading = flow.spreading;
    double[] depth = flow.depth;
    double[] rise = flow.rise;
    double[] source = flow.source;
    double step = flow.step;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double rate = source[k] - spreading[k];
      double next = depth[k] + step * rate;
      rise[k] = rate;
      depth[k] = next < 0 ? 0 : next;
    }
  }

  /**
   * Returns whether a face takes over a quarter of its cell's water, so that four could empty it.
   */
  private boolean findDischarges(Faces faces) {
    int s = faces.step;
    double[] u = faces.velocity;
    double[] q = faces.discharge;
    double[] faceBed = faces.bed;
    double[] level = midway;
    double[] depth = flow.depth;
    boolean[] solid = flow.mesh.solid;
    boolean[] sharp = flow.sharp;
    boolean anySharp = flow.anySharp;
    double draining = Math.pow(8 * flow.step * faces.perWidth, 2);
    boolean drains = false;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double velocity = u[k];
      if (velocity == 0) {
        q[k] = 0;
        continue;
      }
      int from = velocity > 0 ? k : k + s;
      int way = velocity > 0 ? s : -s;
      double own = level[from];
      double behind = own - level[from - way];
      double ahead = level[from + way] - own;
      double tilt =
          solid[from - way]
              ? 0
              : anySharp && (sharp[k] || sharp[k + s] || sharp[from - way])
                  ? Koren.toFace(behind, ahead)
                  : (behind + 2 * ahead) * (1.0 / 6);
      double passing = own + tilt - faceBed[k];
      double most = 2 * depth[from];
      double discharge = velocity * (passing > most ? most : passing > 0 ? passing : 0);
      q[k] = discharge;
      drains |= discharge * discharge * draining > most * most;
    }
    return drains;
  }

  private void findSpreading() {
    int stride = flow.mesh.stride;
    double[] qx = flow.x.discharge;
    double[] qy = flow.y.discharge;
    double[] spreading = flow.spreading;
    double perWidth = flow.x.perWidth;
    double perHeight = flow.y.perWidth;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      spreading[k] = (qx[k] - qx[k - 1]) * perWidth + (qy[k] - qy[k - stride]) * perHeight;
    }
  }

  private void limitOutflows() {
    int stride = flow.mesh.stride;
    double[] qx = flow.x.discharge;
    double[] qy = flow.y.discharge;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double out =
          flow.step
              * (outflow(qx, k, 1) * flow.x.perWidth + outflow(qy, k, stride) * flow.y.perWidth);
      if (out > flow.depth[k]) {
        scaleOutflow(qx, k, 1, flow.depth[k] / out);
        scaleOutflow(qy, k, stride, flow.depth[k] / out);
      }
    }
  }

  private static double outflow(double[] q, int cell, int step) {
    return (q[cell] > 0 ? q[cell] : 0) - (q[cell - step] < 0 ? q[cell - step] : 0);
  }

  private static void scaleOutflow(double[] q, int cell, int step, double share) {
    q[cell] *= q[cell] > 0 ? share : 1;
    q[cell - step] *= q[cell - step] < 0 ? share : 1;
  }
}
