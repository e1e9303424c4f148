package solitonlab.ui.stage;

import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.ui.scene.Depiction;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.WaveRange;

/** The part of a model's view that the stage draws with. */
public interface ModelPlots {
  /** Whether this is the view for a scenario, which may have mistakes. */
  boolean shows(Scenario scenario);

  Depiction depiction();

  /** A new main plot. */
  Plot wave(WaveRange range, List<Overlay> overlays);

  /** Its plots for the space beside the wave, in order. The panels that all share follow them. */
  List<Tab> tabs(WaveRange range, List<Overlay> overlays);
}
