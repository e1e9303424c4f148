package solitonlab.ui.view;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Frame;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Series;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.FrameSeries;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.WaveRange;

/** The wave at the probe, over time. */
public final class ProbePlot implements Plot {
  private final FrameSeries<double[]> readings = new FrameSeries<>();
  private final WaveRange range;

  public ProbePlot(WaveRange range) {
    this.range = range;
  }

  @Override
  public Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
    Probe probe = Probe.of(scene.problem(), scene.view());
    int fields = scene.problem().waveCount();
    readings.update(
        scene.history(),
        scene.budget(),
        probe,
        frame ->
            new double[] {
              probe.value(scene.problem(), frame, 0),
              probe.value(scene.problem(), frame, fields - 1)
            });
    List<Series> series = new ArrayList<>();
    for (int i = 0; i < fields; i++) {
      int field = i;
      String name = fields > 1 ? scene.spec(field).symbol() : "";
      series.add(readings.line(name, field, values -> values[field]));
    }
    String title = scene.text("view.probe.title", scene.waveTitle(), place(scene, probe));
    LineChart chart = new LineChart(scene.timeScale(), Scale.linear(title, range.shown()), series);
    return TimeCursor.paintChart(painter, theme, box, chart, scene);
  }

  @Override
  public Reading read(Scene scene, double time, double y) {
    if (scene.history().isEmpty()) {
      return new Reading(time, y, "t = " + scene.formatTime(time), time);
    }
    Frame frame = scene.history().at(time);
    double value = Probe.of(scene.problem(), scene.view()).value(scene.problem(), frame, 0);
    String text =
        "t = "
            + scene.formatTime(frame.time())
            + ",  "
            + scene.spec(0).equalTo(Decimals.significant(value, 4));
    return new Reading(frame.time(), value, text, time);
  }

  @Override
  public String describe(Scene scene) {
    return scene.text(
        "view.probe.description", place(scene, Probe.of(scene.problem(), scene.view())));
  }

  private static String place(Scene scene, Probe probe) {
    String across = "x = " + scene.formatPlace(probe.x());
    return scene.isPlane() ? across + ", y = " + scene.formatPlace(probe.y()) : across;
  }
}
