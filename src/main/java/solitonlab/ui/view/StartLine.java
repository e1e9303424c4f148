package solitonlab.ui.view;

import java.util.List;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;

/** Draws the wave as it started, to hold the present one against. */
public final class StartLine implements Overlay {
  private static final int SAMPLES = 600;

  @Override
  public List<Series> series(Scene scene) {
    if (!scene.view().isOn(ViewKey.START)) {
      return List.of();
    }
    double[] heights = scene.outline(scene.measures().start(), SAMPLES);
    return List.of(
        new Series(
            scene.text("view.start"),
            scene.places(SAMPLES),
            heights,
            Series.INK,
            Series.Style.DASHED));
  }

  @Override
  public String waveName(Scene scene) {
    return scene.view().isOn(ViewKey.START) ? scene.text("view.now") : "";
  }
}
