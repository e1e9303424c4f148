package solitonlab.ui.share;

import java.util.List;
import solitonlab.numerics.Interval;
import solitonlab.scenario.importing.Points;
import solitonlab.text.InputException;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/** Draws the link's measured points over the wave. */
final class MeasuredPoints implements Overlay {
  static final int COLOR = 4;

  private final Lab lab;
  private String text = "";
  private Points points = Points.parse("");

  private MeasuredPoints(Lab lab) {
    this.lab = lab;
  }

  static void install(Lab lab, PlotArea plots) {
    MeasuredPoints overlay = new MeasuredPoints(lab);
    plots.addOverlay(overlay);
    lab.onScenario(overlay::follow);
    Dom.onClick(
        "remove-points",
        () -> {
          Dom.byId("open-import").focus();
          lab.edit(lab.scenario().without(Points.KEY));
        });
  }

  @Override
  public List<Series> series(Scene scene) {
    if (points.size() == 0) {
      return List.of();
    }
    double[] places = new double[points.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] = scene.drawnAt(points.x()[i]);
    }
    return List.of(
        new Series(scene.text("import.legend"), places, points.u(), COLOR, Series.Style.POINTS));
  }

  @Override
  public double reach(Scene scene) {
    if (points.size() == 0) {
      return Double.NaN;
    }
    Interval heights = Interval.spanning(points.u());
    return heights.to() >= -heights.from() ? heights.to() : heights.from();
  }

  private void follow() {
    if (text.equals(lab.view(Points.KEY))) {
      return;
    }
    text = lab.view(Points.KEY);
    Dom.show(Dom.byId("remove-points"), !text.isEmpty());
    lab.notices().clear(Points.KEY);
    try {
      points = Points.parse(text);
    } catch (InputException mistake) {
      points = Points.parse("");
      lab.notices().show(Points.KEY, Notice.warning(mistake.reason()));
    }
  }
}
