package solitonlab.ui.scene;

import java.util.ArrayList;
import java.util.List;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.state.History;

/** Something that another part of the page shows on the one-dimensional wave plot. */
public interface Overlay {
  /** Lines or points to draw over the wave and name in its legend, at drawing places. */
  default List<Series> series(Scene scene) {
    return List.of();
  }

  /** Draws anything else, clipped to the plot's area. */
  default void paint(Painter painter, Theme theme, Axes axes, Scene scene) {}

  /** A value that the upright axis should hold, or NaN. */
  default double reach(Scene scene) {
    return Double.NaN;
  }

  /**
   * Another run of the same problem, as far as it has got. Its changes are as the link has them.
   */
  record OtherRun(String name, String changes, History frames, int color) {}

  /** Runs whose records are drawn beside those of the run on screen. */
  default List<OtherRun> otherRuns() {
    return List.of();
  }

  static List<OtherRun> otherRuns(List<Overlay> overlays) {
    List<OtherRun> runs = new ArrayList<>();
    overlays.forEach(overlay -> runs.addAll(overlay.otherRuns()));
    return runs;
  }

  /**
   * Has what it shows computed up to a time, for an export.
   *
   * @return how far it has got; infinite once nothing more will come before that time
   */
  default double computeUntil(double time) {
    return Double.POSITIVE_INFINITY;
  }

  /** A name for the wave itself in the legend, or empty. */
  default String waveName(Scene scene) {
    return "";
  }

  /** The name that one of them has for the wave, or empty. */
  static String waveName(List<Overlay> overlays, Scene scene) {
    StringBuilder name = new StringBuilder();
    overlays.forEach(overlay -> name.append(overlay.waveName(scene)));
    return name.toString();
  }
}
