package solitonlab.ui.gesture;

import java.util.List;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Scene;

/** Things on the wave plot that can be selected, and then moved or removed by keys and buttons. */
public interface HandleSet {
  /** Where each is drawn. */
  List<Point> points(Scene scene, Axes axes, Theme theme);

  String describe(int index);

  /** The id of the element that says which keys it answers to. */
  String keysId();

  /** The index of the selected one, or -1. */
  int selected();

  void select(int index);

  /** Moves a thing by these distances along x and up the picture's axis. */
  void nudge(int index, Scene scene, Axes axes, double right, double up);

  void remove(int index);

  default boolean canRemove() {
    return true;
  }

  /** The buttons that a selected one has beside "remove", each with the id handle-NAME. */
  default List<String> buttons() {
    return List.of();
  }

  /** Acts on a key that only this set knows, and says whether it did. */
  default boolean press(int index, String key) {
    return false;
  }
}
