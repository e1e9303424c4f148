package solitonlab.scenario.link;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import solitonlab.ui.scene.ViewKey;

/** The link keys that tests must cover, beside those that the models declare. */
public final class LinkKeys {
  /** Those that a panel or the playback reads by itself. */
  private static final List<String> OF_PANELS =
      List.of(
          "view.time",
          "view.pace",
          "view.loop",
          "view.check",
          "view.difference",
          "view.predict",
          "view.stage",
          "view.parts",
          "view.study",
          "view.schemes",
          "view.levels",
          "view.cells",
          "view.against",
          "view.label.a",
          "view.unit.a");

  private LinkKeys() {}

  /** All that say how a simulation is shown. */
  public static List<String> ofViews() {
    List<String> keys = new ArrayList<>(OF_PANELS);
    Stream.of(ViewKey.values()).forEach(key -> keys.add(key.key()));
    return keys;
  }
}
