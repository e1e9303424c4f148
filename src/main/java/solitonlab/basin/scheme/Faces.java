package solitonlab.basin.scheme;

import solitonlab.basin.mesh.BasinMesh;

/** The faces across one direction, x or y. Face k lies between the cells k and k + step. */
final class Faces {
  final int step;

  /** From a face to the next along the other direction. */
  final int across;

  final double perWidth;
  final double[] velocity;
  final double[] discharge;

  final double[] bed;

  /** Whether water can pass in this step. */
  final boolean[] open;

  /** The velocity before the layers' damping and the cap. */
  final double[] next;

  /** The advection of the last step, to extrapolate from. */
  final double[] advection;

  Faces(BasinMesh mesh, boolean acrossX, double[] velocity) {
    this.velocity = velocity;
    step = acrossX ? 1 : mesh.stride;
    across = acrossX ? mesh.stride : 1;
    perWidth = 1 / (acrossX ? mesh.x : mesh.y).width();
    discharge = new double[mesh.size];
    next = new double[mesh.size];
    advection = new double[mesh.size];
    open = new boolean[mesh.size];
    bed = acrossX ? mesh.faceBedX : mesh.faceBedY;
  }
}
