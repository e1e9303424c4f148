package solitonlab.scenario.read;

import java.util.List;
import java.util.Map;
import solitonlab.kdv.read.ProblemReader;
import solitonlab.kdv.read.SchemeReader;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.Problem;
import solitonlab.model.read.Constants;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/**
 * What a scenario means to the solver. Reading one is cheap enough to do at each keystroke.
 *
 * @param warnings about what can be solved, but may not be what was meant
 */
public record Setup(Problem problem, SchemeSettings discretization, List<Message> warnings) {
  /** Throws the first mistake as an InputException, whose key is the link key to blame. */
  public static Setup of(Scenario scenario) {
    Mistakes mistakes = new Mistakes();
    Setup setup = read(scenario, mistakes);
    if (!mistakes.isEmpty()) {
      throw mistakes.byKey().values().iterator().next();
    }
    return setup;
  }

  /** A scenario crosses to a worker as its link. */
  public static Setup ofLink(String link) {
    return of(Link.read(link).accepted());
  }

  /** A new run, at the start time. */
  public Simulation simulation() {
    return new Simulation(problem, discretization);
  }

  /** The first mistake of each key that has one. */
  public static Map<String, InputException> mistakes(Scenario scenario) {
    Mistakes mistakes = new Mistakes();
    read(scenario, mistakes);
    return mistakes.byKey();
  }

  /** The value of a constant formula, which may use the scenario's parameters. */
  public static double number(Scenario scenario, String text) {
    return new Constants(scenario, new Mistakes()).number(text);
  }

  /** The value of a constant formula without parameters, or NaN if the text is none. */
  public static double numberOrNaN(String text) {
    return new Mistakes().attempt("", Double.NaN, () -> number(Scenario.DEFAULT, text));
  }

  private static Setup read(Scenario scenario, Mistakes mistakes) {
    if (Link.write(scenario).length() > Link.MAX_LENGTH) {
      mistakes.add("link", "link.tooLong");
    }
    Constants constants = new Constants(scenario, mistakes);
    Problem problem = new ProblemReader(scenario, constants, mistakes).read();
    SchemeSettings discretization = new SchemeReader(scenario, constants, mistakes).read(problem);
    boolean damped =
        problem.equation().nu() > 0
            && Strings.lowerCase(scenario.get("u0") + scenario.get("exact")).contains("soliton");
    return new Setup(
        problem, discretization, damped ? List.of(Message.of("setup.dampedSoliton")) : List.of());
  }
}
