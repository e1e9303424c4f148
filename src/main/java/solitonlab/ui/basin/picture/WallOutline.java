package solitonlab.ui.basin.picture;

import solitonlab.basin.setup.PlaneFormula;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.Path;

/**
 * The edges of the walls, traced on a fine lattice and placed by bisection. Each is a loop with the
 * wall on one hand, so a fill leaves the holes open.
 */
public final class WallOutline {
  /** The lattice's spacing, in pixels. */
  private static final double SPACING = 1.5;

  private static final int HALVINGS = 5;

  private final PlaneFormula solid;
  private final Axes axes;
  private final double time;
  private final double[] xs;
  private final double[] ys;
  private final double[] values;

  /** The solid points whose right-hand edge is already part of a loop. */
  private final boolean[] traced;

  private final Path path = new Path();

  private WallOutline(PlaneFormula solid, Axes axes, double time) {
    this.solid = solid;
    this.axes = axes;
    this.time = time;
    xs = HeightField.places(axes.x().range(), 2 + (int) (axes.area().width() / SPACING));
    ys = HeightField.places(axes.y().range(), 2 + (int) (axes.area().height() / SPACING));
    values = new double[xs.length * ys.length];
    traced = new boolean[values.length];
    solid.sample(xs, ys, time, values);
  }

  public static Path of(PlaneFormula solid, Axes axes, double time) {
    return solid.isZero() ? new Path() : new WallOutline(solid, axes, time).loops();
  }

  private Path loops() {
    for (int point = 0; point < values.length; point++) {
      if (values[point] > 0 && !traced[point]) {
        int i = point % xs.length;
        int j = point / xs.length;
        if (!isSolid(i + 1, j)) {
          trace(i, j);
        }
      }
    }
    return path;
  }

  /** Walks anticlockwise along solid points, looking out by (outX, outY) to an open one. */
  private void trace(int startI, int startJ) {
    int i = startI;
    int j = startJ;
    int outX = 1;
    int outY = 0;
    path.lift();
    do {
      traced[j * xs.length + i] |= outX == 1;
      addEdge(i, j, outX, outY);
      int onX = -outY;
      int onY = outX;
      if (!isSolid(i + onX, j + onY)) {
        outX = onX;
        outY = onY;
      } else if (isSolid(i + onX + outX, j + onY + outY)) {
        i += onX + outX;
        j += onY + outY;
        outX = -onX;
        outY = -onY;
      } else {
        i += onX;
        j += onY;
      }
    } while (i != startI || j != startJ || outX != 1);
    addEdge(i, j, outX, outY);
  }

  /** A wall that leaves the picture ends well outside it. */
  private void addEdge(int i, int j, int outX, int outY) {
    double share = 4;
    if (exists(i + outX, j + outY)) {
      share = 0.5;
      for (int n = 2; n < 2 + HALVINGS; n++) {
        double x = xs[i] + share * (xs[i + outX] - xs[i]);
        double y = ys[j] + share * (ys[j + outY] - ys[j]);
        share += (solid.at(x, y, time) > 0 ? 1.0 : -1.0) / (1 << n);
      }
    }
    path.to(
        axes.pixelX(xs[i] + share * outX * (xs[1] - xs[0])),
        axes.pixelY(ys[j] + share * outY * (ys[1] - ys[0])));
  }

  private boolean isSolid(int i, int j) {
    return exists(i, j) && values[j * xs.length + i] > 0;
  }

  private boolean exists(int i, int j) {
    return i >= 0 && j >= 0 && i < xs.length && j < ys.length;
  }
}
