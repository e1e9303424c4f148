package solitonlab.ui.basin.picture;

import java.util.ArrayList;
import java.util.List;
import solitonlab.basin.BasinTallies;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Perspective;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.view.MeshMarks;
import solitonlab.ui.water.WaterMarks;

/** What is drawn over a basin, from above or at a slant: lines, the flag, gauges and overlays. */
public record BasinMarks(Painter painter, Theme theme, Axes axes, Scene scene) {
  public void paint(List<Overlay> overlays) {
    if (scene.view().showsMesh()) {
      MeshMarks.paintOnPlane(painter, theme, axes, scene);
    }
    if (scene.showsSection() && scene.shownY().contains(scene.sectionY())) {
      painter.stroke(axes.level(scene.sectionY()), theme.pen(theme.background(), 3));
      painter.stroke(axes.level(scene.sectionY()), theme.pen(theme.ink(), 1.5).withDashes());
    }
    List<Box> knobs = paintGauges();
    paintRunup(knobs);
    if (scene.mode() == Scene.Mode.EXPORT) {
      String time = "t = " + scene.formatTime(scene.frame().time());
      Callout.at(painter, theme, time, 0, 0, axes.area().grown(-4));
    }
    overlays.forEach(overlay -> overlay.paint(painter, theme, axes, scene));
  }

  private void paintRunup(List<Box> knobs) {
    double runup = WaveHeights.tally(scene.frame(), BasinTallies.RUNUP);
    double x = WaveHeights.tally(scene.frame(), BasinTallies.RUNUP_X);
    double y = WaveHeights.tally(scene.frame(), BasinTallies.RUNUP_Y);
    // In an endless run waves keep lapping at the beach, and the flag would jump about.
    if (runup > 0 && !scene.isEndless() && scene.shows(x, y)) {
      Perspective tilt = axes.tilt();
      double foot = tilt == null ? axes.pixelY(y) : tilt.pixelY(x, y, runup);
      Box area = axes.area();
      new WaterMarks(painter, theme)
          .runup(scene, runup, axes.pixelX(x, y), foot, foot < area.middleY(), area, knobs);
    }
  }

  /** Returns the boxes that their knobs take up. */
  private List<Box> paintGauges() {
    List<Box> knobs = new ArrayList<>();
    List<Probe> gauges = scene.view().showsGauges() ? scene.probes() : List.of();
    for (int i = 0; i < gauges.size(); i++) {
      Probe gauge = gauges.get(i);
      if (scene.shows(gauge.x(), gauge.y())) {
        double x = axes.pixelX(gauge.x(), gauge.y());
        double y = axes.pixelY(gauge.x(), gauge.y());
        double radius = 0.82 * theme.em();
        knobs.add(new Box(x, y, 0, 0).grown(radius));
        painter.fill(Path.circle(x, y, radius), theme.background());
        new WaterMarks(painter, theme).gauge(i, theme.series(Probe.color(i, gauges.size())), x, y);
      }
    }
    return knobs;
  }
}
