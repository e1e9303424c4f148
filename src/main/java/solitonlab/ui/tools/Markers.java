package solitonlab.ui.tools;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import solitonlab.ui.gesture.Crosshair;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.gesture.Tool;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Path;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.stage.Pane.Showing;
import solitonlab.ui.state.Lab;

/** The probe and the line of the cross-section, which can be dragged whatever the tool. */
public final class Markers implements Tool {
  private final Lab lab;
  private final Supplier<Tool> chosen;

  public Markers(Lab lab, Supplier<Tool> chosen) {
    this.lab = lab;
    this.chosen = chosen;
  }

  @Override
  public Drag press(Showing showing, Point point) {
    Axes axes = showing.axes();
    ViewKey key = markerAt(showing, point);
    if (axes == null || key == null) {
      return chosen.get().press(showing, point);
    }
    return new Drag() {
      @Override
      public void move(Point moved) {
        lab.setView(key.key(), place(showing.scene(), axes, key, Crosshair.onGround(moved, axes)));
      }

      @Override
      public double scrollingSlant() {
        return 0;
      }
    };
  }

  @Override
  public String cursor(Showing showing, Point point) {
    return markerAt(showing, point) == null ? chosen.get().cursor(showing, point) : "move";
  }

  @Override
  public void paint(Showing showing, @Nullable Point pointer) {
    Axes axes = showing.axes();
    if (axes != null && showing.scene().showsSection()) {
      Point knob = sectionKnob(showing.scene(), axes);
      double size = 0.55 * showing.theme().em();
      Path arrow = Path.line(knob.x() - size, knob.y(), knob.x() + size, knob.y() - size);
      if (showing.scene().shownY().contains(showing.scene().sectionY())) {
        showing.painter().fill(arrow.to(knob.x() + size, knob.y() + size), showing.theme().ink());
      }
    }
    chosen
        .get()
        .paint(showing, pointer == null || markerAt(showing, pointer) != null ? null : pointer);
  }

  @Override
  public boolean holdsEnter() {
    return chosen.get().holdsEnter();
  }

  private String place(Scene scene, Axes axes, ViewKey key, Point point) {
    String y = Rounding.written(axes.valueY(point.x(), point.y()), Rounding.step(axes.y().range()));
    double place = scene.placeAt(axes.valueX(point.x(), point.y()), lab.playback().time());
    String x = Rounding.written(place, Rounding.step(scene.shownX()));
    return key == ViewKey.SECTION ? y : scene.isMap() ? x + ":" + y : x;
  }

  private static @Nullable ViewKey markerAt(Showing showing, Point point) {
    Axes axes = showing.axes();
    Scene scene = showing.scene();
    if (axes == null) {
      return null;
    }
    Probe probe = Probe.of(scene.problem(), scene.view());
    Point knob =
        new Point(
            axes.pixelX(scene.drawnAt(probe.x()), probe.y()),
            probe.knobY(axes, showing.theme(), scene));
    if (scene.view().showsProbe()
        && (!scene.hasGauges() || scene.view().gauges().isEmpty())
        && knob.distance(point) <= REACH) {
      return ViewKey.PROBE;
    }
    return scene.showsSection() && sectionKnob(scene, axes).distance(point) <= REACH
        ? ViewKey.SECTION
        : null;
  }

  private static Point sectionKnob(Scene scene, Axes axes) {
    double end = scene.shownX().to();
    return new Point(axes.pixelX(end, scene.sectionY()) + 8, axes.pixelY(end, scene.sectionY()));
  }
}
