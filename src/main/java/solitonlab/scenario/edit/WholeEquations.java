package solitonlab.scenario.edit;

import java.util.Map;
import solitonlab.model.read.WholeEquation;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;

/** Keeps an equation that was typed in full in step with the other keys. */
public final class WholeEquations {
  private WholeEquations() {}

  /** Whether this is the key of the whole equation. */
  public static boolean isKey(Scenario scenario, String key) {
    WholeEquation whole = WholeEquation.in(scenario.model());
    return whole != null && whole.setting().key().equals(key);
  }

  /** The key whose field shows a mistake: the whole equation's, for a term that it has set. */
  public static String blamed(Scenario scenario, String key) {
    WholeEquation whole = WholeEquation.in(scenario.model());
    return whole != null && whole.replacedKeys().contains(key) && isTyped(scenario)
        ? whole.setting().key()
        : key;
  }

  /**
   * The scenario with the changes. A whole equation among them takes the place of the single terms
   * that the scenario had, and brings a second dimension or a second field if it needs one.
   */
  static Scenario changed(Scenario scenario, Map<String, String> changes) {
    Scenario edited = scenario.with(changes);
    WholeEquation whole = WholeEquation.in(edited.model());
    if (whole == null || !isTyped(edited) || !changes.containsKey(whole.setting().key())) {
      return edited;
    }
    edited = edited.only(key -> !whole.replacedKeys().contains(key) || changes.containsKey(key));
    Scenario completed = edited;
    for (Map.Entry<String, String> key :
        whole.lackingKeys(Setup.lenientReader(edited)).entrySet()) {
      if (!(key.getValue().isEmpty() && changes.containsKey(key.getKey()))) {
        completed = completed.with(key.getKey(), key.getValue());
      }
    }
    return completed.equals(edited) || Setup.equation(completed) == null ? edited : completed;
  }

  /**
   * Moves an equation, or terms of one, from the key that they were typed into.
   *
   * @param earlier that key's text before
   */
  public static Scenario moved(Scenario scenario, String key, String earlier) {
    WholeEquation whole = WholeEquation.in(scenario.model());
    if (whole == null) {
      return scenario;
    }
    String equation = whole.around(Setup.lenientReader(scenario), key);
    Scenario restored = earlier.isEmpty() ? scenario.without(key) : scenario.with(key, earlier);
    return Edits.set(restored, whole.setting().key(), equation);
  }

  private static boolean isTyped(Scenario scenario) {
    WholeEquation whole = WholeEquation.in(scenario.model());
    return whole != null && scenario.has(whole.setting().key());
  }
}
