package solitonlab.ui.scene;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.solver.Meter;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Path;
import solitonlab.ui.plot.Theme;

/** A fixed place at which the wave is read over time. */
public record Probe(double x, double y) {
  private static final int COLOR = 3;

  /** The probe that the view asks for, by default in the middle of the domain. */
  public static Probe of(Problem problem, ViewSettings view) {
    Side sideY = problem.domain().y();
    return new Probe(
        coordinate(view, 0, problem.domain().x()), sideY == null ? 0 : coordinate(view, 1, sideY));
  }

  /** The gauges or, if there are none, the one probe. */
  public static List<Probe> all(Problem problem, Depiction depiction, ViewSettings view) {
    List<Probe> gauges = depiction.has(Depiction.Trait.GAUGES) ? gauges(problem, view) : List.of();
    return gauges.isEmpty() ? List.of(of(problem, view)) : gauges;
  }

  /** Those of the link, within the domain. On a plane, one without a y stands at the probe's. */
  public static List<Probe> gauges(Problem problem, ViewSettings view) {
    Side sideY = problem.domain().y();
    List<Probe> gauges = new ArrayList<>();
    for (Probe gauge : view.writtenGauges()) {
      double y =
          sideY == null || Double.isNaN(gauge.y) ? of(problem, view).y : sideY.inside(gauge.y);
      gauges.add(new Probe(problem.domain().x().inside(gauge.x), y));
    }
    return gauges;
  }

  public static Meter meter(List<Probe> probes) {
    List<Double> places = new ArrayList<>();
    probes.forEach(probe -> places.addAll(List.of(probe.x, probe.y)));
    return new Meter(places);
  }

  /** The theme's series for one of several gauges. The first series would be lost on water. */
  public static int color(int index, int count) {
    return count == 1 ? COLOR : 1 + index % 4;
  }

  public double value(Problem problem, Frame frame, int field) {
    return problem.model().readout().curve(frame, field, y).value(x);
  }

  /** Where the probe's knob is on the wave plot, upwards. */
  public double knobY(Axes axes, Theme theme, Scene scene) {
    return scene.isMap() ? axes.pixelY(x, y) : axes.area().top() + 0.8 * theme.em();
  }

  public void paint(Painter painter, Theme theme, Axes axes, Scene scene) {
    double at = axes.pixelX(scene.drawnAt(x));
    double knobY = knobY(axes, theme, scene);
    if (!axes.area().contains(at, knobY)) {
      return;
    }
    int color = theme.series(COLOR);
    if (!scene.isMap()) {
      painter.stroke(Path.line(at, knobY, at, axes.area().bottom()), theme.pen(color, 1.5));
      double level = axes.pixelY(value(scene.problem(), scene.frame(), 0));
      painter.fill(Path.circle(at, level, 4.5 * theme.scale()), color);
    }
    double size = 0.75 * theme.em();
    Path diamond = Path.line(at - size, knobY, at, knobY - size);
    diamond.to(at + size, knobY).to(at, knobY + size).to(at - size, knobY);
    painter.stroke(diamond, theme.pen(theme.background(), 3));
    painter.fill(diamond, color);
  }

  private static double coordinate(ViewSettings view, int place, Side side) {
    return side.inside(view.number(ViewKey.PROBE, place, side.from() + side.length() / 2));
  }
}
