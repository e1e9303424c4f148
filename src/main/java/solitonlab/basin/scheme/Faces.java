package solitonlab.basin.scheme;

import java.util.Arrays;
import solitonlab.basin.mesh.BasinMesh;

/** The faces across one direction, x or y. Face k lies between the cells k and k + step. */
final class Faces {
  final int step;

  /** From a face to the next along the other direction. */
  final int across;

  final double perWidth;
  final double[] velocity;
  final double[] discharge;

  /** The higher of the bed's two limited values; infinite at a wall. */
  final double[] bed;

  /** Whether water can pass in this step. */
  final boolean[] open;

  /** The velocity before the layers' damping and the cap. */
  final double[] next;

  /** That of the last step, to extrapolate from. */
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
    bed = new double[mesh.size];
    Arrays.fill(bed, Double.POSITIVE_INFINITY);
    double[] b = mesh.bed;
    boolean[] solid = mesh.solid;
    for (int k = mesh.first; k < mesh.end; k++) {
      if (!solid[k] && !solid[k + step]) {
        double jump = b[k + step] - b[k];
        double left = b[k] + (solid[k - step] ? 0 : Koren.toFace(b[k] - b[k - step], jump));
        double right =
            b[k + step]
                + (solid[k + 2 * step] ? 0 : Koren.toFace(b[k + step] - b[k + 2 * step], -jump));
        bed[k] = Math.max(left, right);
      }
    }
  }
}
