package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import solitonlab.analysis.accuracy.SecondRun;
import solitonlab.grid.Grid;
import solitonlab.model.Discretization;
import solitonlab.model.read.ResolutionReader;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.study.RefinementSeries;
import solitonlab.scenario.study.StudyChoice;
import solitonlab.scenario.study.StudyPlan;
import solitonlab.scenario.study.Variant;
import solitonlab.text.InputException;
import solitonlab.worker.protocol.CompareRequest;
import solitonlab.worker.protocol.FramesRequest;

/** The memory that a scenario takes on the page: its run, its frames and its companions. */
final class MemoryEstimate {
  /** Below this many cells in a run, no method and no number of companions comes near the limit. */
  private static final int FEW_CELLS = 500;

  private MemoryEstimate() {}

  /**
   * A quick test of the keys, since {@link #bytes} chooses a mesh and is too slow for each
   * keystroke. An automatic mesh always fits, unless runs are compared in 2D.
   */
  static boolean mayBeLarge(Scenario scenario) {
    List<Scenario> runs = variants(scenario);
    boolean ownLadder = scenario.has(StudyChoice.CELLS_KEY) || scenario.has(StudyChoice.LEVELS_KEY);
    if ((scenario.isPlane() && !runs.isEmpty()) || (StudyChoice.isShown(scenario) && ownLadder)) {
      return true;
    }
    runs.add(scenario);
    for (Scenario run : runs) {
      double cells = 1;
      for (int count : givenCells(run)) {
        cells *= count;
      }
      // On a plane, one count may leave the other to the domain's shape.
      if (cells >= FEW_CELLS || (run.isPlane() && run.has(Setting.CELLS.key()))) {
        return true;
      }
    }
    return false;
  }

  /** Throws an {@link InputException} if the scenario has a mistake. */
  static double bytes(Scenario scenario) {
    Discretization own = Setup.of(scenario).discretization();
    Grid grid = own.meshControl().initial();
    double run = own.bytesPerNode() * grid.size();
    double total = run + frames(own, grid, History.MAX_NUMBERS);
    // The badge's worker repeats the run, and so does the comparison's.
    CheckCost check = new CheckCost(own, grid);
    if (!check.isOnRequest()) {
      boolean estimates =
          grid.size() <= SecondRun.MOST_NODES
              && !PlaybackKeys.text(scenario, PlaybackKeys.CHECK).equals("off");
      total += check.repeatBytes() + (estimates ? check.finerBytes() : 0);
    }
    if (StudyChoice.isShown(scenario)) {
      total += largestStudyRun(scenario);
    }
    double rivals = 0;
    for (Scenario variant : variants(scenario)) {
      rivals += companion(variant, CompareRequest.NUMBERS_PER_SPAN);
    }
    return rivals > 0 ? total + run + rivals : total;
  }

  /** A count for each axis, or none if the cells are automatic or cannot be read. */
  static List<Integer> givenCells(Scenario scenario) {
    return new ResolutionReader(Setup.lenientReader(scenario)).cells(1);
  }

  /** A study does its runs one at a time, and keeps few frames. */
  private static double largestStudyRun(Scenario scenario) {
    double largest = 0;
    for (RefinementSeries ladder :
        StudyPlan.of(scenario, StudyChoice.of(scenario, new ArrayList<>()))) {
      for (RefinementSeries.Rung rung : ladder.rungs()) {
        largest = Math.max(largest, companion(rung.scenario(), 0));
      }
    }
    return largest;
  }

  private static double companion(Scenario scenario, int numbersKept) {
    try {
      Discretization run = Setup.of(scenario).discretization();
      Grid grid = run.meshControl().initial();
      return run.bytesPerNode() * grid.size() + frames(run, grid, numbersKept);
    } catch (InputException neverRuns) {
      return 0;
    }
  }

  private static double frames(Discretization run, Grid grid, int mostNumbers) {
    double count =
        Double.isFinite(run.problem().end()) ? FramesRequest.FRAMES_PER_SPAN : History.MAX_FRAMES;
    double numbers = count * run.problem().fields().size() * grid.size();
    return Double.BYTES * Math.min(numbers, mostNumbers);
  }

  private static List<Scenario> variants(Scenario scenario) {
    List<Variant> named = Variant.all(scenario);
    List<Scenario> runs = new ArrayList<>();
    for (Variant variant : named.subList(0, Math.min(named.size(), Variant.MOST))) {
      try {
        runs.add(variant.applyTo(scenario));
      } catch (InputException neverRuns) {
        // The comparison names the mistake.
      }
    }
    return runs;
  }
}
