package solitonlab.ui.kdv;

import java.util.List;
import java.util.Set;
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
import solitonlab.ui.view.ProfilePlot;

/** The KdV family on a plane: a colour map, with a cross-section beside it. */
public final class KdvPlaneView extends KdvView {
  private static final Depiction MAP =
      new Depiction(Set.of(Depiction.Trait.MAP), UprightAxis.PLAIN, KdvView::isUnforced);

  @Override
  public boolean shows(Scenario scenario) {
    return isKdv(scenario) && scenario.isPlane();
  }

  @Override
  public Depiction depiction() {
    return MAP;
  }

  @Override
  public Plot wave(WaveRange range, List<Overlay> overlays) {
    return new PlanePlot();
  }

  @Override
  public List<Tab> tabs(WaveRange range, List<Overlay> overlays) {
    return List.of(
        Tab.plot("section", "view.tab.section", () -> new ProfilePlot(range, List.of())),
        UsualTabs.SPACE_TIME,
        UsualTabs.surface(PlaneTerrain::new),
        UsualTabs.CRESTS,
        UsualTabs.CONSERVED,
        UsualTabs.SPECTRUM,
        UsualTabs.probe(range, overlays).behindMore());
  }

  @Override
  public List<WaveTool> tools(Workbench bench) {
    return List.of(solitonTool(bench, true));
  }

  @Override
  public Thumbnails thumbnails() {
    return new Thumbnails(
        sketchKeys("64x48"),
        1,
        (problem, frames) -> new PlaneThumbnail(frames.get(frames.size() - 1)));
  }

  @Override
  public void install(Lab lab, PlotArea plots) {
    // It has no controls of its own.
  }
}
