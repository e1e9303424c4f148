package solitonlab.ui.kdv;

import java.util.List;
import java.util.Map;
import solitonlab.kdv.KdvDiscretization;
import solitonlab.kdv.KdvMethods;
import solitonlab.kdv.KdvModel;
import solitonlab.kdv.read.KdvKeys;
import solitonlab.kdv.read.KdvReader;
import solitonlab.kdv.settings.Method;
import solitonlab.model.Discretization;
import solitonlab.model.NamedMethod;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.scenario.study.Variant;
import solitonlab.text.Numbers;
import solitonlab.ui.gesture.WaveTool;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.model.Rivals;
import solitonlab.ui.solitons.SolitonPlacement;
import solitonlab.ui.solitons.SolitonStyle;
import solitonlab.ui.solitons.SolitonTool;
import solitonlab.ui.solitons.Solitons;

/** What the family's views on a line and on a plane have in common. */
abstract class KdvView implements ModelView {

  /**
   * A wave that is too tall, as one of Gardner's may be, is lowered by this factor until it fits.
   */
  private static final double LOWERING = 0.8;

  private static final int MOST_LOWERINGS = 12;

  private static final List<NamedMethod> SUGGESTED =
      List.of(
          KdvMethods.EULER,
          KdvMethods.FOURIER,
          KdvMethods.IMEX22,
          KdvMethods.IMEX33,
          KdvMethods.IMEX54,
          KdvMethods.ARK437);

  static WaveTool solitonTool(Workbench bench, boolean onMap) {
    return new SolitonTool(bench, new SolitonStyle(false, true, onMap, KdvView::nearestSoliton));
  }

  static boolean isKdv(Scenario scenario) {
    return scenario.model() instanceof KdvReader;
  }

  /** Where a source feeds the wave, its size at the start says nothing of the run. */
  static boolean isUnforced(Problem problem) {
    return problem.model() instanceof KdvModel model && model.equation().source() == null;
  }

  /**
   * The keys for a thumbnail's run. At that size the Fourier method looks the same, and is some 15
   * times quicker.
   */
  static Map<String, String> sketchKeys(String cells) {
    return Map.of("method", "fourier", "cells", cells, "dt", "cfl");
  }

  @Override
  public String room() {
    return "solitons";
  }

  @Override
  public Scenario opening() {
    return Presets.opening().scenario();
  }

  @Override
  public String textPrefix() {
    return "";
  }

  @Override
  public Rivals rivals(Scenario scenario) {
    List<NamedMethod> methods = scenario.model().methods(scenario);
    return KdvKeys.hasPhaseSpeed(scenario)
        ? new Rivals(methods, methods, new Variant("cells:128"))
        : new Rivals(methods, SUGGESTED, new Variant("limiter:none"));
  }

  @Override
  public String errorTextId(Discretization run, boolean exact) {
    if (exact) {
      return "accuracy.kdv.byExact";
    }
    Method checking = ((KdvDiscretization) run.refinement().discretization()).settings().method();
    if (checking == ((KdvDiscretization) run).settings().method()) {
      return "accuracy.kdv.bySecondRun";
    }
    return checking == Method.FOURIER ? "accuracy.kdv.byFourier" : "accuracy.kdv.byElements";
  }

  /**
   * The tapped wave or, if the equation has none such, one that is upside down or lower. Where
   * solitary waves take an iteration to find, no others are tried.
   */
  private static Term nearestSoliton(SolitonPlacement placement, Term tapped) {
    Problem problem = placement.scene().problem();
    double height = tapped.height();
    for (int round = 0;
        round < MOST_LOWERINGS && Solitons.isQuick(problem) && !placement.isFlat(tapped);
        round++) {
      for (int sign = 1; sign >= -1; sign -= 2) {
        Term term = new Term(sign * height, tapped.x(), tapped.y());
        if (!placement.isFlat(term) && Solitons.objection(problem, term) == null) {
          return term;
        }
      }
      height = Numbers.rounded(LOWERING * height, 2);
    }
    return tapped;
  }
}
