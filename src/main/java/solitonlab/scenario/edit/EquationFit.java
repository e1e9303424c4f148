package solitonlab.scenario.edit;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.lex.FormulaException;
import solitonlab.model.FieldSpec;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.WholeEquation;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.text.Numbers;

/**
 * The other keys, made to fit an equation that was typed in full.
 *
 * @param changedKeys those that are removed or replaced
 */
public record EquationFit(Scenario fitted, List<String> changedKeys) {
  /**
   * Null if the keys fit already, or if the mistake is the equation's own or a name without a
   * value.
   */
  public static @Nullable EquationFit of(Scenario scenario) {
    WholeEquation whole = WholeEquation.in(scenario.model());
    if (whole == null || !scenario.has(whole.setting().key())) {
      return null;
    }
    String equationKey = whole.setting().key();
    List<String> surplus = whole.surplusKeys(Setup.lenientReader(scenario));
    Scenario fitted =
        WholeEquations.changed(
            scenario.only(key -> !surplus.contains(key)),
            Map.of(equationKey, scenario.get(equationKey)));
    // Each mistake may hide another, but there are no more of them than keys.
    for (int round = 0; round < scenario.settings().size(); round++) {
      Map<String, InputException> mistakes = Setup.mistakes(fitted);
      if (mistakes.isEmpty()) {
        return between(scenario, Edits.withoutStaleStock(scenario, fitted));
      }
      InputException first = mistakes.values().iterator().next();
      if (mistakes.containsKey(equationKey)
          || (first instanceof FormulaException formula && formula.unknownName() != null)) {
        return null;
      }
      fitted = without(fitted, first.key());
    }
    return null;
  }

  private static @Nullable EquationFit between(Scenario scenario, Scenario fitted) {
    List<String> changed = scenario.keys();
    changed.removeIf(key -> fitted.has(key) && fitted.get(key).equals(scenario.get(key)));
    return fitted.equals(scenario) ? null : new EquationFit(fitted, changed);
  }

  /** A setting falls back on its default, and the starting wave on a plain hump. */
  private static Scenario without(Scenario scenario, String key) {
    FieldSpec wave = scenario.fields().get(0);
    boolean starts =
        key.equals(wave.key()) || (key.equals(wave.exactKey()) && !scenario.has(wave.key()));
    if (!starts) {
      return scenario.without(key);
    }
    KeyReader reader = Setup.lenientReader(scenario);
    Interval x = reader.rangeOrStandIn("x");
    String width = Numbers.significant(x.length() / 12, 1);
    String distance =
        squared("x", x)
            + (scenario.isPlane() ? "+" + squared("y", reader.rangeOrStandIn("y")) : "");
    return Edits.initial(scenario, "exp(-(" + distance + ")/" + width + "^2)");
  }

  private static String squared(String variable, Interval range) {
    double middle = range.from() + range.length() / 2;
    String offset = (middle < 0 ? "+" : "-") + Numbers.significant(Math.abs(middle), 4);
    return (middle == 0 ? variable : "(" + variable + offset + ")") + "^2";
  }
}
