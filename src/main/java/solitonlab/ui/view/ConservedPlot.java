package solitonlab.ui.view;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.kdv.KdvIntegrals;
import solitonlab.model.Frame;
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
    List<Conserved> kept = Conserved.of(scene.problem());
    values.update(scene.history(), scene.budget(), "", frame -> measure(scene, kept, frame));
    lines = new ArrayList<>();
    if (values.size() > 0) {
      remember(scene, kept);
      for (int i = 0; i < kept.size(); i++) {
        int which = i;
        if (Double.isFinite(firstValues[i])) {
          String name = scene.text(kept.get(i).labelId());
          lines.add(values.line(name, i, each -> drift(each, which)));
        }
      }
    }
    boolean viscous = scene.problem().equation().nu() > 0;
    String title = scene.text(viscous ? "view.conserved.viscous" : "view.conserved.title");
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

  private static double[] measure(Scene scene, List<Conserved> kept, Frame frame) {
    KdvIntegrals invariants = KdvIntegrals.of(scene.problem().equation(), frame);
    double[] measured = new double[kept.size()];
    for (int i = 0; i < measured.length; i++) {
      measured[i] = kept.get(i).value(invariants);
    }
    return measured;
  }

  /** A mass may be zero, so its drift is measured against ∫|u| of all the fields. */
  private void remember(Scene scene, List<Conserved> kept) {
    Frame first = scene.measures().start();
    if (first.equals(remembered)) {
      return;
    }
    remembered = first;
    firstValues = measure(scene, kept, first);
    double[] absolute = new double[first.grid().size()];
    for (double[] field : first.fields()) {
      for (int i = 0; i < absolute.length; i++) {
        absolute[i] += Math.abs(field[i]);
      }
    }
    sizes = new double[kept.size()];
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] = i < first.fields().length ? first.grid().integral(absolute) : firstValues[i];
    }
  }

  private double drift(double[] measured, int which) {
    double size = sizes[which] == 0 ? 1 : sizes[which];
    return Math.max(FLOOR, Math.abs((measured[which] - firstValues[which]) / size));
  }
}
