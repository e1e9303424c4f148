package solitonlab.ui.basin.tools;

import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.ui.scene.Scene;

/** Something in the basin that the hand can pick up. An edit is null if it cannot be made. */
interface Movable {
  /** The link key that it is written in. */
  String key();

  Place place();

  /** Of two things under a finger, the one in the lower layer is picked. Small things are lower. */
  int layer();

  /** From a place to this thing's edge; 0 for a place on the thing. */
  double distance(Place from);

  String describe(Scene scene);

  @Nullable Scenario moved(Place to);

  @Nullable Scenario removed();

  /** Such as "Wall at x = 2.5 m, y = 1 m". */
  default String located(String name, Scene scene) {
    return scene.text(
        "piece.at", name, scene.formatPlace(place().x()), scene.formatPlace(place().y()));
  }
}
