package solitonlab.ui.study;

import org.teavm.jso.browser.Navigator;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;

/** The tools that show how far to trust a run. */
public final class Study {
  private Study() {}

  public static void install(Lab lab, PlotArea plots) {
    AccuracyWatch watch = new AccuracyWatch(lab, Navigator.hardwareConcurrency() > 2);
    Badge.install(lab, watch);
    AccuracyDialog.install(lab, plots, watch);
    Comparison comparison = new Comparison(lab);
    CompareView.install(lab, plots, comparison);
    ComparePanel.install(lab, comparison);
    ConvergencePanel.install(lab, plots);
    StepPanel.install(lab, plots);
    PredictionPanel.install(lab, plots);
  }
}
