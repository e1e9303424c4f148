package solitonlab.scenario.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;
import solitonlab.tank.read.TankKeys;

/** The experiments of the gallery, in its order. */
public final class Presets {
  private static final List<Preset> ALL = new ArrayList<>(KdvPresets.ALL);

  static {
    ALL.addAll(TankPresets.ALL);
    ALL.addAll(BasinPresets.ALL);
    ALL.sort(Comparator.comparing(Preset::group));
  }

  /** What the gallery shows before anything is unfolded. */
  private static final List<String> FEATURED =
      List.of(
          "collision",
          "waves",
          "coast",
          "tsunami",
          "hump",
          "zabusky-kruskal",
          "two-dippers",
          "breakwater");

  private Presets() {}

  public static List<Preset> featured() {
    List<Preset> featured = new ArrayList<>(ALL);
    featured.removeIf(preset -> !FEATURED.contains(preset.name()));
    featured.sort(Comparator.comparing(preset -> FEATURED.indexOf(preset.name())));
    return featured;
  }

  public static List<Preset> all() {
    return List.copyOf(ALL);
  }

  /** What the page shows when its address holds nothing. */
  public static Preset opening() {
    return ALL.get(0);
  }

  /** What the wave tank opens with. */
  public static Preset openingTank() {
    return Objects.requireNonNull(named("pool"));
  }

  /** What the wave basin opens with. */
  public static Preset openingBasin() {
    return Objects.requireNonNull(named("two-dippers"));
  }

  public static @Nullable Preset named(String name) {
    for (Preset preset : ALL) {
      if (preset.name().equals(name)) {
        return preset;
      }
    }
    return null;
  }

  /** The scenario of a preset that exists. */
  public static Scenario scenario(String name) {
    return Objects.requireNonNull(named(name), name).scenario();
  }

  /**
   * The preset whose sentence fits: the one with the same equation, wave and domain. Sliders, the
   * scheme and the views may differ. The times and the comparison decide between those that fit.
   */
  public static @Nullable Preset describing(Scenario scenario) {
    Scenario posed = TankPresets.inPresetsWords(scenario);
    Preset best = null;
    int bestScore = -1;
    for (Preset preset : ALL) {
      Scenario own = preset.scenario();
      int score =
          (own.get("t").equals(scenario.get("t")) ? 2 : 0)
              + (own.has("compare") == scenario.has("compare") ? 1 : 0);
      if (score > bestScore && posesSameProblem(own, posed)) {
        best = preset;
        bestScore = score;
      }
    }
    return best;
  }

  /** What is built on the ground of a coast or a harbour is part of its game. */
  private static boolean posesSameProblem(Scenario a, Scenario b) {
    if (a.has("view.ground") && a.get("view.ground").equals(b.get("view.ground"))) {
      return true;
    }
    if (!a.model().equals(b.model())) {
      return false;
    }
    for (Setting setting : a.settings()) {
      boolean poses =
          setting.section() == Setting.Section.EQUATION
              || setting.section() == Setting.Section.WAVE;
      // An endless tank is there to be played with, and its far end is one of its controls.
      poses &= !(setting.equals(TankKeys.RIGHT) && a.get("t").endsWith("inf"));
      if (poses && !a.get(setting).equals(b.get(setting))) {
        return false;
      }
    }
    return true;
  }
}
