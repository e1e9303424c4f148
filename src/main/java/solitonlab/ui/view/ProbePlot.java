package solitonlab.ui.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import solitonlab.model.Frame;
import solitonlab.model.Units;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.plot.Font;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.plot.Ticks;
import solitonlab.ui.scene.FrameSeries;
import solitonlab.ui.scene.GaugeRecord;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.state.History;

/** The wave at the probe, or at each of the gauges, over time. */
public final class ProbePlot implements Plot {
  /** More records than this would hide each other, so each gets a lane of its own. */
  private static final int MOST_OVERLAID = 3;

  private final FrameSeries<double[]> readings = new FrameSeries<>();
  private final WaveRange range;

  private final List<Overlay> overlays;
  private final Map<History, FrameSeries<double[]>> others = new HashMap<>();

  public ProbePlot(WaveRange range, List<Overlay> overlays) {
    this.overlays = overlays;
    this.range = range;
  }

  @Override
  public Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
    List<Probe> probes = Probe.all(scene.problem(), scene.view());
    int fields = scene.problem().waveCount();
    readings.update(
        scene.history(), scene.budget(), probes, frame -> measure(scene, probes, frame));
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < probes.size() * fields; i++) {
      int record = i;
      int probe = i / fields;
      String name =
          fields > 1
              ? scene.spec(i % fields).symbol()
              : probes.size() > 1 ? place(scene, probes.get(probe)) : "";
      int color = probes.size() > 1 ? Probe.color(probe, probes.size()) : i;
      series.add(
          readings.line(
              hasLanes(probes) ? "" : name, color, values -> drawn(probes, probe, values[record])));
    }
    series.addAll(otherRecords(scene, probes));
    GaugeRecord measured = GaugeRecord.of(scene.view());
    if (measured.points().size() > 0 && scene.water() != null) {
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

  /** Dashed, and of the first field alone. */
  private List<Series> otherRecords(Scene scene, List<Probe> probes) {
    List<Overlay.OtherRun> runs = new ArrayList<>();
    overlays.forEach(overlay -> runs.addAll(overlay.otherRuns()));
    Map<History, FrameSeries<double[]>> known = new HashMap<>(others);
    others.clear();
    List<Series> lines = new ArrayList<>();
    for (Overlay.OtherRun run : runs) {
      FrameSeries<double[]> records = known.getOrDefault(run.frames(), new FrameSeries<>());
      others.put(run.frames(), records);
      records.update(run.frames(), scene.budget(), probes, frame -> measure(scene, probes, frame));
      for (int i = 0; i < probes.size(); i++) {
        int probe = i;
        Series line =
            records.line(
                "", 0, values -> drawn(probes, probe, values[probe * scene.problem().waveCount()]));
        lines.add(
            new Series(
                i == 0 ? run.name() : "", line.xs(), line.ys(), run.color(), Series.Style.DASHED));
      }
    }
    return lines;
  }

  @Override
  public Reading read(Scene scene, double time, double y) {
    if (scene.history().isEmpty()) {
      return new Reading(time, y, "t = " + scene.formatTime(time), time);
    }
    Frame frame = scene.history().at(time);
    List<Probe> probes = Probe.all(scene.problem(), scene.view());
    Reading nearest = new Reading(time, Double.POSITIVE_INFINITY, "", time);
    for (int i = 0; i < probes.size(); i++) {
      double value = probes.get(i).value(scene.problem(), frame, 0);
      String where = probes.size() > 1 ? place(scene, probes.get(i)) + ",  " : "";
      String text =
          where
              + "t = "
              + scene.formatTime(frame.time())
              + ",  "
              + scene.spec(0).equalTo(Decimals.significant(value, 4));
      double level = drawn(probes, i, value);
      nearest =
          Math.abs(level - y) < Math.abs(nearest.y() - y)
              ? new Reading(frame.time(), level, text, time)
              : nearest;
    }
    return nearest;
  }

  @Override
  public String describe(Scene scene) {
    List<String> places = new ArrayList<>();
    Probe.all(scene.problem(), scene.view()).forEach(probe -> places.add(place(scene, probe)));
    return scene.text("view.probe.description", String.join("; ", places));
  }

  private static boolean hasLanes(List<Probe> probes) {
    return probes.size() > MOST_OVERLAID;
  }

  /** In a lane, the level 0 lies at the gauge's number. */
  private double drawn(List<Probe> probes, int probe, double value) {
    return hasLanes(probes) ? probe + 1 + value / laneHeight() : value;
  }

  private double laneHeight() {
    return Ticks.roundStep(range.shown().length() / 2);
  }

  private Scale upward(Scene scene, List<Probe> probes) {
    if (hasLanes(probes)) {
      String height = Units.after(Numbers.significant(laneHeight(), 2), scene.spec(0).unit());
      return Scale.linear(
          scene.text("view.probe.lanes", height), new Interval(0.3, probes.size() + 0.9));
    }
    String title =
        probes.size() > 1
            ? scene.waveTitle()
            : scene.text("view.probe.title", scene.waveTitle(), place(scene, probes.get(0)));
    return Scale.linear(title, range.shown());
  }

  private static double[] measure(Scene scene, List<Probe> probes, Frame frame) {
    int fields = scene.problem().waveCount();
    double[] values = new double[probes.size() * fields];
    for (int i = 0; i < values.length; i++) {
      values[i] = probes.get(i / fields).value(scene.problem(), frame, i % fields);
    }
    return values;
  }

  private static String place(Scene scene, Probe probe) {
    String across = "x = " + scene.formatPlace(probe.x());
    return scene.isPlane() ? across + ", y = " + scene.formatPlace(probe.y()) : across;
  }
}
