package solitonlab.ui.kdv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.kdv.scattering.SolitonForecast;
import solitonlab.kdv.scattering.SolitonForecast.Soliton;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.text.InputException;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;
import solitonlab.ui.widgets.Figures;
import solitonlab.ui.widgets.Throttle;
import solitonlab.ui.widgets.Widgets;
import solitonlab.worker.kdv.ForecastMessage;
import solitonlab.worker.kdv.ForecastRequest;
import solitonlab.worker.protocol.PacketReader;

/** Predict, then watch: the switch, and the predicted solitons beside the crests on screen. */
final class PredictionPanel implements JobListener {
  private static final String KEY = "view.predict";
  private static final int MOST_ROWS = 12;

  private final Lab lab;
  private final Lane lane;
  private final PredictionMarks marks = new PredictionMarks();
  private final HTMLElement root = Dom.byId("prediction");
  private final Throttle update = new Throttle(this::render);
  private @Nullable Scenario asked;
  private @Nullable SolitonForecast forecast;
  private @Nullable InputException refusal;

  private PredictionPanel(Lab lab) {
    this.lab = lab;
    lane = lab.newLane();
  }

  static void install(Lab lab, PlotArea plots) {
    PredictionPanel panel = new PredictionPanel(lab);
    plots.addOverlay(panel.marks);
    lab.onScenario(panel::follow);
    lab.onFrame(panel.update::request);
    Dom.on(
        Dom.byId("predict"),
        "change",
        event -> lab.setView(KEY, Dom.input("predict").isChecked() ? "on" : ""));
  }

  @Override
  public void received(PacketReader packet) {
    settle(ForecastMessage.read(packet).forecast(), null);
  }

  @Override
  public void finished(double seconds) {
    follow();
  }

  @Override
  public void failed(InputException reason) {
    settle(null, reason);
    follow();
  }

  private void settle(@Nullable SolitonForecast next, @Nullable InputException reason) {
    forecast = next;
    refusal = reason;
    marks.show(next);
    lab.redraw();
  }

  /** A job is left to finish, so that the marks keep up with a pen that never rests. */
  private void follow() {
    boolean on = lab.view(KEY).equals("on") && KdvView.isKdv(lab.scenario());
    Dom.input("predict").setChecked(on);
    Dom.show(root, on);
    Scenario wanted = lab.scenario().solved();
    if (!on || lab.problem() == null) {
      lane.cancel();
      asked = null;
      settle(null, null);
    } else if (!lane.isBusy() && !wanted.equals(asked)) {
      asked = wanted;
      lane.start(ForecastRequest.of(wanted), this);
    }
    render();
  }

  private void render() {
    if (root.hasAttribute("hidden")) {
      return;
    }
    Dom.setState(root, "aria-busy", lane.isBusy());
    SolitonForecast shown = forecast;
    List<Soliton> solitons = shown == null ? List.of() : shown.solitons();
    Dom.setText(Dom.byId("prediction-summary"), summary(solitons.size()));
    Dom.say(
        Dom.byId("prediction-caveat"),
        shown == null || shown.caveat().isEmpty() ? "" : lab.wording().text(shown.caveat()));
    Dom.show(Dom.byId("prediction-table"), !solitons.isEmpty());
    HTMLElement body = Dom.byId("prediction-rows");
    Dom.clear(body);
    Frame frame = lab.frame();
    List<Double> crests =
        shown == null || frame == null || solitons.isEmpty() || lane.isBusy()
            ? List.of()
            : PredictionMarks.observed(shown, frame);
    for (int i = 0; i < Math.min(MOST_ROWS, solitons.size()); i++) {
      Soliton soliton = solitons.get(i);
      Widgets.row(
          body,
          List.of(
              "" + (i + 1),
              Decimals.significant(soliton.height(), 4),
              Decimals.significant(soliton.speed(), 4),
              i < crests.size() ? Decimals.significant(crests.get(i), 4) : Figures.NONE));
    }
  }

  private String summary(int count) {
    if (refusal != null) {
      return lab.wording().text(refusal.reason());
    }
    if (forecast == null) {
      return lab.wording().text(lab.problem() == null ? "badge.mistake" : "predict.working");
    }
    if (count > MOST_ROWS) {
      return lab.wording().text("predict.crowd", "" + count, "" + MOST_ROWS);
    }
    return lab.wording()
        .text(
            count == 0 ? "predict.none" : count == 1 ? "predict.one" : "predict.some", "" + count);
  }
}
