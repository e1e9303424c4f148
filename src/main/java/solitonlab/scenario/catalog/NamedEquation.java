package solitonlab.scenario.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.EquationIdentity;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;

/** An entry of the equation picker: an equation, with a wave that suits it. */
public record NamedEquation(String name, Scenario scenario) {

  public static List<NamedEquation> all() {
    List<NamedEquation> all = new ArrayList<>(KdvEquations.ALL);
    all.addAll(TankPresets.EQUATIONS);
    all.addAll(BasinPresets.EQUATIONS);
    return all;
  }

  /** The entry with this scenario's equation, or failing that with one of the same family. */
  public static @Nullable NamedEquation matching(Scenario scenario) {
    for (NamedEquation equation : all()) {
      if (equation.isWrittenIn(scenario)) {
        return equation;
      }
    }
    EquationIdentity identity = Setup.equation(scenario);
    String family = identity == null ? "" : identity.family();
    for (NamedEquation equation : all()) {
      if (equation.name.equals(family)) {
        return equation;
      }
    }
    return null;
  }

  public String titleId() {
    return "equation." + name;
  }

  /**
   * This equation and its wave, solved as the given scenario is if that can be done. A tank or a
   * basin that only changes its model keeps all that is in it.
   */
  public Scenario applyTo(Scenario current) {
    if (scenario.has("model") && scenario.fields().equals(current.fields())) {
      Scenario remodelled = current.with("model", scenario.get("model"));
      if (Setup.mistakes(remodelled).isEmpty()) {
        return remodelled;
      }
    }
    List<String> kept = new ArrayList<>(List.of("lang", "embed", "present", "title", "note"));
    for (Setting setting : current.settings()) {
      // The mesh and the step belong to the old problem.
      if (setting.section() == Setting.Section.SCHEME && setting.kind() == Setting.Kind.CHOICE) {
        kept.add(setting.key());
      }
    }
    Scenario picked = scenario;
    for (String key : kept) {
      if (current.has(key)) {
        picked = picked.with(key, current.get(key));
      }
    }
    for (String refused : Setup.mistakes(picked).keySet()) {
      picked = picked.without(refused);
    }
    return picked;
  }

  private boolean isWrittenIn(Scenario other) {
    for (Setting setting : scenario.settings()) {
      if (setting.section() == Setting.Section.EQUATION
          && !scenario.get(setting).equals(other.get(setting))) {
        return false;
      }
    }
    return scenario.isPlane() == other.isPlane() && scenario.fields().equals(other.fields());
  }
}
