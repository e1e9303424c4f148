package solitonlab.ui.kdv;

import java.util.List;
import java.util.Set;
import solitonlab.kdv.read.KdvKeys;
import solitonlab.scenario.Scenario;
import solitonlab.ui.gesture.WaveTool;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.model.Thumbnails;
import solitonlab.ui.scene.Depiction;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.UprightAxis;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.Tab;
import solitonlab.ui.stage.UsualTabs;
import solitonlab.ui.state.Lab;
import solitonlab.ui.tools.DrawTool;
import solitonlab.ui.view.HistoryTerrain;
import solitonlab.ui.view.ProfilePlot;
import solitonlab.ui.view.Waterfall;

/** The KdV family on a line: the wave as a filled curve. */
public final class KdvLineView extends KdvView {
  private static final Depiction CURVE =
      new Depiction(Set.of(), UprightAxis.PLAIN, KdvView::isUnforced);

  @Override
  public boolean shows(Scenario scenario) {
    return isKdv(scenario) && !scenario.isPlane();
  }

  @Override
  public Depiction depiction() {
    return CURVE;
  }

  @Override
  public Plot wave(WaveRange range, List<Overlay> overlays) {
    return new ProfilePlot(range, overlays);
  }

  @Override
  public List<Tab> tabs(WaveRange range, List<Overlay> overlays) {
    return List.of(
        UsualTabs.SPACE_TIME,
        UsualTabs.surface(HistoryTerrain::new),
        UsualTabs.CRESTS,
        UsualTabs.CONSERVED,
        UsualTabs.SPECTRUM,
        UsualTabs.probe(range, overlays).behindMore());
  }

  @Override
  public List<WaveTool> tools(Workbench bench) {
    return List.of(solitonTool(bench, false), new DrawTool(bench));
  }

  @Override
  public Thumbnails thumbnails() {
    return new Thumbnails(sketchKeys("256"), 48, (problem, frames) -> new Waterfall(frames));
  }

  @Override
  public void install(Lab lab, PlotArea plots) {
    StepPanel.install(
        lab, plots, () -> shows(lab.scenario()) && !KdvKeys.hasPhaseSpeed(lab.scenario()));
    PredictionPanel.install(lab, plots);
  }
}
