package solitonlab.ui.share;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import solitonlab.kdv.KdvIntegrals;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.scenario.exporting.Tables;
import solitonlab.text.Strings;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.Lab;
import solitonlab.ui.view.Conserved;

/** The tables that cover a whole run. */
enum RunTable {
  HISTORY,
  PROBE,
  INVARIANTS;

  /** Its name in file names and in the ids of buttons. */
  String word() {
    return Strings.lowerCase(name());
  }

  String csv(Lab lab, List<Frame> frames, String link) {
    Problem problem = Objects.requireNonNull(lab.problem());
    return switch (this) {
      case HISTORY -> Tables.history(problem.domain(), frames, link);
      case PROBE -> probe(Probe.of(problem, new ViewSettings(lab.scenario())), frames, link);
      case INVARIANTS -> invariants(problem, frames, link);
    };
  }

  private static String probe(Probe probe, List<Frame> frames, String link) {
    List<String> columns = Tables.columns(frames.get(0));
    Function<Frame, double[]> measure =
        frame -> {
          double[] row = Arrays.copyOf(new double[] {probe.x(), probe.y()}, columns.size());
          int fields = frame.fields().length;
          for (int field = 0; field < fields; field++) {
            row[row.length - fields + field] = probe.value(frame, field);
          }
          return row;
        };
    return Tables.overTime("probe", frames, columns, measure, link);
  }

  /** Without the columns of integrals that this equation lacks. */
  private static String invariants(Problem problem, List<Frame> frames, String link) {
    KdvIntegrals first = KdvIntegrals.of(problem.equation(), frames.get(0));
    List<Conserved> kept = new ArrayList<>();
    List<String> columns = new ArrayList<>();
    for (Conserved integral : Conserved.of(problem)) {
      if (!Double.isNaN(integral.value(first))) {
        kept.add(integral);
        columns.add(integral.column());
      }
    }
    Function<Frame, double[]> measure =
        frame -> {
          KdvIntegrals invariants = KdvIntegrals.of(problem.equation(), frame);
          double[] row = new double[kept.size()];
          for (int i = 0; i < row.length; i++) {
            row[i] = kept.get(i).value(invariants);
          }
          return row;
        };
    return Tables.overTime("invariants", frames, columns, measure, link);
  }
}
