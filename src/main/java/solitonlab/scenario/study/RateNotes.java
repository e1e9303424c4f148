package solitonlab.scenario.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.Problem;
import solitonlab.model.read.WaveFormulas;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** Explains the rates of a study that are not the expected ones. */
public final class RateNotes {
  /** A rate counts as higher than expected from this much more on. */
  private static final double EXCESS = 0.3;

  /** An error has stalled if a halving divides it by less than √2. */
  private static final double STALLED_RATE = 0.5;

  /** An error that refining cannot remove shows in the rate once it is this share of the whole. */
  private static final double NOTICEABLE = 0.1;

  private static final double ROUNDING = 1e-11;

  private RateNotes() {}

  /** The problem is the one that was studied; null for one of the paper's tables. */
  public static List<Message> of(StudyReport report, @Nullable Problem problem) {
    Map<String, Message> notes = new LinkedHashMap<>();
    for (StudyReport.Block block : report.blocks()) {
      double error = Double.NaN;
      double rate = Double.NaN;
      for (int i = 1; i < block.rows().size(); i++) {
        if (block.rows().get(i).error() > 0 && !block.rows().get(i).coarse()) {
          error = block.rows().get(i).error();
          rate = report.rate(block, i, false);
          boolean besideReference =
              i + 1 < block.rows().size()
                  && block.rows().get(i + 1).state() == StudyReport.State.REFERENCE;
          // Against a run with half the cell, order p shows as log₂(2^p + 1).
          double inflated =
              besideReference
                  ? Math.log(Math.pow(2, block.expectedRate()) + 1) / Math.log(2)
                  : block.expectedRate();
          if (rate > block.expectedRate() + EXCESS) {
            String id = rate > inflated + EXCESS ? "study.note.above" : "study.note.finest";
            notes.putIfAbsent(id, Message.of(id));
          }
        }
      }
      Message floor = problem == null ? null : floor(report, problem, block.end(), error, rate);
      if (floor != null) {
        notes.putIfAbsent(floor.id(), floor);
      }
    }
    return new ArrayList<>(notes.values());
  }

  private static @Nullable Message floor(
      StudyReport report, Problem problem, double end, double error, double rate) {
    boolean exact = report.truth() == StudyReport.Truth.EXACT;
    double gap =
        exact
            ? Math.max(gapBetweenEnds(problem, problem.start()), gapBetweenEnds(problem, end))
            : 0;
    if (gap > NOTICEABLE * error) {
      return Message.of("study.note.tail", Numbers.scientific(gap, 2));
    }
    return rate < STALLED_RATE
        ? Message.of(stallId(report, error), Numbers.scientific(error, 2))
        : null;
  }

  private static String stallId(StudyReport report, double error) {
    if (error < ROUNDING) {
      return "study.note.rounding";
    } else if (report.truth() != StudyReport.Truth.EXACT) {
      return "study.note.stall";
    }
    return report.refinesStep() ? "study.note.mesh" : "study.note.formula";
  }

  /** How far the exact solution is from periodic at that time, as a share of its largest size. */
  private static double gapBetweenEnds(Problem problem, double time) {
    Profile exact = problem.fields().get(0).exact();
    Side x = problem.domain().x();
    if (exact == null || !x.isPeriodic()) {
      return 0;
    }
    double size = 0;
    double gap = 0;
    for (double[] place : WaveFormulas.places(problem.domain())) {
      size = Math.max(size, Math.abs(exact.at(place[0], place[1], time)));
      gap =
          Math.max(
              gap, Math.abs(exact.at(x.to(), place[1], time) - exact.at(x.from(), place[1], time)));
    }
    return gap / size;
  }
}
