package solitonlab.basin.scheme;

import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.setup.BasinSurvey;

/**
 * Keeps each cell's crest and trough, and the map of heights that they make. The map of a wave
 * train is that of its last period, so that it forgets how the train began.
 */
public final class WaveExtremes {
  /** Several periods, or an irregular sea, take this many of the longest to show their heights. */
  private static final double MIXED_PERIODS = 6;

  /** Without a train the map holds all that has passed, and is renewed so often in a crossing. */
  private static final double RENEWALS = 30;

  private final BasinMesh mesh;
  private final double[][] state;
  private final boolean forgets;
  private final double window;

  WaveExtremes(BasinMesh mesh, BasinSurvey survey, double[][] state) {
    this.mesh = mesh;
    this.state = state;
    forgets = Double.isFinite(survey.period());
    window =
        forgets
            ? survey.period() * (survey.isRegular() ? 1 : MIXED_PERIODS)
            : survey.crossingTime() / RENEWALS;
  }

  /** Has the extremes of all cells count from this time. */
  public static void forget(double[][] state, double time) {
    for (int k = 0; k < state[BasinState.DEPTH].length; k++) {
      forgetCell(state, k);
    }
    state[BasinState.TALLIES][BasinState.WINDOW_START] = time;
  }

  public static void forgetCell(double[][] state, int cell) {
    for (int row = BasinState.CREST; row <= BasinState.SHALLOWEST; row++) {
      state[row][cell] = state[BasinState.DEPTH][cell];
    }
  }

  /** After a step that ended at this time. */
  void note(double time) {
    double[] depth = state[BasinState.DEPTH];
    double[] crest = state[BasinState.CREST];
    double[] trough = state[BasinState.TROUGH];
    for (int k = mesh.first, end = mesh.end; k < end; k++) {
      if (depth[k] > crest[k]) {
        crest[k] = depth[k];
      } else if (depth[k] < trough[k]) {
        trough[k] = depth[k];
      }
    }
    double[] tallies = state[BasinState.TALLIES];
    double windows = Math.floor((time - tallies[BasinState.WINDOW_START]) / window);
    if (windows > 0) {
      tallies[BasinState.WINDOW_START] += windows * window;
      closeWindow();
    }
  }

  private void closeWindow() {
    double[] crest = state[BasinState.CREST];
    double[] trough = state[BasinState.TROUGH];
    for (int k = mesh.first; k < mesh.end; k++) {
      state[BasinState.HEIGHT][k] = crest[k] - trough[k];
      if (forgets) {
        state[BasinState.DEEPEST][k] = Math.max(state[BasinState.DEEPEST][k], crest[k]);
        state[BasinState.SHALLOWEST][k] = Math.min(state[BasinState.SHALLOWEST][k], trough[k]);
        crest[k] = state[BasinState.DEPTH][k];
        trough[k] = crest[k];
      }
    }
  }
}
