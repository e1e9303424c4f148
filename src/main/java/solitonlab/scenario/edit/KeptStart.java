package solitonlab.scenario.edit;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;

/**
 * Saves an edit that the starting wave cannot follow, as soliton(…) cannot follow eps=0. The start
 * keeps the shape that it had, as data, so the link still opens and a run can go on.
 */
public final class KeptStart {
  private KeptStart() {}

  /**
   * The edited scenario with the sound one's starting shape as data. Null if the edit changed the
   * start's formulas, or if a mistake remains.
   */
  public static @Nullable Scenario of(Scenario sound, Scenario edited) {
    Set<String> mistaken = Setup.mistakes(edited).keySet();
    if (mistaken.isEmpty()
        || !keysOfStart(sound).containsAll(mistaken)
        || !hasStartOf(sound, edited)) {
      return null;
    }
    Scenario kept = withShapeOf(sound, edited);
    return kept != null && Setup.mistakes(kept).isEmpty() ? kept : null;
  }

  /** Whether the later scenario's start is the earlier one's, kept in this way. */
  static boolean isIn(Scenario before, Scenario after) {
    return after.has(Setting.DATA.key()) && after.equals(withShapeOf(before, after));
  }

  /** Null if the data are in use already, or the start is no number or cannot be data. */
  private static @Nullable Scenario withShapeOf(Scenario sound, Scenario edited) {
    if (sound.has(Setting.DATA.key())) {
      return null;
    }
    Scenario shaped;
    try {
      shaped = DataProfile.ofFrame(sound, Setup.of(sound).simulation().frame());
    } catch (InputException noStart) {
      return null;
    }
    Scenario kept = edited;
    for (String key : keysOfStart(sound)) {
      kept = shaped.has(key) ? kept.with(key, shaped.get(key)) : kept.without(key);
    }
    return kept;
  }

  private static boolean hasStartOf(Scenario sound, Scenario edited) {
    boolean same = sound.model().equals(edited.model());
    for (String key : Edits.startKeys(sound)) {
      same &= sound.get(key).equals(edited.get(key));
    }
    return same;
  }

  private static List<String> keysOfStart(Scenario scenario) {
    List<String> keys = Edits.startKeys(scenario);
    keys.add(Setting.DATA.key());
    scenario.fields().forEach(field -> keys.add(field.exactKey()));
    keys.removeIf(String::isEmpty);
    return keys;
  }
}
