package solitonlab.ui.share;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import solitonlab.model.Frame;
import solitonlab.model.Invariants;
import solitonlab.model.Problem;
import solitonlab.scenario.exporting.Csv;
import solitonlab.scenario.exporting.Tables;
import solitonlab.text.EnumWords;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.Lab;

/** The tables that cover a whole run. */
enum RunTable {
  HISTORY,
  PROBE,
  INVARIANTS;

  /** Its name in file names and in the ids of buttons. */
  String word() {
    return EnumWords.of(this);
  }

  String csv(Lab lab, List<Frame> frames, String link) {
    Problem problem = Objects.requireNonNull(lab.problem());
    return switch (this) {
      case HISTORY -> Tables.history(problem, frames, link);
      case PROBE ->
          probes(problem, Probe.all(problem, new ViewSettings(lab.scenario())), frames, link);
      case INVARIANTS -> invariants(problem, frames, link);
    };
  }

  /** One row for each time and probe. */
  private static String probes(
      Problem problem, List<Probe> probes, List<Frame> frames, String link) {
    List<String> columns = Tables.columns(problem);
    columns.add(0, "t");
    Csv csv = new Csv("probe", link, columns);
    for (Frame frame : frames) {
      for (Probe probe : probes) {
        double[] row =
            Arrays.copyOf(new double[] {frame.time(), probe.x(), probe.y()}, columns.size());
        int fields = problem.shownCount();
        for (int field = 0; field < fields; field++) {
          row[row.length - fields + field] = probe.value(problem, frame, field);
        }
        csv.row(row);
      }
    }
    return csv.text();
  }

  /** Without the columns of integrals that this equation lacks. */
  private static String invariants(Problem problem, List<Frame> frames, String link) {
    Invariants invariants = problem.model().invariants();
    double[] first = invariants.values(frames.get(0));
    List<Integer> kept = new ArrayList<>();
    List<String> columns = new ArrayList<>();
    for (int i = 0; i < first.length; i++) {
      if (!Double.isNaN(first[i])) {
        kept.add(i);
        columns.add(invariants.names().get(i).column());
      }
    }
    Function<Frame, double[]> measure =
        frame -> {
          double[] values = invariants.values(frame);
          double[] row = new double[kept.size()];
          for (int i = 0; i < row.length; i++) {
            row[i] = values[kept.get(i)];
          }
          return row;
        };
    return Tables.overTime("invariants", frames, columns, measure, link);
  }
}
