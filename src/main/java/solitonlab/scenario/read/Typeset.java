package solitonlab.scenario.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.print.MathLayout;
import solitonlab.formula.print.MathNode;
import solitonlab.model.read.Setting;
import solitonlab.model.read.WaveFormulas;
import solitonlab.scenario.Scenario;
import solitonlab.text.InputException;

/** A scenario's formulas and its whole equation, as MathML trees. */
public final class Typeset {
  private Typeset() {}

  /** The formula of one key, or null if it cannot be read. */
  public static @Nullable MathNode formula(Scenario scenario, String key) {
    Setting setting = scenario.setting(key);
    List<String> own = setting == null ? List.of() : setting.ownVariables();
    Scope scope = WaveFormulas.allNames(Setup.lenientReader(scenario), scenario.model(), own);
    try {
      return MathNode.of("math", MathLayout.of(scenario.get(key), scope));
    } catch (InputException mistake) {
      return null;
    }
  }

  /** One line for each equation, or none if the equation has a mistake. */
  public static List<MathNode> equations(Scenario scenario) {
    return scenario.model().typeset(Setup.lenientReader(scenario));
  }
}
