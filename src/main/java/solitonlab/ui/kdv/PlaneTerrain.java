package solitonlab.ui.kdv;

import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.Memo;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.view.Terrain;

/** The wave of the moment over x and y. */
final class PlaneTerrain implements Terrain {
  private static final int SIDE_PLAYING = 100;
  private static final int SIDE = 232;

  private final Memo<HeightField> plane = new Memo<>();

  @Override
  public Scale away(Scene scene) {
    return Scale.linear("y", scene.shownY());
  }

  @Override
  public HeightField sheet(Scene scene) {
    int side = scene.mode() == Scene.Mode.PLAYING ? SIDE_PLAYING : SIDE;
    return plane.get(
        () -> PlaneSheet.of(scene, side, side),
        scene.frame(),
        scene.shownX(),
        scene.shownY(),
        scene.view().speed(),
        side);
  }

  @Override
  public boolean isOverTime() {
    return false;
  }
}
