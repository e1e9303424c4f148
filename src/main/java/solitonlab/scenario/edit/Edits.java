package solitonlab.scenario.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import solitonlab.grid.Profile;
import solitonlab.kdv.read.EquationTerms;
import solitonlab.kdv.read.FieldReader;
import solitonlab.kdv.read.ProblemReader;
import solitonlab.model.Field;
import solitonlab.model.Problem;
import solitonlab.model.read.Constants;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.NamedEquation;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;

/** Changes to a scenario that must keep its keys in step with each other. */
public final class Edits {
  private Edits() {}

  /**
   * Sets one key as a form does. Keys that belong to a removed v0 or y go with it, and so does an
   * exact solution that no longer applies. One that the user wrote outlives a change of equation,
   * since they may be typing the equation that it solves.
   */
  public static Scenario set(Scenario scenario, String key, String text) {
    Scenario edited = scenario.with(key, text);
    if (key.equals("v0") && !edited.has("v0")) {
      edited = edited.without("fluxv").without("exactv");
    } else if (key.equals("y") && !edited.has("y")) {
      edited = edited.without("fluxy");
    } else if (key.equals("exact") && !edited.has("exact")) {
      return withoutExact(scenario);
    }
    boolean initial = key.equals("u0") || key.equals("v0");
    return initial || isStock(scenario.get("exact")) ? withoutStaleExact(scenario, edited) : edited;
  }

  /** A new initial condition, without the exact solution and the data that it no longer uses. */
  public static Scenario initial(Scenario scenario, String formula) {
    Scenario edited = withoutExact(scenario).with("u0", formula);
    return (formula + edited.get("v0")).contains("data") ? edited : edited.without("data");
  }

  /** Gives an unknown name a value and a slider. */
  public static Scenario addParameter(Scenario scenario, String name) {
    return scenario.with(Scenario.parameterKey(name), "1:0:5");
  }

  /** The later scenario, less an exact solution that it merely inherited from another problem. */
  public static Scenario withoutStaleExact(Scenario before, Scenario after) {
    if (!after.has("exact") || !after.get("exact").equals(before.get("exact"))) {
      return after;
    }
    boolean newStart =
        !after.get("u0").equals(before.get("u0")) || !after.get("v0").equals(before.get("v0"));
    EquationTerms terms = EquationTerms.of(after);
    boolean newEquation =
        terms != null && !terms.equals(EquationTerms.of(before.with(parameters(after))));
    boolean followsEquation =
        after.get("exact").contains("soliton") && terms != null && terms.nu() == 0;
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
    return scenario
        .with("u0", scenario.get("u0"))
        .with("v0", scenario.get("v0"))
        .without("exact")
        .without("exactv");
  }

  private static boolean isStock(String exact) {
    for (Preset preset : Presets.all()) {
      if (preset.scenario().get("exact").equals(exact)) {
        return true;
      }
    }
    for (NamedEquation equation : NamedEquation.all()) {
      if (equation.scenario().get("exact").equals(exact)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a field starts away from its exact solution. A half-typed formula doesn't count. */
  private static boolean startsElsewhere(Scenario scenario) {
    Mistakes mistakes = new Mistakes();
    Problem problem =
        new ProblemReader(scenario, new Constants(scenario, mistakes), mistakes).read();
    if (!mistakes.isEmpty()) {
      return false;
    }
    for (Field field : problem.fields()) {
      if (mistakes.attempt("", true, () -> differs(field, problem))) {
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
    for (double[] place : FieldReader.places(problem.domain())) {
      double expected = exact.at(place[0], place[1], problem.start());
      double given = field.initial().at(place[0], place[1], problem.start());
      gap = Math.max(gap, Math.abs(given - expected));
      size = Math.max(size, Math.abs(expected));
    }
    return gap > 1e-6 * size;
  }
}
