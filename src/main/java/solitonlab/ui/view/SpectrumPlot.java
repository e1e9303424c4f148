package solitonlab.ui.view;

import java.util.List;
import solitonlab.analysis.measure.Spectrum;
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
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.SteadyColors;
import solitonlab.ui.state.History;

/** The sizes of the wave's Fourier modes, now and at the start. */
public final class SpectrumPlot implements Plot {
  private static final int MOST_POINTS = 600;

  /** The axis reaches this far below the largest mode: about as far as rounding does. */
  private static final double DEPTH = 1e-14;

  private final Modes first = new Modes();
  private final Modes present = new Modes();

  @Override
  public Axes paint(Painter painter, Theme theme, Box box, Scene scene) {
    History history = scene.history();
    int field = scene.field();
    Frame start = scene.measures().start();
    first.take(start, field);
    // A blend of two frames would show modes that neither has.
    present.take(history.isEmpty() ? start : history.at(scene.frame().time()), field);
    double magnitude = SteadyColors.widened(scene.measures().range(field)).magnitude();
    double top = Math.pow(10, Decimals.exponent(magnitude) + 1);
    String title = scene.timed(scene.text("view.spectrum.title", scene.spec(field).symbol()));
    double last = present.wavenumbers[present.wavenumbers.length - 1];
    LineChart chart =
        new LineChart(
            Scale.linear("k", new Interval(0, last)),
            Scale.log(title, new Interval(DEPTH * top, top)),
            List.of(
                first.series("t = " + scene.formatTime(start.time()), 1, Series.Style.DASHED),
                present.series(scene.text("view.spectrum.now"), 0, Series.Style.LINE)));
    chart.paint(painter, theme, box);
    return chart.axes(theme, box);
  }

  @Override
  public Reading read(Scene scene, double x, double y) {
    double[] wavenumbers = present.wavenumbers;
    int nearest = 0;
    for (int i = 0; i < wavenumbers.length; i++) {
      nearest = Math.abs(wavenumbers[i] - x) < Math.abs(wavenumbers[nearest] - x) ? i : nearest;
    }
    double amplitude = present.amplitudes[nearest];
    String wavenumber = Decimals.significant(wavenumbers[nearest], 3);
    String text = "k = " + wavenumber + ":  " + Decimals.significant(amplitude, 3);
    return new Reading(wavenumbers[nearest], amplitude, text, Double.NaN);
  }

  @Override
  public String describe(Scene scene) {
    return scene.text("view.spectrum.description");
  }

  /**
   * One frame's spectrum. Where there are more modes than pixels, each point is a group's largest.
   */
  private static final class Modes {
    private List<Object> source = List.of();
    private double[] wavenumbers = {0, 1};
    private double[] amplitudes = {0, 0};

    void take(Frame frame, int field) {
      if (source.equals(List.of(frame, field))) {
        return;
      }
      source = List.of(frame, field);
      Spectrum spectrum = Spectrum.of(frame, field);
      double[] sizes = spectrum.amplitudes();
      double[] numbers = spectrum.wavenumbers();
      int group = (sizes.length + MOST_POINTS - 1) / MOST_POINTS;
      wavenumbers = new double[(sizes.length + group - 1) / group];
      amplitudes = new double[wavenumbers.length];
      for (int i = 0; i < sizes.length; i++) {
        if (sizes[i] >= amplitudes[i / group]) {
          amplitudes[i / group] = Math.max(Double.MIN_NORMAL, sizes[i]);
          wavenumbers[i / group] = numbers[i];
        }
      }
    }

    Series series(String name, int color, Series.Style style) {
      return new Series(name, wavenumbers, amplitudes, color, style);
    }
  }
}
