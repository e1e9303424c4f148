package solitonlab.ui.tank.coast;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.tank.setup.Defence;

/** The litres of a coast's round, as the page finds them. */
public final class CoastScores {
  private static final Map<Scenario, Double> KNOWN = new HashMap<>();

  private CoastScores() {}

  public static double litres(Scenario scenario) {
    return KNOWN.computeIfAbsent(
        scenario.solved(),
        any -> {
          Setup setup = Setup.of(scenario);
          Coast coast = Coast.of(scenario, setup.problem());
          Simulation simulation = setup.simulation();
          while (simulation.time() < coast.end()) {
            simulation.step();
          }
          return coast.score(List.of(simulation.frame()));
        });
  }

  /** With the defence that a press on its button builds. */
  public static Scenario with(Scenario scenario, Defence kind) {
    Coast coast = Coast.of(scenario, Setup.of(scenario).problem());
    return coast.terms().add(kind, coast.usualSite(kind));
  }
}
