package solitonlab.scenario;

import java.util.Map;
import solitonlab.equation.Problem;
import solitonlab.solver.Discretization;
import solitonlab.text.InputException;

/** What a scenario means to the solver. Reading one is cheap enough to do at each keystroke. */
public record Setup(Problem problem, Discretization discretization) {
  /** Throws the first mistake as an InputException, whose key is the link key to blame. */
  public static Setup of(Scenario scenario) {
    Mistakes mistakes = new Mistakes();
    Setup setup = read(scenario, mistakes);
    if (!mistakes.isEmpty()) {
      throw mistakes.byKey().values().iterator().next();
    }
    return setup;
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

  private static Setup read(Scenario scenario, Mistakes mistakes) {
    if (Link.write(scenario).length() > Link.MAX_LENGTH) {
      mistakes.add("link", "link.tooLong");
    }
    Constants constants = new Constants(scenario, mistakes);
    Problem problem = new ProblemReader(scenario, constants, mistakes).read();
    return new Setup(
        problem, new DiscretizationReader(scenario, constants, mistakes).read(problem));
  }
}
