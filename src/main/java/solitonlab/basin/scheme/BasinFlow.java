package solitonlab.basin.scheme;

import solitonlab.basin.mesh.BasinMesh;
import solitonlab.water.Physics;

/** The arrays that the parts of a step share. Those of the state are its very rows. */
final class BasinFlow {
  final BasinMesh mesh;
  final Physics physics;
  final WaterScales scales;
  final double[] depth;
  final double[] rise;
  final double[] foam;
  final Faces x;
  final Faces y;

  /** η at the start of the step. */
  final double[] surface;

  /** The pressure on the surface, in metres of water. */
  final double[] head;

  /** The rate at which the paddle and the layers add depth. */
  final double[] source;

  /** Cells that foam, are nearly dry or touch a dry one, and walls. They have no dispersion. */
  final boolean[] rough;

  /** The lengths of the last step, and of this one. */
  double lastStep;

  double step;

  /** Half a step in units of the time since a quantity's last value; 0 where there is none. */
  double lookAhead;

  BasinFlow(BasinMesh mesh, Physics physics, WaterScales scales, double[][] state) {
    this.mesh = mesh;
    this.physics = physics;
    this.scales = scales;
    depth = state[BasinState.DEPTH];
    rise = state[BasinState.RISE];
    foam = state[BasinState.FOAM];
    x = new Faces(mesh, true, state[BasinState.VELOCITY_X]);
    y = new Faces(mesh, false, state[BasinState.VELOCITY_Y]);
    surface = mesh.bed.clone();
    head = new double[mesh.size];
    source = new double[mesh.size];
    rough = mesh.solid.clone();
  }

  /** The time by which the velocities advance, from the middle of one step to that of the next. */
  double kick() {
    return (lastStep + step) / 2;
  }
}
