package solitonlab.scenario.read;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Discretization;
import solitonlab.model.Problem;
import solitonlab.model.read.Constants;
import solitonlab.model.read.EquationIdentity;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.Fragment;
import solitonlab.scenario.Models;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.data.DataLayers;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/**
 * What a scenario means to the solver. Reading one is cheap enough to do at each keystroke.
 *
 * @param warnings about what can be solved, but may not be what was meant
 */
public record Setup(Discretization discretization, List<Message> warnings) {
  /** Throws the first mistake as an InputException, whose key is the link key to blame. */
  public static Setup of(Scenario scenario) {
    Mistakes mistakes = new Mistakes();
    Setup setup = read(scenario, mistakes);
    if (!mistakes.isEmpty()) {
      throw mistakes.byKey().values().iterator().next();
    }
    return setup;
  }

  public Problem problem() {
    return discretization.problem();
  }

  /** A new run, at the start time. */
  public Simulation simulation() {
    return new Simulation(discretization);
  }

  /** The first mistake of each key that has one. */
  public static Map<String, InputException> mistakes(Scenario scenario) {
    Mistakes mistakes = new Mistakes();
    read(scenario, mistakes);
    return mistakes.byKey();
  }

  /** The value of a constant formula, which may use the scenario's parameters. */
  public static double number(Scenario scenario, String text) {
    return lenientReader(scenario).constants().number(text);
  }

  /** Null if the equation has a mistake. */
  public static @Nullable EquationIdentity equation(Scenario scenario) {
    return scenario.model().identify(lenientReader(scenario));
  }

  /** A reader that does not count the mistakes of the parameters. */
  public static KeyReader lenientReader(Scenario scenario) {
    Constants constants = new Constants(scenario, scenario.model(), new Mistakes());
    return new KeyReader(scenario, constants, new Mistakes(), DataLayers::decode);
  }

  private static Setup read(Scenario scenario, Mistakes mistakes) {
    if (Fragment.of(scenario).length() > Fragment.MAX_LENGTH) {
      mistakes.add("link", "link.tooLong");
    }
    checkKeys(scenario, mistakes);
    Constants constants = new Constants(scenario, scenario.model(), mistakes);
    KeyReader reader = new KeyReader(scenario, constants, mistakes, DataLayers::decode);
    return new Setup(scenario.model().read(reader), reader.caveats());
  }

  /** Refuses an unknown model, and the keys of another. */
  private static void checkKeys(Scenario scenario, Mistakes mistakes) {
    String model = Strings.lowerCase(scenario.get(Models.KEY).trim());
    if (!Models.names().contains(model)) {
      String typed = Strings.excerpt(scenario.get(Models.KEY));
      mistakes.add(Models.KEY, "setup.choice", typed, String.join(", ", Models.names()));
      return;
    }
    for (String key : scenario.foreignKeys()) {
      if (Models.having(key).contains(model)) {
        mistakes.add(key, scenario.isPlane() ? "setup.needsLine" : "setup.needsPlane", key);
      } else {
        mistakes.add(key, "setup.otherModel", key, model, String.join(", ", Models.having(key)));
      }
    }
  }
}
