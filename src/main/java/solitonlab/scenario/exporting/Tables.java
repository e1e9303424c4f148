package solitonlab.scenario.exporting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import solitonlab.grid.Axis;
import solitonlab.grid.Domain;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.text.Numbers;

/** The tables that can be exported. Their column names are permanent. */
public final class Tables {
  /** Half of what a spreadsheet holds. */
  static final int MOST_HISTORY_ROWS = 500_000;

  private Tables() {}

  /** The solver's own values, at its nodes; x runs fastest. */
  public static String profile(Problem problem, Frame frame, String link) {
    Csv csv = new Csv("profile at t = " + Numbers.shortest(frame.time()), link, columns(problem));
    Axis y = frame.grid().y();
    double[] ys = y == null ? new double[0] : y.nodes();
    double[][] fields = new double[problem.shownCount()][];
    for (int field = 0; field < fields.length; field++) {
      fields[field] = problem.model().readout().nodal(frame, field);
    }
    addRows(csv, new double[0], frame.grid().x().nodes(), ys, fields);
    return csv.text();
  }

  /**
   * The frames on one even grid, as fine as the finest of theirs, so that the table reshapes into
   * an array even if the mesh was refined during the run. Frames are left out evenly to fit.
   */
  public static String history(Problem problem, List<Frame> frames, String link) {
    Grid finest = frames.get(0).grid();
    for (Frame frame : frames) {
      finest = frame.grid().size() > finest.size() ? frame.grid() : finest;
    }
    Axis axisY = finest.y();
    Domain domain = problem.domain();
    Side sideY = domain.y();
    int nx = finest.x().size();
    int ny = axisY == null ? 1 : axisY.size();
    int times = Math.min(frames.size(), Math.max(2, MOST_HISTORY_ROWS / finest.size()));
    while (times * nx * ny > MOST_HISTORY_ROWS) {
      nx = (nx + 1) / 2;
      ny = (ny + 1) / 2;
    }
    List<String> columns = columns(problem);
    columns.add(0, "t");
    String shape = times + " times by " + (axisY == null ? "" : ny + " by ") + nx + " places";
    Csv csv = new Csv("history of " + shape, link, columns);
    double[] xs = domain.x().range().evenPlaces(nx);
    double[] ys = sideY == null ? new double[0] : sideY.range().evenPlaces(ny);
    for (int i = 0; i < times; i++) {
      Frame frame = frames.get(times == 1 ? 0 : i * (frames.size() - 1) / (times - 1));
      double[][] samples = new double[problem.shownCount()][];
      for (int field = 0; field < samples.length; field++) {
        samples[field] = problem.model().readout().sample(frame, field, nx, ny);
      }
      addRows(csv, new double[] {frame.time()}, xs, ys, samples);
    }
    return csv.text();
  }

  /** One row a frame: t, then what the measure gives for the named columns. */
  public static String overTime(
      String caption,
      List<Frame> frames,
      List<String> names,
      Function<Frame, double[]> measure,
      String link) {
    List<String> columns = new ArrayList<>(names);
    columns.add(0, "t");
    Csv csv = new Csv(caption, link, columns);
    for (Frame frame : frames) {
      double[] row = new double[columns.size()];
      row[0] = frame.time();
      System.arraycopy(measure.apply(frame), 0, row, 1, names.size());
      csv.row(row);
    }
    return csv.text();
  }

  /** x, in two dimensions y, then the fields that are shown. */
  public static List<String> columns(Problem problem) {
    List<String> columns =
        new ArrayList<>(problem.domain().isPlane() ? List.of("x", "y") : List.of("x"));
    for (int field = 0; field < problem.shownCount(); field++) {
      columns.add(problem.spec(field).name());
    }
    return columns;
  }

  /** There are no ys in one dimension. */
  private static void addRows(Csv csv, double[] lead, double[] xs, double[] ys, double[][] fields) {
    int firstField = lead.length + (ys.length == 0 ? 1 : 2);
    double[] row = Arrays.copyOf(lead, firstField + fields.length);
    for (int i = 0; i < fields[0].length; i++) {
      row[lead.length] = xs[i % xs.length];
      if (ys.length > 0) {
        row[lead.length + 1] = ys[i / xs.length];
      }
      for (int field = 0; field < fields.length; field++) {
        row[firstField + field] = fields[field][i];
      }
      csv.row(row);
    }
  }
}
