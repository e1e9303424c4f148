package solitonlab.ui.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.model.Invariants;
import solitonlab.numerics.Interval;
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
import solitonlab.ui.scene.Scene;

/** How far each conserved integral has drifted from its first value, in powers of ten. */
public final class ConservedPlot implements Plot {
  /** No drift at all is drawn here, just below one rounding error. */
  private static final double FLOOR = 5e-17;

  private static final Interval RANGE = new Interval(1e-17, 3);

  private final FrameSeries<double[]> values = new FrameSeries<>();
  private @Nullable Frame remembered;
  private double[] firstValues = new double[0];
  private double[] sizes = new double[0];
  private List<Series> lines = List.of();

  @Override
  public Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
    Invariants invariants = scene.problem().model().invariants();
    List<Invariants.Name> kept = invariants.names();
    values.update(scene.history(), scene.budget(), "", invariants::values);
    lines = new ArrayList<>();
    if (values.size() > 0) {
      remember(invariants, scene.measures().start());
      for (int i = 0; i < kept.size(); i++) {
        int which = i;
        if (Double.isFinite(firstValues[i])) {
          String name = scene.text(kept.get(i).labelId());
          lines.add(values.line(name, i, each -> drift(each, which)));
        }
      }
    }
    String title = scene.text(invariants.titleId());
    LineChart chart = new LineChart(scene.timeScale(), Scale.log(title, RANGE), lines);
    return TimeCursor.paintChart(painter, theme, box, chart, scene);
  }

  @Override
  public Reading read(Scene scene, double time, double y) {
    String when = "t = " + scene.formatTime(time);
    Reading reading = new Reading(time, y, when, time);
    double least = Double.POSITIVE_INFINITY;
    for (Series line : lines) {
      int index = scene.history().indexAt(time);
      double drift = index < line.ys().length ? line.ys()[index] : Double.NaN;
      if (Math.abs(Math.log(drift / y)) < least) {
        least = Math.abs(Math.log(drift / y));
        reading = new Reading(time, drift, when + ",  " + written(line, drift), time);
      }
    }
    return reading;
  }

  @Override
  public String describe(Scene scene) {
    StringBuilder text = new StringBuilder(scene.text("view.conserved.description"));
    for (Series line : lines) {
      if (scene.mode() != Scene.Mode.PLAYING && line.ys().length > 0) {
        text.append(' ').append(written(line, Interval.spanning(line.ys()).to())).append('.');
      }
    }
    return text.toString();
  }

  private static String written(Series line, double drift) {
    return line.name() + ": " + (drift > FLOOR ? Decimals.significant(drift, 2) : "0");
  }

  /** Measures the first frame, once for each run. */
  private void remember(Invariants invariants, Frame first) {
    if (!first.equals(remembered)) {
      remembered = first;
      firstValues = invariants.values(first);
      sizes = invariants.sizes(first);
    }
  }

  private double drift(double[] measured, int which) {
    double size = sizes[which] == 0 ? 1 : sizes[which];
    return Math.max(FLOOR, Math.abs((measured[which] - firstValues[which]) / size));
  }
}
