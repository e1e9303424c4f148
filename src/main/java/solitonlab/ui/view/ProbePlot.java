package solitonlab.ui.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.scenario.importing.Reading;
import solitonlab.solver.Meter;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.plot.Font;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.GaugeRecord;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.Trace;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.state.History;

/** The wave at the probe, or at each of the gauges, over time. */
public final class ProbePlot implements Plot {
  /** More records than this would hide each other, so each gets a lane of its own. */
  private static final int MOST_OVERLAID = 3;

  private final Trace trace = new Trace();
  private final WaveRange range;
  private final List<Overlay> overlays;
  private final Map<History, Trace> others = new HashMap<>();
  private List<double[]> rows = List.of();
  private Interval shown = new Interval(-1, 1);

  public ProbePlot(WaveRange range, List<Overlay> overlays) {
    this.overlays = overlays;
    this.range = range;
  }

  @Override
  public Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
    List<Probe> probes = scene.probes();
    int fields = scene.problem().waveCount();
    rows = rowsOf(trace, scene.history(), scene);
    shown = scene.isMap() && scene.hasGauges() ? recorded(scene, probes.size()) : range.shown();
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < probes.size() * fields; i++) {

      int probe = i / fields;
      String name =
          fields > 1
              ? scene.spec(i % fields).symbol()
              : probes.size() > 1 ? name(scene, probes, probe) : "";
      int color = probes.size() > 1 ? Probe.color(probe, probes.size()) : i;
      series.add(
          Trace.line(
              rows,
              Meter.column(scene.problem(), probe, i % fields),
              value -> drawn(probes, probe, value),
              hasLanes(probes) ? "" : name,
              color,
              Series.Style.LINE));
    }
    series.add(
        new Series(
            Overlay.waveName(overlays, scene),
            new double[0],
            new double[0],
            probes.size() > 1 ? Series.INK : 0,
            Series.Style.LINE));
    series.addAll(otherRecords(scene, probes));
    GaugeRecord measured = GaugeRecord.of(scene.view());
    if (measured.points().size() > 0 && scene.hasGauges()) {
      double[] heights = measured.points().u();
      for (int i = 0; i < heights.length; i++) {
        heights[i] = drawn(probes, measured.gauge(), heights[i]);
      }
      series.add(
          new Series(
              scene.text("import.legend"),
              measured.points().x(),
              heights,
              Series.INK,
              Series.Style.DASHED));
    }
    LineChart chart = new LineChart(scene.timeScale(), upward(scene, probes), series);
    Axes axes = TimeCursor.paintChart(painter, theme, box, chart, scene);
    for (int i = 0; hasLanes(probes) && i < probes.size(); i++) {
      Font font = new Font(0.8 * theme.em(), theme.ink(), false);
      painter.text(
          (i + 1) + ": " + place(scene, probes.get(i)),
          axes.area().left() + 0.3 * theme.em(),
          axes.pixelY(i + 1) - 0.55 * theme.em(),
          Painter.START,
          font);
    }
    return axes;
  }

  /** The compared runs' records of the first field, as dashed lines. */
  private List<Series> otherRecords(Scene scene, List<Probe> probes) {

    Map<History, Trace> known = new HashMap<>(others);
    others.clear();
    List<Series> lines = new ArrayList<>();
    for (Overlay.OtherRun run : Overlay.otherRuns(overlays)) {
      Trace records = known.getOrDefault(run.frames(), new Trace());
      others.put(run.frames(), records);
      List<double[]> theirs = rowsOf(records, run.frames(), scene);
      for (int i = 0; i < probes.size(); i++) {
        int probe = i;
        lines.add(
            Trace.line(
                theirs,
                Meter.column(scene.problem(), probe, 0),
                value -> drawn(probes, probe, value),
                i == 0 ? run.name() : "",
                run.color(),
                Series.Style.DASHED));
      }
    }
    return lines;
  }

  @Override
  public Reading read(Scene scene, double time, double y) {
    if (rows.isEmpty()) {
      return new Reading(time, y, "t = " + scene.formatTime(time), time);
    }
    double[] row = rows.get(Trace.indexAt(rows, time));
    List<Probe> probes = scene.probes();
    Reading nearest = new Reading(time, Double.POSITIVE_INFINITY, "", time);
    for (int i = 0; i < probes.size(); i++) {
      double value = row[Meter.column(scene.problem(), i, 0)];
      String where = probes.size() > 1 ? place(scene, probes.get(i)) + ", " : "";
      String text =
          where
              + "t = "
              + scene.formatTime(row[0])
              + ", "
              + scene.spec(0).equalTo(Decimals.significant(value, 4));
      double level = drawn(probes, i, value);
      nearest =
          Math.abs(level - y) < Math.abs(nearest.y() - y)
              ? new Reading(row[0], level, text, time)
              : nearest;
    }
    return nearest;
  }

  @Override
  public String describe(Scene scene) {
    List<String> places = new ArrayList<>();
    scene.probes().forEach(probe -> places.add(place(scene, probe)));
    return scene.text("view.probe.description", String.join("; ", places));
  }

  /**
   * On a map the waves spread, and reach the gauges far lower than they start. So the axis is
   * fitted to the records, in round steps.
   */
  private Interval recorded(Scene scene, int gauges) {
    Interval whole = range.shown();
    Interval all = null;
    for (int i = 0; i < gauges && !rows.isEmpty(); i++) {
      int column = Meter.column(scene.problem(), i, 0);
      Interval own =
          Interval.spanning(Trace.line(rows, column, y -> y, "", 0, Series.Style.LINE).ys());
      // A gauge on land reads the ground.
      if (own.to() <= whole.to()) {
        all = all == null ? own : all.union(own);
      }
    }
    if (all == null) {
      return whole;
    }
    double step = Ticks.roundStep(Math.max(all.length() / 3, whole.length() / 200));
    double middle = step * Elementary.round((all.from() + all.to()) / 2 / step);
    return new Interval(middle - 2 * step, middle + 2 * step);
  }

  /** On a map, the gauges have their numbers on them. */
  private static String name(Scene scene, List<Probe> probes, int index) {
    return scene.isMap()
        ? scene.text("piece.gauge.numbered", "" + (index + 1))
        : place(scene, probes.get(index));
  }

  private static boolean hasLanes(List<Probe> probes) {
    return probes.size() > MOST_OVERLAID;
  }

  /** In a lane, the level 0 lies at the gauge's number. */
  private double drawn(List<Probe> probes, int probe, double value) {
    return hasLanes(probes) ? probe + 1 + value / laneHeight() : value;
  }

  private double laneHeight() {
    return Ticks.roundStep(shown.length() / 2);
  }

  private Scale upward(Scene scene, List<Probe> probes) {
    if (hasLanes(probes)) {
      String height =
          EverydayUnit.of(laneHeight(), scene.spec(0).unit())
              .toResolution(laneHeight(), laneHeight());
      return Scale.linear(
          scene.text("view.probe.lanes", height), new Interval(0.3, probes.size() + 0.9));
    }
    Scale heights = Scale.everyday(scene.waveSymbols(), scene.spec(0).unit(), shown);
    return probes.size() > 1
        ? heights
        : heights.titled(
            scene.text("view.probe.title", heights.title(), place(scene, probes.get(0))));
  }

  /** With a little to spare, so that the lines reach the edges of the plot. */
  private static List<double[]> rowsOf(Trace trace, History history, Scene scene) {
    double spare = scene.span().length() / 50;
    Interval times = new Interval(scene.span().from() - spare, scene.span().to() + spare);
    return trace.rows(history, Probe.meter(scene.probes()), scene.problem(), times, scene.budget());
  }

  private static String place(Scene scene, Probe probe) {
    String across = "x = " + scene.formatPlace(probe.x());
    return scene.isMap() ? across + ", y = " + scene.formatPlace(probe.y()) : across;
  }
}
