package solitonlab.ui.basin.harbour;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.ui.scene.ViewSettings;

/**
 * A harbour's round, as the page finds it.
 *
 * @param earlier the score of the first of its three periods alone
 */
public record HarbourRound(
    double score,
    double earlier,
    boolean won,
    double length,
    double entrance,
    List<MooredBoat> boats) {
  private static final Map<Scenario, HarbourRound> KNOWN = new HashMap<>();

  public static HarbourRound of(Scenario scenario) {
    return KNOWN.computeIfAbsent(scenario.solved(), any -> played(scenario));
  }

  private static HarbourRound played(Scenario scenario) {
    Setup setup = Setup.of(scenario);
    Problem problem = setup.problem();
    Harbour harbour = Harbour.of(scenario, problem);
    Simulation simulation = setup.simulation();
    List<Frame> frames =
        harbour.scoredTimes().stream().map(time -> frameAt(simulation, time)).toList();
    double earlier = harbour.score(frames.subList(0, 1));
    double score = harbour.score(frames);
    return new HarbourRound(
        score,
        earlier,
        harbour.isWonBy(score),
        harbour.length(),
        harbour.entrance(),
        MooredBoat.all(problem, new ViewSettings(scenario)));
  }

  private static Frame frameAt(Simulation simulation, double time) {
    while (simulation.time() < time) {
      simulation.step();
    }
    return simulation.frame();
  }
}
