package solitonlab.ui.tank;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Units;
import solitonlab.scenario.Scenario;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.GaugeRecord;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.stage.Pane;
import solitonlab.ui.state.Notice;
import solitonlab.ui.tools.MarkTool;

/** Drops gauges into a tank, and moves them. The run goes on meanwhile. */
final class GaugeTool extends MarkTool {
  private String unit = "";

  GaugeTool(Workbench bench) {
    super(bench, "gauges");
  }

  @Override
  protected List<Point> locate(Scene scene, Axes axes, Theme theme) {
    unit = scene.units().length();
    List<Point> points = new ArrayList<>();
    for (double x : gauges()) {
      Probe gauge = new Probe(scene.problem().domain().x().inside(x), 0);
      points.add(new Point(axes.pixelX(scene.drawnAt(gauge.x())), gauge.knobY(axes, theme, scene)));
    }
    return points;
  }

  /** A pole can be taken anywhere along its length. */
  @Override
  protected int nearest(Pane.Showing showing, Axes axes, Point point) {
    double knob = new Probe(0, 0).knobY(axes, showing.theme(), showing.scene());
    return super.nearest(showing, axes, new Point(point.x(), knob));
  }

  @Override
  protected void add(Scene scene, double x, double z) {
    List<Double> places = gauges();
    if (places.size() == ViewSettings.MOST_GAUGES) {
      lab.notices()
          .show("gesture", Notice.info(Message.of("water.mostGauges", "" + places.size())));
      return;
    }
    places.add(x);
    lab.edit(with(lab.scenario(), places).with(ViewKey.TAB.key(), "probe"));
    announcer.say(describe(places.size() - 1));
  }

  @Override
  protected Drag grab(int index, Scene scene, Axes axes, Point start) {
    return new Drag() {
      @Override
      public void move(Point point) {
        place(index, placeUnder(scene, axes, point.within(axes.area()).x()));
      }

      @Override
      public void end() {
        lab.endGesture();
      }
    };
  }

  @Override
  public String describe(int index) {
    return lab.wording()
        .text(
            "water.gauge",
            "" + (index + 1),
            Units.after(Numbers.significant(gauges().get(index), 6), unit));
  }

  @Override
  public String keysId() {
    return "gauge-keys";
  }

  @Override
  public void nudge(int index, Scene scene, Axes axes, double right, double up) {
    place(index, scene.problem().domain().x().inside(gauges().get(index) + right));
  }

  @Override
  public void remove(int index) {
    List<Double> places = gauges();
    places.remove(index);
    select(-1);
    GaugeRecord record = GaugeRecord.of(new ViewSettings(lab.scenario()));
    lab.edit(with(GaugeRecord.beforeRemoving(index, lab.scenario()), places));
    if (record.points().size() > 0 && record.gauge() == index) {
      lab.notices().show("gesture", Notice.info(Message.of("water.record.orphaned")));
    }
    announcer.say(lab.wording().text("water.said.gaugeRemoved"));
  }

  private void place(int index, double x) {
    List<Double> places = gauges();
    places.set(index, x);
    lab.edit(with(lab.scenario(), places), "gauge" + index);
  }

  private List<Double> gauges() {
    return new ViewSettings(lab.scenario()).gauges();
  }

  private static Scenario with(Scenario scenario, List<Double> places) {
    List<String> texts = new ArrayList<>();
    places.forEach(x -> texts.add(Numbers.significant(x, 8)));
    return scenario.with(ViewKey.GAUGES.key(), String.join(",", texts));
  }
}
