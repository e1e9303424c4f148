package solitonlab.ui.kdv;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.kdv.scattering.SolitonForecast;
import solitonlab.kdv.scattering.SolitonForecast.Soliton;
import solitonlab.model.Frame;
import solitonlab.numerics.Vectors;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Scene;

/** A dashed line at the height of each predicted soliton, for its crest to meet. */
public final class PredictionMarks implements Overlay {
  private static final int COLOR = 1;
  private static final int NARROW_EMS = 30;

  private @Nullable SolitonForecast forecast;

  void show(@Nullable SolitonForecast next) {
    forecast = next;
  }

  @Override
  public double reach(Scene scene) {
    return forecast == null || forecast.solitons().isEmpty()
        ? Double.NaN
        : forecast.level() + forecast.solitons().get(0).height();
  }

  @Override
  public void paint(Painter painter, Theme theme, Axes axes, Scene scene) {
    SolitonForecast shown = forecast;
    if (shown == null) {
      return;
    }
    Box area = axes.area();
    for (Soliton soliton : shown.solitons()) {
      painter.stroke(
          axes.level(shown.level() + soliton.height()),
          theme.pen(theme.series(COLOR), 1.25).withDashes());
    }
    // Labels go on the side that solitons leave, and one that would cover the last is left out.
    Box last = null;
    for (Soliton soliton : shown.solitons()) {
      String text =
          scene.text(
              shown.caveat().isEmpty() ? "predict.mark" : "predict.roughMark",
              Decimals.significant(soliton.height(), 3),
              Decimals.significant(soliton.speed(), 3));
      // On a phone the full label would cover the wave.
      text =
          area.width() < NARROW_EMS * theme.em() ? Decimals.significant(soliton.height(), 3) : text;
      double x = shown.solitons().get(0).speed() >= 0 ? area.left() : area.right();
      Box box =
          Callout.place(
              painter, theme, text, x, axes.pixelY(shown.level() + soliton.height()), area);
      if (last == null || Math.abs(box.top() - last.top()) >= box.height()) {
        Callout.paint(painter, theme, text, box);
        last = box;
      }
    }
  }

  /** The heights of a frame's crests, or of its troughs if solitons are those, tallest first. */
  public static List<Double> observed(SolitonForecast forecast, Frame frame) {
    double sign =
        !forecast.solitons().isEmpty() && forecast.solitons().get(0).height() < 0 ? -1 : 1;
    double[] upright = new double[frame.grid().size()];
    Vectors.combine(upright, sign, frame.fields()[0], 0, upright);
    List<Double> heights = new ArrayList<>();
    for (Crest crest :
        Crests.of(new Frame(frame.time(), 0, frame.grid(), new double[][] {upright}), 0)) {
      heights.add(sign * crest.height() - forecast.level());
    }
    heights.sort((a, b) -> Double.compare(sign * b, sign * a));
    return heights;
  }
}
