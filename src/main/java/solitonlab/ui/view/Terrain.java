package solitonlab.ui.view;

import solitonlab.ui.plot.HeightField;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.scene.Scene;

/** What a {@link SurfacePlot} raises into a landscape. */
public interface Terrain {
  /** The axis that runs away from the eye. */
  Scale away(Scene scene);

  HeightField sheet(Scene scene);

  /**
   * Whether that axis is time: the landscape then stands still, and the present is a line on it.
   */
  boolean isOverTime();
}
