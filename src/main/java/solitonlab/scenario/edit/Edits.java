package solitonlab.scenario.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitonlab.grid.Ends;
import solitonlab.grid.Profile;
import solitonlab.model.Field;
import solitonlab.model.FieldSpec;
import solitonlab.model.Problem;
import solitonlab.model.read.EquationIdentity;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.Setting;
import solitonlab.model.read.WaveFormulas;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.NamedEquation;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.read.Setup;
import solitonlab.text.EnumWords;

/** Changes to a scenario that must keep its keys in step with each other. */
public final class Edits {
  private Edits() {}

  /**
   * Sets one key as a form does. Keys that belong to a removed one go with it, and so does a stock
   * exact solution that no longer applies. One that the user wrote stays, since they may be typing
   * the equation or the starting wave that it belongs to.
   */
  public static Scenario set(Scenario scenario, String key, String text) {
    Scenario edited = changed(withOtherEnd(scenario, key, text), Map.of(key, text));
    if (key.equals(exactKey(scenario)) && !edited.has(key)) {
      return withoutExact(scenario);
    }
    for (Setting setting : edited.settings()) {
      if (setting.ownerKey().equals(key) && !edited.has(key)) {
        edited = edited.without(setting.key());
      }
    }
    return withoutStaleStock(scenario, edited);
  }

  static Scenario withoutStaleStock(Scenario before, Scenario after) {
    return hasOwnExact(before) ? after : withoutStaleExact(before, after);
  }

  /**
   * Whether a new starting wave, and nothing else, has cost the exact solution that the user wrote.
   */
  public static boolean losesOwnExact(Scenario before, Scenario after) {
    String start = before.fields().get(0).key();
    return before.hasExact()
        && !after.hasExact()
        && !before.get(start).equals(after.get(start))
        && withoutStart(before).equals(withoutStart(after))
        && hasOwnExact(before);
  }

  private static Scenario withoutStart(Scenario scenario) {
    List<String> start = startKeys(scenario);
    return withoutExact(scenario).solved().only(key -> !start.contains(key) && !key.equals("data"));
  }

  private static boolean hasOwnExact(Scenario scenario) {
    return scenario.has(exactKey(scenario)) && !isStock(scenario.get(exactKey(scenario)));
  }

  /** The scenario with the changes, less the keys of its own that they take the place of. */
  public static Scenario changed(Scenario scenario, Map<String, String> changes) {
    Scenario edited = WholeEquations.changed(scenario, changes);
    for (Setting setting : edited.settings()) {
      String superior = setting.superiorKey();
      if (changes.containsKey(superior)
          && edited.has(superior)
          && !changes.containsKey(setting.key())) {
        edited = edited.without(setting.key());
      }
    }
    return edited;
  }

  /** A new initial condition, without the exact solution and the data that it no longer uses. */
  public static Scenario initial(Scenario scenario, String formula) {
    Scenario edited = withoutExact(scenario).with(scenario.fields().get(0).key(), formula);
    for (Setting setting : edited.settings()) {
      if (setting.kind() == Setting.Kind.FORMULA && edited.get(setting).contains("data")) {
        return edited;
      }
    }
    return edited.without("data");
  }

  /** The later scenario, less an exact solution that it merely inherited from another problem. */
  public static Scenario withoutStaleExact(Scenario before, Scenario after) {
    String exact = exactKey(after);
    if (!after.has(exact) || !after.get(exact).equals(before.get(exact))) {
      return after;
    }
    boolean newStart = !startKeys(after).equals(startKeys(before));
    for (String key : startKeys(after)) {
      newStart |= !after.get(key).equals(before.get(key));
    }
    EquationIdentity equation = Setup.equation(after);
    boolean newEquation =
        equation != null && !equation.equals(Setup.equation(before.with(parameters(after))));
    boolean followsEquation =
        after.get(exact).contains(WaveFormulas.SOLITON)
            && equation != null
            && equation.keepsSolitons();
    boolean stale =
        (newEquation && !followsEquation) || ((newStart || newEquation) && startsElsewhere(after));
    return stale ? withoutExact(after) : after;
  }

  private static Map<String, String> parameters(Scenario scenario) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String name : scenario.parameters()) {
      String key = Scenario.parameterKey(name);
      texts.put(key, scenario.get(key));
    }
    return texts;
  }

  /** The initial conditions stay, even if the exact solutions were what gave them. */
  private static Scenario withoutExact(Scenario scenario) {
    if (!scenario.hasExact()) {
      return scenario;
    }
    Scenario edited = scenario;
    for (FieldSpec field : scenario.fields()) {
      if (!field.exactKey().isEmpty()) {
        edited = edited.with(field.key(), scenario.get(field.key())).without(field.exactKey());
      }
    }
    return edited;
  }

  private static String exactKey(Scenario scenario) {
    return scenario.fields().get(0).exactKey();
  }

  /** The keys of the formulas that the fields start from. */
  static List<String> startKeys(Scenario scenario) {
    List<String> keys = new ArrayList<>();
    for (FieldSpec field : scenario.fields()) {
      keys.add(field.key());
    }
    for (Setting setting : scenario.settings()) {
      if (setting.isOfStart() && !keys.contains(setting.key())) {
        keys.add(setting.key());
      }
    }
    return keys;
  }

  private static boolean isStock(String exact) {
    for (Preset preset : Presets.all()) {
      if (preset.scenario().get(exactKey(preset.scenario())).equals(exact)) {
        return true;
      }
    }
    for (NamedEquation equation : NamedEquation.all()) {
      if (equation.scenario().get(exactKey(equation.scenario())).equals(exact)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a field starts away from its exact solution. A half-typed formula doesn't count. */
  private static boolean startsElsewhere(Scenario scenario) {
    Scenario posed = scenario.withDefaultScheme();
    if (!Setup.mistakes(posed).isEmpty()) {
      return false;
    }
    Problem problem = Setup.of(posed).problem();
    for (Field field : problem.fields()) {
      if (Mistakes.orElse(true, () -> differs(field, problem))) {
        return true;
      }
    }
    return false;
  }

  private static boolean differs(Field field, Problem problem) {
    Profile exact = field.exact();
    if (exact == null) {
      return false;
    }
    double gap = 0;
    double size = 0;
    for (double[] place : WaveFormulas.places(problem.domain())) {
      double expected = exact.at(place[0], place[1], problem.start());
      double given = field.initial().at(place[0], place[1], problem.start());
      gap = Math.max(gap, Math.abs(given - expected));
      size = Math.max(size, Math.abs(expected));
    }
    return gap > 1e-6 * size;
  }

  /** An end cannot be joined alone, so the other one follows when it is joined or parted. */
  private static Scenario withOtherEnd(Scenario scenario, String key, String text) {
    List<Setting> ends = new ArrayList<>(scenario.settings());
    ends.removeIf(setting -> !setting.choices().equals(EnumWords.all(Ends.End.values())));
    String joined = EnumWords.of(Ends.End.PERIODIC);
    Scenario edited = scenario;
    if (ends.removeIf(end -> end.key().equals(key))) {
      for (Setting other : ends) {
        if (text.equals(joined) != scenario.get(other).equals(joined)) {
          edited = edited.with(other.key(), text.equals(joined) ? joined : other.defaultText());
        }
      }
      for (Setting setting : scenario.settings()) {
        edited =
            text.equals(joined) && setting.needsAnEnd() ? edited.without(setting.key()) : edited;
      }
    }
    return edited;
  }
}
