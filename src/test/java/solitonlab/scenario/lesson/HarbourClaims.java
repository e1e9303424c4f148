package solitonlab.scenario.lesson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static solitonlab.scenario.lesson.LessonClaims.numbers;

import solitonlab.basin.BasinModel;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.ui.basin.harbour.HarbourRound;

/** As {@link LessonClaims}, for the lesson on a harbour. */
final class HarbourClaims {
  private HarbourClaims() {}

  static double[] harbour(Step step) {
    Scenario scenario = step.outcome();
    double swell = 2 * BasinModel.of(Setup.of(scenario).problem()).survey().paddle().amplitude();
    double goal = 100 * swell * rule(scenario, "calm");
    HarbourRound first = HarbourRound.of(LessonClaims.outcome("harbour", 1));
    HarbourRound round =
        HarbourRound.of(
            step.number() < 4 ? scenario : scenario.with("solid", "wall(47,38,80,60,3.8)"));
    double height = 100 * round.score();
    switch (step.number()) {
      case 1:
        assertTrue(round.boats().stream().allMatch(boat -> Math.abs(boat.y() - 50) < 20), "hidden");
        assertEquals(0.5, round.score() / swell, 0.1);
        return numbers(swell, round.length(), height);
      case 2:
        assertEquals(2 * first.length(), round.length());
        assertTrue(round.score() > 1.3 * first.score());
        return numbers(round.entrance(), height);
      case 3:
        assertTrue(round.won());
        return numbers(round.entrance(), goal, height);
      default:
        assertTrue(round.won());
        double allowed = rule(scenario, "length");
        return numbers(allowed, rule(scenario, "entrance"), goal, round.length(), height);
    }
  }

  private static double rule(Scenario scenario, String name) {
    return Double.parseDouble(scenario.get("view." + name));
  }
}
