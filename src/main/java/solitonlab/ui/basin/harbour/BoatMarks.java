package solitonlab.ui.basin.harbour;

import java.util.List;
import solitonlab.ui.basin.picture.Fixtures;
import solitonlab.ui.basin.picture.Hull;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.water.WaterMarks;

/** Draws the moored boats from above, and the page's overlays on top of them. */
public record BoatMarks(List<Overlay> above) implements Overlay {
  @Override
  public void paint(Painter painter, Theme theme, Axes axes, Scene scene) {
    if (!axes.isTilted()) {
      for (MooredBoat boat : MooredBoat.all(scene.problem(), scene.view())) {
        Hull hull = boat.rocked(scene.problem(), scene.frame());
        painter.fill(hull.deck().on(axes), Hull.WHITE);
        painter.stroke(hull.deck().on(axes), theme.pen(Fixtures.OUTLINE, 1.1));
        painter.fill(hull.cabin().on(axes), WaterMarks.RED);
      }
    }
    above.forEach(overlay -> overlay.paint(painter, theme, axes, scene));
  }
}
