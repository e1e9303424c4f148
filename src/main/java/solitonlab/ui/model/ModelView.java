package solitonlab.ui.model;

import java.util.List;
import solitonlab.model.Discretization;
import solitonlab.scenario.Scenario;
import solitonlab.ui.gesture.WaveTool;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.stage.ModelPlots;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;

/**
 * How one model is shown and edited. The rest of the page asks this, and never which model it has.
 * A view may also offer {@link PlainView}, {@link Narration}, {@link ReadOuts} and {@link
 * ImportUses}.
 */
public interface ModelView extends ModelPlots {
  /** The name of its room, whose button is "room-NAME". Views may share one. */
  String room();

  /** What its room opens with. */
  Scenario opening();

  /**
   * While it is on screen, a text whose id has this in front takes the place of the usual one. It
   * may be several prefixes, with spaces between them.
   */
  String textPrefix();

  /** The tools of its main plot, made once. The first is in use until another is chosen. */
  List<WaveTool> tools(Workbench bench);

  Thumbnails thumbnails();

  Rivals rivals(Scenario scenario);

  /**
   * The id of the text that says how the badge finds the error: against the exact solution, or not.
   */
  String errorTextId(Discretization run, boolean exact);

  /** Adds its own controls and panels to the page. */
  void install(Lab lab, PlotArea plots);
}
