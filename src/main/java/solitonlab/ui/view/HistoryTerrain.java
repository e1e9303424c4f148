package solitonlab.ui.view;

import org.jspecify.annotations.Nullable;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.scene.Scene;

/** The wave over x and t. */
public final class HistoryTerrain implements Terrain {
  static final int COLUMNS = 480;
  private static final int ROWS = 360;

  private @Nullable SpaceTimeSheet samples;

  @Override
  public Scale away(Scene scene) {
    return scene.timeScale();
  }

  @Override
  public HeightField sheet(Scene scene) {
    samples = SpaceTimeSheet.advance(samples, scene, COLUMNS, ROWS);
    return samples.sheet();
  }

  @Override
  public boolean isOverTime() {
    return true;
  }
}
