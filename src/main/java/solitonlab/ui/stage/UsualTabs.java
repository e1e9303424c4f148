package solitonlab.ui.stage;

import java.util.List;
import java.util.function.Supplier;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.view.ConservedPlot;
import solitonlab.ui.view.CrestPlot;
import solitonlab.ui.view.ProbePlot;
import solitonlab.ui.view.SpaceTimePlot;
import solitonlab.ui.view.SpectrumPlot;
import solitonlab.ui.view.SurfacePlot;
import solitonlab.ui.view.Terrain;

/** The plots that work for any model. A view chooses among them, and folds some behind "More". */
public final class UsualTabs {
  public static final Tab SPACE_TIME =
      Tab.plot("spacetime", "view.tab.spacetime", () -> new SpaceTimePlot(true));
  public static final Tab CRESTS =
      Tab.plot("crests", "view.tab.crests", CrestPlot::new).behindMore();
  public static final Tab CONSERVED =
      Tab.plot("conserved", "view.tab.conserved", ConservedPlot::new).behindMore();
  public static final Tab SPECTRUM =
      Tab.plot("spectrum", "view.tab.spectrum", SpectrumPlot::new).behindMore();

  private UsualTabs() {}

  public static Tab surface(Supplier<Terrain> terrains) {
    return Tab.plot("surface", "view.tab.surface", () -> new SurfacePlot(terrains.get())).roomy();
  }

  public static Tab probe(WaveRange range, List<Overlay> overlays) {
    return Tab.plot("probe", "view.tab.probe", () -> new ProbePlot(range, overlays));
  }
}
