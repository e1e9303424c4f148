package solitonlab.ui.accuracy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.study.Remedies;
import solitonlab.scenario.study.StudyChoice;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Dialogs;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.PlotCanvas;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;
import solitonlab.ui.study.ConvergencePanel;
import solitonlab.ui.widgets.Throttle;
import solitonlab.ui.widgets.Widgets;
import solitonlab.worker.protocol.AccuracyReading;

/** What lies behind the badge: the error over time, how it was found, and what to do about it. */
final class AccuracyDialog {
  private static final String ID = "accuracy";

  /** Smaller errors are rounding. */
  private static final double FLOOR = 1e-16;

  private final Lab lab;
  private final PlotArea plots;
  private final AccuracyWatch watch;
  private final WarningList warnings;
  private final TrialButton trialButton;
  private final PlotCanvas chart = new PlotCanvas(Dom.byId("accuracy-plot"));

  private AccuracyDialog(Lab lab, PlotArea plots, AccuracyWatch watch) {
    this.lab = lab;
    this.plots = plots;
    this.watch = watch;
    warnings = new WarningList(lab, "accuracy-warnings", () -> Dialogs.close(ID));
    trialButton = new TrialButton(lab, watch, "accuracy-try", Dom.byId("accuracy-check"));
  }

  static void install(Lab lab, PlotArea plots, AccuracyWatch watch) {
    AccuracyDialog dialog = new AccuracyDialog(lab, plots, watch);
    Throttle update = new Throttle(dialog::update);
    Dialogs.onOpen(ID, dialog::update);
    lab.onFrame(update::request);
    watch.onChange(update::request);
    Dom.on(
        Dom.byId("accuracy-check"),
        "change",
        event ->
            lab.setView(AccuracyWatch.KEY, Dom.input("accuracy-check").isChecked() ? "" : "off"));
    Dom.onClick("accuracy-improve", dialog::improve);
    Dom.onClick("accuracy-study", () -> dialog.openStudy(""));
    Dom.onClick("accuracy-paper", () -> dialog.openStudy("table1"));
  }

  private void update() {
    if (!Dialogs.isOpen(ID)) {
      return;
    }
    AccuracyGrade verdict = AccuracyGrade.of(lab, watch);
    Dom.setText(Dom.byId("accuracy-headline"), lab.wording().text(verdict.headlineId()));
    Dom.setText(Dom.byId("accuracy-detail"), lab.wording().text(verdict.detail()));
    Dom.input("accuracy-check").setChecked(watch.estimates());
    warnings.show(watch);
    trialButton.show();
    Dom.setFlag(Dom.byId("accuracy-improve"), "disabled", improved() == null);
    boolean onRequest = watch.trial().applies();
    Dom.show(Dom.byId("accuracy-on-request"), onRequest);
    Dom.show(Dom.byId("accuracy-plot"), !onRequest || !watch.trial().readings().isEmpty());
    Dom.setText(
        Dom.byId("accuracy-check-label"),
        lab.wording().text(onRequest ? "accuracy.offer" : "accuracy.check"));
    if (onRequest) {
      showTrial(watch.trial());
    } else {
      showCheck();
    }
  }

  private void showCheck() {
    Frame frame = lab.frame();
    AccuracyReading reading = frame == null ? null : watch.at(frame.time());
    explain(reading);
    Problem problem = lab.problem();
    boolean busy = problem != null && !watch.isOver() && Double.isFinite(problem.end());
    Dom.show(Dom.byId("accuracy-progress"), busy);
    History history = lab.history();
    if (problem != null) {
      Widgets.progress(
          "accuracy-progress", (watch.checkedUntil() - problem.start()) / history.horizon());
    }
    double from = history.isEmpty() ? 0 : history.first().time();
    double to = Math.max(from + history.horizon(), watch.checkedUntil());
    chart.show(picture(watch.readings(), reading, new Interval(from, to)), plots.theme());
  }

  private void showTrial(TrialRun trial) {
    List<AccuracyReading> readings = trial.readings();
    AccuracyReading last = readings.isEmpty() ? null : readings.get(readings.size() - 1);
    explain(last);
    Dom.show(Dom.byId("accuracy-progress"), trial.standing() == TrialRun.Standing.RUNNING);
    Widgets.progress("accuracy-progress", trial.progress());
    if (last != null) {
      double from = readings.get(0).time();
      Interval span = new Interval(from, from + lab.history().horizon());
      chart.show(picture(readings, last, span), plots.theme());
    }
  }

  private void explain(@Nullable AccuracyReading reading) {
    Discretization settings = lab.discretization();
    String how =
        settings == null
            ? "accuracy.bySecondRun"
            : ModelViews.of(lab.scenario())
                .errorTextId(settings, reading != null && reading.isExact());
    Dom.setText(Dom.byId("accuracy-how"), lab.wording().text(how));
  }

  private Picture picture(
      List<AccuracyReading> readings, @Nullable AccuracyReading now, Interval span) {
    double[] times = new double[readings.size()];
    double[] exact = new double[times.length];
    double[] estimated = new double[times.length];
    double largest = FLOOR;
    double least = 1;
    boolean anyExact = false;
    boolean anyEstimated = false;
    for (int i = 0; i < times.length; i++) {
      AccuracyReading reading = readings.get(i);
      double error = reading.error() > FLOOR ? reading.error() : Double.NaN;
      times[i] = reading.time();
      exact[i] = reading.isExact() ? error : Double.NaN;
      estimated[i] = reading.isExact() ? Double.NaN : error;
      if (Double.isFinite(error)) {
        largest = Math.max(largest, error);
        least = Math.min(least, error);
        anyExact |= reading.isExact();
        anyEstimated |= !reading.isExact();
      }
    }
    List<Series> series = new ArrayList<>();
    series.add(
        new Series(
            anyExact ? lab.wording().text("accuracy.true") : "",
            times,
            exact,
            0,
            Series.Style.LINE));
    series.add(
        new Series(
            anyEstimated ? lab.wording().text("accuracy.estimated") : "",
            times,
            estimated,
            1,
            Series.Style.LINE));
    if (now != null) {
      series.add(
          new Series(
              "",
              new double[] {now.time()},
              new double[] {now.error()},
              Series.INK,
              Series.Style.POINTS));
    }
    Interval range =
        new Interval(Math.max(largest * 1e-6, Math.min(least / 2, largest / 100)), 3 * largest);
    return new LineChart(
        Scale.linear("t", span), Scale.log(lab.wording().text("study.error"), range), series);
  }

  private @Nullable Scenario improved() {
    History history = lab.history();
    return history.isEmpty()
        ? null
        : Remedies.moreAccurate(
            lab.scenario(), history.last().grid(), watch.warnings(watch.checkedUntil()));
  }

  private void improve() {
    Scenario better = improved();
    if (better != null) {
      Dialogs.close(ID);
      lab.edit(better);
    }
  }

  private void openStudy(String kind) {
    Dialogs.close(ID);
    lab.setView(StudyChoice.KIND_KEY, kind);
    lab.setView(ViewKey.TAB.key(), ConvergencePanel.TAB);
    Dom.byId("tab-" + ConvergencePanel.TAB).focus();
  }
}
