package solitonlab.ui.state;

import java.util.List;
import solitonlab.model.read.Constants;
import solitonlab.scenario.Scenario;
import solitonlab.text.Numbers;

/** The link keys that say how a run is played, and those that belong to the page around it. */
public final class PlaybackKeys {
  /** The time at which playback is paused. */
  public static final String TIME = "view.time";

  public static final String PACE = "view.pace";

  /** The pace at which a unit of time takes a second. */
  public static final String REAL_TIME = "real";

  public static final String CHECK = "view.check";
  public static final String LOOP = "view.loop";

  /** "on" leaves a view's plain screen. */
  public static final String FORMULAS = "view.formulas";

  static final String LANGUAGE = "lang";

  private static final List<String> SURROUNDINGS =
      List.of(LANGUAGE, "embed", "present", Exhibits.KEY, FORMULAS);
  private static final List<String> VIEWPOINT = List.of(TIME, "view.3d", "view.turn", "view.tilt");
  private static final double SLOWEST = 0.01;
  private static final double FASTEST = 100;

  private PlaybackKeys() {}

  static String text(Scenario scenario, String key) {
    return scenario.has(key) ? scenario.get(key) : "";
  }

  static Scenario with(Scenario scenario, String key, String text) {
    return text.isEmpty() ? scenario.without(key) : scenario.with(key, text);
  }

  /** The next scenario, in the language and embedding of the current one. */
  static Scenario inSurroundingsOf(Scenario current, Scenario next) {
    return keeping(SURROUNDINGS, current, next);
  }

  /** The same, also at its time and through its camera, which Undo leaves alone. */
  static Scenario seenAs(Scenario current, Scenario next) {
    return keeping(VIEWPOINT, current, inSurroundingsOf(current, next));
  }

  private static Scenario keeping(List<String> keys, Scenario current, Scenario next) {
    Scenario result = next;
    for (String key : keys) {
      result = with(result, key, text(current, key));
    }
    return result;
  }

  public static boolean isPresented(Scenario scenario) {
    return !List.of("", "off", "0").contains(text(scenario, "present"));
  }

  /** NaN if the scenario names no time. */
  public static double pausedAt(Scenario scenario) {
    return Constants.numberOrNaN(text(scenario, TIME));
  }

  static String timeText(Playback playback) {
    return playback.isPlaying() || playback.isAtStart() ? "" : Numbers.shortest(playback.target());
  }

  /** Moves the playhead if an edit has named another time. */
  static void followTime(Scenario before, Scenario after, Playback playback) {
    if (!text(before, TIME).equals(text(after, TIME)) && Double.isFinite(pausedAt(after))) {
      playback.place(false, pausedAt(after));
    }
  }

  static double pace(Scenario scenario) {
    double pace = Constants.numberOrNaN(text(scenario, PACE));
    return pace > 0 ? Math.max(SLOWEST, Math.min(pace, FASTEST)) : 1;
  }

  static boolean loops(Scenario scenario) {
    return !text(scenario, LOOP).equals("off");
  }
}
