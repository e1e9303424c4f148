package solitonlab.ui.kdv;

import java.util.List;
import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.view.Terrain;

/** The wave of the moment over x and y. */
final class PlaneTerrain implements Terrain {
  private static final int SIDE_PLAYING = 100;
  private static final int SIDE = 232;

  private HeightField plane = new HeightField(2, 2);
  private List<Object> planeOf = List.of();

  @Override
  public Scale away(Scene scene) {
    return Scale.linear("y", scene.shownY());
  }

  @Override
  public HeightField sheet(Scene scene) {
    int side = scene.mode() == Scene.Mode.PLAYING ? SIDE_PLAYING : SIDE;
    List<Object> wanted =
        List.of(scene.frame(), scene.shownX(), scene.shownY(), scene.view().speed(), side);
    if (!wanted.equals(planeOf)) {
      planeOf = wanted;
      plane = PlaneSheet.of(scene, side, side);
    }
    return plane;
  }

  @Override
  public boolean isOverTime() {
    return false;
  }
}
