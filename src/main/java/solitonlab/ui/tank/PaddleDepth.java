package solitonlab.ui.tank;

import solitonlab.model.Problem;
import solitonlab.model.Water;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.ui.state.Exhibits;

/** How far a gesture may raise the bed under the paddle. */
final class PaddleDepth {
  /** A stroke's corners are rounded, which may cost this share of the depth. */
  private static final double ROUNDING = 0.02;

  private PaddleDepth() {}

  /** Whether the paddle's amplitude is over half of the depth at the paddle. */
  static boolean isTooShallow(Problem problem) {
    Water water = Water.in(problem.model());
    return water != null && water.paddle() != null && in(problem) < 2 * water.amplitude();
  }

  /** In an exhibit the bed there may not rise at all, or a slider could then strand the paddle. */
  static boolean isKept(Scenario before, Scenario after) {
    return !Exhibits.isOne(before) || of(after) >= (1 - ROUNDING) * of(before);
  }

  private static double of(Scenario scenario) {
    return Mistakes.orElse(0.0, () -> in(Setup.of(scenario).problem()));
  }

  /** The depth at the paddle; 0 without a paddle. */
  private static double in(Problem problem) {
    Water water = Water.in(problem.model());
    return water == null || water.paddle() == null
        ? 0
        : water.level() - water.bed().at(problem.domain().x().from(), 0, problem.start());
  }
}
