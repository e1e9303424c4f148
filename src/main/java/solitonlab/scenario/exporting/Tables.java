package solitonlab.scenario.exporting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import solitonlab.grid.Axis;
import solitonlab.grid.Domain;
import solitonlab.grid.Grid;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;

/** The tables that can be exported. Their column names are permanent. */
public final class Tables {
  /** Half of what a spreadsheet holds. */
  static final int MOST_HISTORY_ROWS = 500_000;

  private static final List<String> FIELD_NAMES = List.of("u", "v");

  private Tables() {}

  /** The solver's own values, at its nodes; x runs fastest. */
  public static String profile(Frame frame, String link) {
    Csv csv = new Csv("profile at t = " + Numbers.shortest(frame.time()), link, columns(frame));
    Axis y = frame.grid().y();
    double[] ys = y == null ? new double[0] : y.nodes();
    addRows(csv, new double[0], frame.grid().x().nodes(), ys, frame.fields());
    return csv.text();
  }

  /**
   * The frames on one even grid, as fine as the finest of theirs, so that the table reshapes into
   * an array even if the mesh was refined during the run. Frames are left out evenly to fit.
   */
  public static String history(Domain domain, List<Frame> frames, String link) {
    Grid finest = frames.get(0).grid();
    for (Frame frame : frames) {
      finest = frame.grid().size() > finest.size() ? frame.grid() : finest;
    }
    Axis axisY = finest.y();
    Interval rangeY = domain.y();
    int nx = finest.x().size();
    int ny = axisY == null ? 1 : axisY.size();
    int times = Math.min(frames.size(), Math.max(2, MOST_HISTORY_ROWS / finest.size()));
    while (times * nx * ny > MOST_HISTORY_ROWS) {
      nx = (nx + 1) / 2;
      ny = (ny + 1) / 2;
    }
    List<String> columns = columns(frames.get(0));
    columns.add(0, "t");
    String shape = times + " times by " + (axisY == null ? "" : ny + " by ") + nx + " places";
    Csv csv = new Csv("history of " + shape, link, columns);
    double[] xs = domain.x().evenPlaces(nx);
    double[] ys = rangeY == null ? new double[0] : rangeY.evenPlaces(ny);
    for (int i = 0; i < times; i++) {
      Frame frame = frames.get(times == 1 ? 0 : i * (frames.size() - 1) / (times - 1));
      double[][] samples = new double[frame.fields().length][];
      for (int field = 0; field < samples.length; field++) {
        samples[field] = frame.grid().sample(frame.fields()[field], nx, ny);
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

  /** x, in two dimensions y, then u, and for a pair v. */
  public static List<String> columns(Frame frame) {
    List<String> columns =
        new ArrayList<>(frame.grid().y() == null ? List.of("x") : List.of("x", "y"));
    columns.addAll(FIELD_NAMES.subList(0, frame.fields().length));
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
