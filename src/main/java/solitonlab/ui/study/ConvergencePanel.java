package solitonlab.ui.study;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.exporting.FileNames;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.study.StudyChoice;
import solitonlab.scenario.study.StudyExport;
import solitonlab.scenario.study.StudyReport;
import solitonlab.text.InputException;
import solitonlab.ui.dom.Delay;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.share.Downloads;
import solitonlab.ui.share.Figure;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.Tab;
import solitonlab.ui.state.Lab;
import solitonlab.ui.widgets.Widgets;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.StudyMessage;
import solitonlab.worker.protocol.StudyRequest;

/** The tab that runs a convergence study while it is open. */
public final class ConvergencePanel implements JobListener {
  public static final String TAB = "convergence";

  private static final int QUIET_MILLISECONDS = 250;

  private final Lab lab;
  private final PlotArea plots;
  private final Lane lane;
  private final Delay quiet;
  private final HTMLElement root = Dom.byId("convergence-panel");
  private final StudyControls controls;
  private final StudyTables tables;
  private final StudyCharts charts;
  private @Nullable Scenario defining;
  private @Nullable StudyReport report;
  private @Nullable InputException failure;
  private boolean stopped;
  private boolean stale;
  private boolean visible;

  private ConvergencePanel(Lab lab, PlotArea plots) {
    this.lab = lab;
    this.plots = plots;
    lane = lab.newLane();
    quiet = new Delay(QUIET_MILLISECONDS, this::start);
    controls = new StudyControls(lab);
    tables = new StudyTables(lab);
    charts = new StudyCharts(lab, plots);
  }

  public static void install(Lab lab, PlotArea plots) {
    ConvergencePanel panel = new ConvergencePanel(lab, plots);
    plots.addTab(Tab.panel(TAB, "study.tab", panel.root).behindMore());
    lab.onScenario(() -> panel.stale = true);
    lab.onRun(panel::dropIfHeld);
    lab.onFrame(panel::follow);
    Dom.onClick("study-stop", panel::toggleStopped);
    Dom.onClick("study-csv", () -> panel.save("-convergence.csv", "text/csv", StudyExport::csv));
    Dom.onClick(
        "study-latex",
        () -> panel.save("-convergence.tex", "application/x-tex", StudyExport::latex));
    Dom.onClick("study-png", () -> panel.saveChart(true));
    Dom.onClick("study-svg", () -> panel.saveChart(false));
  }

  @Override
  public boolean wantsMore() {
    return !stopped && visible;
  }

  @Override
  public void received(PacketReader packet) {
    report = StudyMessage.read(packet).report();
    render();
  }

  @Override
  public void progress(double fraction, double seconds) {
    Widgets.progress("study-progress", fraction);
  }

  @Override
  public void finished(double seconds) {
    render();
  }

  @Override
  public void failed(InputException reason) {
    failure = reason;
    render();
  }

  private void follow() {
    boolean showing = plots.isShowing(TAB);
    Dom.toggleClass(Dom.byId("plots"), "is-study", showing);
    // An embedded page may hide the tabs.
    visible = showing && root.getOffsetWidth() > 0;
    if (!visible) {
      return;
    }
    if (stale && !lab.isHeld()) {
      stale = false;
      Scenario wanted = controls.show().defining(lab.scenario());
      if (!wanted.equals(defining)) {
        defining = wanted;
        lane.cancel();
        report = null;
        failure = null;
        stopped = false;
        progress(0, 0);
        quiet.restart();
      }
      render();
    }
    lane.resume();
    charts.paint();
  }

  private void dropIfHeld() {
    if (lab.isHeld()) {
      quiet.cancel();
      lane.cancel();
      defining = null;
      report = null;
      render();
    }
  }

  private void start() {
    if (defining != null) {
      lane.start(StudyRequest.of(defining), this);
    }
  }

  private void toggleStopped() {
    stopped = !stopped;
    lane.resume();
    render();
  }

  private void render() {
    boolean unfinished = lane.isBusy() || quiet.isPending();
    String state =
        failure != null ? "failed" : !unfinished ? "done" : stopped ? "stopped" : "running";
    root.setAttribute("data-state", state);
    if (!unfinished && Dom.hasFocus(Dom.byId("study-stop"))) {
      Dom.byId("study-csv").focus();
    }
    Dom.show(Dom.byId("study-busy"), unfinished);
    Dom.setText(
        Dom.byId("study-stop"), lab.wording().text(stopped ? "study.resume" : "study.stop"));
    Dom.setText(
        Dom.byId("study-voice"), state.equals("done") ? lab.wording().text("study.done") : "");
    Dom.say(Dom.byId("study-failure"), failure == null ? "" : Widgets.explain(lab, failure));
    for (String format : List.of("csv", "latex", "png", "svg")) {
      Dom.setFlag(Dom.byId("study-" + format), "disabled", report == null);
    }
    Dom.show(Dom.byId("study-results"), report != null);
    if (report != null) {
      tables.show(report);
      charts.show(report);
    }
  }

  private void save(String ending, String type, BiFunction<StudyReport, String, String> writer) {
    if (report != null && defining != null) {
      Downloads.save(
          fileName(ending), type, writer.apply(report, Downloads.stamp(Link.write(defining))));
    }
  }

  private void saveChart(boolean asPng) {
    if (report == null || defining == null) {
      return;
    }
    Figure figure = new Figure(lab.view("title"), charts.againstSize(report));
    Theme paper = new Theme(false, Figure.SCALE);
    String link = Downloads.stamp(Link.write(defining));
    String name = fileName(asPng ? "-convergence.png" : "-convergence.svg");
    if (asPng) {
      figure.toPng(
          paper,
          link,
          png -> Downloads.save(name, png),
          () -> Dom.say(Dom.byId("study-failure"), lab.wording().text("export.failed")));
    } else {
      Downloads.save(name, figure.toSvg(paper, link));
    }
  }

  private String fileName(String ending) {
    boolean published = report != null && report.hasPublished();
    return FileNames.of(
        published ? "paper " + lab.view(StudyChoice.KIND_KEY) : lab.view("title"), ending);
  }
}
