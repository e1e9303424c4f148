package solitonlab.scenario.read;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.parse.Outline;
import solitonlab.model.read.Constants;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.Setting;
import solitonlab.numerics.Elementary;
import solitonlab.scenario.Scenario;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/**
 * A named number that formulas may use. One without a slider has its value as both ends.
 *
 * @param whole whether its slider stops at whole numbers only
 */
public record Parameter(String name, double value, double min, double max, boolean whole) {
  /** The scenario's parameters, but for those with a mistake. */
  public static List<Parameter> all(Scenario scenario) {
    Constants constants = Setup.lenientReader(scenario).constants();
    List<String> exponents = new ArrayList<>();
    for (Setting setting : scenario.settings()) {
      if (setting.section() == Setting.Section.EQUATION && setting.kind() == Setting.Kind.FORMULA) {
        exponents.addAll(
            constants.usedBy(
                scenario.model().vocabulary().variables(),
                scope -> Outline.exponents(scenario.get(setting), scope)));
      }
    }
    List<Parameter> all = new ArrayList<>();
    for (Constants.Value found : constants.parameters()) {
      // u^p is real for negative u only if p is whole.
      boolean whole =
          exponents.contains(found.name()) && isWhole(found.value()) && isWhole(found.min());
      all.add(new Parameter(found.name(), found.value(), found.min(), found.max(), whole));
    }
    return all;
  }

  public String key() {
    return Scenario.parameterKey(name);
  }

  public boolean isSlider() {
    return min < max;
  }

  /** Whether any key's text mentions its name. If none does, its slider changes nothing. */
  public boolean isMentionedIn(Scenario scenario) {
    for (String key : scenario.keys()) {
      if (scenario.get(key).contains(name)) {
        return true;
      }
    }
    return false;
  }

  /** A power of ten that gives the slider between 100 and 1,000 stops. */
  public double step() {
    return whole || !isSlider() ? 1 : Math.pow(10, Math.floor(Elementary.log10(max - min)) - 2);
  }

  /**
   * The scenario with a new value. If the old value lay outside the slider's range and so widened
   * it, the wider range is kept.
   */
  public Scenario set(Scenario scenario, double newValue) {
    List<String> texts = Strings.split(scenario.get(key()), ':');
    if (texts.size() == 3 && (value == min || value == max)) {
      int end = value == min ? 1 : 2;
      boolean pushed =
          Mistakes.orElse(value, () -> Setup.number(scenario, texts.get(end))) != value;
      texts.set(end, pushed ? texts.get(0) : texts.get(end));
    }
    texts.set(0, Numbers.significant(newValue, 12));
    return scenario.with(key(), String.join(":", texts));
  }

  private static boolean isWhole(double number) {
    return number == Math.floor(number);
  }
}
