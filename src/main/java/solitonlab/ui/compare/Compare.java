package solitonlab.ui.compare;

import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;

/** Installs the compared runs, their pictures and their controls. */
public final class Compare {
  private Compare() {}

  public static void install(Lab lab, PlotArea plots) {
    Comparison comparison = new Comparison(lab);
    CompareView.install(lab, plots, comparison);
    ComparePanel.install(lab, comparison);
  }
}
