package solitonlab.ui.accuracy;

import org.teavm.jso.browser.Navigator;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;

/** Installs the badge and the dialog behind it. */
public final class Accuracy {
  private Accuracy() {}

  public static void install(Lab lab, PlotArea plots) {
    AccuracyWatch watch = new AccuracyWatch(lab, Navigator.hardwareConcurrency() > 2);
    Badge.install(lab, watch);
    AccuracyDialog.install(lab, plots, watch);
  }
}
