package solitonlab.basin.scheme;

import solitonlab.basin.mesh.BasinMesh;
import solitonlab.numerics.Koren;
import solitonlab.water.Physics;

/** The arrays that the parts of a step share. Some are the state's own rows, not copies. */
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

  /** The depth in the middle of the last step, or in a rough cell the present one. */
  final double[] midDepth;

  /** The divergence of the last step's discharges. */
  final double[] spreading;

  /** Room for the fluxes of whatever is being advected: along its direction, and across it. */
  final double[] alongFlux;

  final double[] acrossFlux;

  /** The pressure on the surface, in metres of water. */
  final double[] head;

  /** The rate at which the paddle and the layers add depth. */
  final double[] source;

  /** Cells that foam, are nearly dry or touch a dry one, and walls. They have no dispersion. */
  final boolean[] rough;

  /** Cells in which a bore may form: the rough ones, and those too wide for dispersion to act. */
  final boolean[] sharp;

  /** Whether any cell outside the walls is sharp. */
  boolean anySharp;

  /** The cells of walls that touch no water. */
  private final boolean[] buried;

  private final int[] sharpCells;
  private int sharpCount;

  /** The lengths of the last step, and of this one. */
  double lastStep;

  double step;

  /** The multiple of a rate's latest change that extrapolates it by half a step; 0 if unknown. */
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
    midDepth = new double[mesh.size];
    spreading = new double[mesh.size];
    alongFlux = new double[mesh.size];
    acrossFlux = new double[mesh.size];
    head = new double[mesh.size];
    source = new double[mesh.size];
    rough = mesh.solid.clone();
    sharp = mesh.solid.clone();
    sharpCells = new int[mesh.size];
    buried = mesh.solid.clone();
    for (int k = mesh.first; k < mesh.end; k++) {
      if (!mesh.solid[k]) {
        buried[k - 1] = false;
        buried[k + 1] = false;
        buried[k - mesh.stride] = false;
        buried[k + mesh.stride] = false;
      }
    }
  }

  /**
   * The flux q f between each k and k + step, with f from upwind to third order, and limited in
   * sharp cells. The discharge q is the sum of those at k and at k + beside.
   */
  void findFluxes(double[] discharge, int beside, double[] f, int step, double[] fluxes) {
    for (int k = mesh.first - step, end = mesh.end; k < end; k++) {
      double q = discharge[k] + discharge[k + beside];
      double here = f[k];
      double next = f[k + step];
      fluxes[k] =
          q
              * (q > 0 ? 5 * here + 2 * next - f[k - step] : 5 * next + 2 * here - f[k + 2 * step])
              * (1.0 / 6);
    }
    for (int i = 0; i < sharpCount; i++) {
      int cell = sharpCells[i];
      // A flux k touches the cells k + step and k + beside.
      limitFlux(discharge, beside, f, step, fluxes, cell - step);
      if (beside != step && !sharp[cell - beside + step]) {
        limitFlux(discharge, beside, f, step, fluxes, cell - beside);
      }
    }
  }

  private static void limitFlux(
      double[] discharge, int beside, double[] f, int step, double[] fluxes, int k) {
    double q = discharge[k] + discharge[k + beside];
    if (q != 0) {
      int from = q > 0 ? k : k + step;
      int way = q > 0 ? step : -step;
      fluxes[k] = q * (f[from] + Koren.toFace(f[from] - f[from - way], f[from + way] - f[from]));
    }
  }

  /** Once all sharp cells are marked. The rim of a wall counts, but not its inside. */
  void listSharpCells() {
    boolean[] marked = sharp;
    boolean[] inside = buried;
    int[] cells = sharpCells;
    int count = 0;
    for (int k = mesh.first - mesh.stride, end = mesh.end + mesh.stride; k < end; k++) {
      if (marked[k] && !inside[k]) {
        cells[count++] = k;
      }
    }
    sharpCount = count;
  }

  /** The time by which the velocities advance, from the middle of one step to that of the next. */
  double kick() {
    return (lastStep + step) / 2;
  }
}
