package solitonlab.ui.kdv;

import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.kdv.KdvDiscretization;
import solitonlab.kdv.imex.StepAnatomy;
import solitonlab.kdv.settings.Method;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.text.InputException;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.PlotCanvas;
import solitonlab.ui.stage.Tab;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;
import solitonlab.ui.widgets.Widgets;
import solitonlab.worker.kdv.StepMessage;
import solitonlab.worker.kdv.StepRequest;
import solitonlab.worker.protocol.PacketReader;

/** The tab that takes apart the step after the paused frame. */
final class StepPanel implements JobListener {
  private static final String TAB = "step";
  private static final String STAGE_KEY = "view.stage";
  private static final String PARTS_KEY = "view.parts";

  private final Lab lab;
  private final PlotArea plots;
  private final Lane lane;
  private final HTMLElement root = Dom.byId("step-panel");
  private final PlotCanvas chart = new PlotCanvas(Dom.byId("step-plot"));
  private final List<HTMLElement> stageButtons = Dom.all(Dom.byId("step-stages"), "button");
  private @Nullable Frame asked;
  private @Nullable StepAnatomy anatomy;
  private @Nullable InputException failure;

  private StepPanel(Lab lab, PlotArea plots) {
    this.lab = lab;
    this.plots = plots;
    lane = lab.newLane();
  }

  static void install(Lab lab, PlotArea plots, BooleanSupplier offered) {
    StepPanel panel = new StepPanel(lab, plots);
    plots.addTab(
        Tab.panel(TAB, "step.tab", panel.root)
            .behindMore()
            .when(problem -> offered.getAsBoolean())
            .roomy());
    lab.onFrame(panel::follow);
    for (int index = 0; index < panel.stageButtons.size(); index++) {
      String number = "" + (index + 1);
      Dom.onClick(panel.stageButtons.get(index), () -> lab.setView(STAGE_KEY, number));
    }
    Dom.on(
        Dom.byId("step-parts"),
        "change",
        event -> lab.setView(PARTS_KEY, Dom.select("step-parts").getValue()));
    Dom.onClick("step-pause", () -> panel.leaveButton(lab.playback()::pause));
    Dom.onClick(
        "step-elements", () -> panel.leaveButton(() -> lab.edit(lab.scenario().without("method"))));
  }

  @Override
  public void received(PacketReader packet) {
    anatomy = StepMessage.read(packet).anatomy();
    lab.redraw();
  }

  @Override
  public void failed(InputException reason) {
    failure = reason;
    lab.redraw();
  }

  /** Moves the focus to the tab first, since the action hides the pressed button. */
  private void leaveButton(Runnable action) {
    Dom.byId("tab-" + TAB).focus();
    action.run();
  }

  private void follow() {
    Dom.toggleClass(Dom.byId("plots"), "is-step", plots.isShowing(TAB));
    Discretization settings = lab.discretization();
    if (!plots.isShowing(TAB) || settings == null) {
      return;
    }
    boolean elements =
        settings instanceof KdvDiscretization run && run.settings().method() == Method.FEM;
    boolean playing = lab.playback().isPlaying();
    Frame frame = lab.frame();
    double size = frame == null ? Double.NaN : stepAfter(lab.history(), frame);
    Frame wanted = elements && !playing && size > 0 ? frame : null;
    if (!Objects.equals(wanted, asked)) {
      ask(wanted, size);
    }
    String state =
        !elements
            ? "rival"
            : playing
                ? "playing"
                : failure != null ? "failed" : anatomy == null ? "waiting" : "ready";
    root.setAttribute("data-state", state);
    Dom.show(Dom.byId("step-rival"), !elements);
    Dom.show(Dom.byId("step-playing"), state.equals("playing"));
    Dom.show(Dom.byId("step-inside"), elements && !playing);
    if (failure != null) {
      Dom.setText(Dom.byId("step-facts"), Widgets.explain(lab, failure));
    } else if (anatomy != null && asked != null) {
      render(anatomy, asked);
    } else {
      Dom.setText(
          Dom.byId("step-facts"),
          lab.wording().text(frame != null && size > 0 ? "step.working" : "step.noStep"));
    }
  }

  private void ask(@Nullable Frame frame, double size) {
    asked = frame;
    anatomy = null;
    failure = null;
    lane.cancel();
    if (frame != null) {
      lane.start(new StepRequest(lab.history().changes().linkAt(frame.time()), size, frame), this);
    }
  }

  /**
   * The run's mean step up to its next frame. The very last step is cut short, so it is left out.
   */
  static double stepAfter(History history, Frame frame) {
    int last = history.size() - (history.isComplete() && history.size() > 2 ? 2 : 1);
    int index = history.indexAt(frame.time());
    if (last < 1 || (index >= last && !history.isComplete())) {
      return Double.NaN;
    }
    Frame from = history.get(Math.min(index, last - 1));
    Frame to = history.get(Math.min(index, last - 1) + 1);
    return (to.time() - from.time()) / (to.steps() - from.steps());
  }

  private void render(StepAnatomy shown, Frame frame) {
    Problem problem = Objects.requireNonNull(lab.problem());
    int count = shown.stages().size();
    int chosen = 0;
    for (int index = 0; index < stageButtons.size(); index++) {
      chosen = lab.view(STAGE_KEY).equals("" + (index + 1)) ? Math.min(index, count - 1) : chosen;
    }
    for (int index = 0; index < stageButtons.size(); index++) {
      Dom.show(stageButtons.get(index), index < count);
      Dom.setState(stageButtons.get(index), "aria-pressed", index == chosen);
    }
    String parts =
        StageChart.PARTS.contains(lab.view(PARTS_KEY))
            ? lab.view(PARTS_KEY)
            : StageChart.PARTS.get(0);
    Dom.select("step-parts").setValue(parts);
    ViewSettings view = new ViewSettings(lab.scenario());
    int field = view.field(problem);
    StageChart stage =
        new StageChart(
            shown.stages().get(chosen),
            shown.prediction(),
            field,
            problem.spec(field),
            frame,
            lab.wording().texts());
    String size = lab.wording().text("step.size", Decimals.significant(shown.size(), 3));
    Dom.setText(Dom.byId("step-facts"), size + " " + lab.wording().text(stage.limiterReport()));
    chart.show(stage.picture(parts, view), plots.theme());

    TableauTable.fill(Dom.byId("step-explicit"), shown.explicit(), chosen);
    TableauTable.fill(Dom.byId("step-implicit"), shown.implicit(), chosen);
  }
}
