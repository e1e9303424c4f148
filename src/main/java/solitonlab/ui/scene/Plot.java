package solitonlab.ui.scene;

import org.jspecify.annotations.Nullable;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Theme;

/** One way to draw a scene. It may keep what it has worked out from one painting to the next. */
public interface Plot {
  /** Draws the scene, and returns the axes that a pointer can be read against, if there are any. */
  @Nullable Axes paint(Painter painter, Theme theme, Box box, Scene scene);

  /** What to say about the point with these values on the axes. */
  default Reading read(Scene scene, double x, double y) {
    String text = Decimals.significant(x, 4) + ",  " + Decimals.significant(y, 4);
    return new Reading(x, y, text, Double.NaN);
  }

  /** What the plot shows, for someone who cannot see it. */
  String describe(Scene scene);

  /**
   * The read-out for a point.
   *
   * @param y the level to mark, which may be that of a curve rather than of the pointer
   * @param time the time that the point stands for, or NaN
   */
  record Reading(double x, double y, String text, double time) {}
}
