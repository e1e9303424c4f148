package solitonlab.scenario.exporting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.grid.Domain;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Invariants;
import solitonlab.model.Problem;
import solitonlab.model.Readout;
import solitonlab.solver.Meter;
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
    Grid even = new Grid(evenAxis(finest.x(), nx), axisY == null ? null : evenAxis(axisY, ny));
    double[] xs = places(finest.x(), nx);
    double[] ys = axisY == null ? new double[0] : places(axisY, ny);
    boolean joined = domain.x().isPeriodic() && (sideY == null || sideY.isPeriodic());
    Readout readout = problem.model().readout();
    for (int i = 0; i < times; i++) {
      Frame frame = frames.get(times == 1 ? 0 : i * (frames.size() - 1) / (times - 1));
      double[][] samples = new double[problem.shownCount()][];
      for (int field = 0; field < samples.length; field++) {
        samples[field] =
            joined ? readout.sample(frame, field, nx, ny) : readout.transfer(frame, field, even);
      }
      addRows(csv, new double[] {frame.time()}, xs, ys, samples);
    }
    return csv.text();
  }

  /** Centres of cells if the mesh has its nodes there, and else places that cover the side. */
  private static double[] places(Axis mesh, int count) {
    return mesh.isCentred() ? evenAxis(mesh, count).nodes() : mesh.side().cover(count);
  }

  /** Its nodes are the {@link #places}. */
  private static Axis evenAxis(Axis mesh, int nodes) {
    Side side = mesh.side();
    return mesh.isCentred()
        ? Axis.centred(side, nodes)
        : Axis.elements(side, side.isPeriodic() ? nodes : nodes - 1, 1);
  }

  /** One line for each of a meter's rows and gauges. */
  public static String probes(Problem problem, Meter meter, List<double[]> rows, String link) {
    List<String> columns = columns(problem);
    columns.add(0, "t");
    Csv csv = new Csv("probe", link, columns);
    List<Double> places = meter.places();
    int fields = problem.shownCount();
    for (double[] row : rows) {
      for (int gauge = 0; 2 * gauge < places.size(); gauge++) {
        double[] line =
            Arrays.copyOf(
                new double[] {row[0], places.get(2 * gauge), places.get(2 * gauge + 1)},
                columns.size());
        System.arraycopy(row, Meter.column(problem, gauge, 0), line, line.length - fields, fields);
        csv.row(line);
      }
    }
    return csv.text();
  }

  /** From the rows of {@link Meter#INVARIANTS}, without the integrals that this equation lacks. */
  public static String invariants(Problem problem, List<double[]> rows, String link) {
    List<Invariants.Name> names = problem.model().invariants().names();
    List<Integer> kept = new ArrayList<>(List.of(0));
    List<String> columns = new ArrayList<>(List.of("t"));
    for (int i = 0; i < names.size(); i++) {
      if (!Double.isNaN(rows.get(0)[1 + i])) {
        kept.add(1 + i);
        columns.add(names.get(i).column());
      }
    }
    Csv csv = new Csv("invariants", link, columns);
    for (double[] row : rows) {
      double[] line = new double[kept.size()];
      for (int i = 0; i < line.length; i++) {
        line[i] = row[kept.get(i)];
      }
      csv.row(line);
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
