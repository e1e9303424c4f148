package solitonlab.ui.basin.diorama;

import java.util.ArrayList;
import java.util.List;
import solitonlab.basin.setup.PlaneFormula;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.ui.basin.picture.WallOutline;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Perspective;
import solitonlab.ui.plot.Scale;

/**
 * A basin's walls, raised from their outlines.
 *
 * @param fans cover each wall's top an odd number of times, and the water an even number
 */
record Walls(float[] sides, float[] fans) {
  /** The outline is traced as for a picture with this diagonal, and kept to a share of a pixel. */
  private static final double PIXELS = 1000;

  private static final double TOLERANCE = 0.35;

  static Walls of(PlaneFormula solid, Perspective space, Interval z, int color, double time) {
    double perLength = PIXELS / (2 * space.unit());
    Box picture = new Box(0, 0, perLength * space.x().length(), perLength * space.y().length());
    Axes flat = new Axes(picture, Scale.linear("", space.x()), Scale.linear("", space.y()));
    List<List<double[]>> loops = new ArrayList<>();
    WallOutline.of(solid, flat, time)
        .trace(
            (x, y, starts) -> {
              if (starts) {
                loops.add(new ArrayList<>());
              }
              double[] place = {space.spaceX(flat.valueX(x)), space.spaceY(flat.valueY(y)), z.to()};
              loops.get(loops.size() - 1).add(place);
            });
    Triangles sides = new Triangles().in(color);
    Triangles fans = new Triangles().in(color);
    for (List<double[]> loop : loops) {
      List<double[]> corners = new ArrayList<>(loop.subList(0, 1));
      addCorners(loop, 0, loop.size() / 2, corners);
      addCorners(loop, loop.size() / 2, loop.size() - 1, corners);
      sides.sides(corners, z.length());
      fans.fan(corners);
    }
    return new Walls(sides.toArray(), fans.toArray());
  }

  /**
   * Simplifies the loop by Douglas and Peucker's method. A straight wall becomes one face, which is
   * evenly lit.
   */
  private static void addCorners(List<double[]> loop, int from, int to, List<double[]> corners) {
    double[] start = loop.get(from);
    double alongX = loop.get(to)[0] - start[0];
    double alongY = loop.get(to)[1] - start[1];
    double most = 2 * TOLERANCE / PIXELS * Elementary.hypot(alongX, alongY);
    int furthest = from;
    for (int i = from + 1; i < to; i++) {
      double off =
          Math.abs((loop.get(i)[0] - start[0]) * alongY - (loop.get(i)[1] - start[1]) * alongX);
      furthest = off > most ? i : furthest;
      most = Math.max(most, off);
    }
    if (furthest == from) {
      corners.add(loop.get(to));
    } else {
      addCorners(loop, from, furthest, corners);
      addCorners(loop, furthest, to, corners);
    }
  }
}
