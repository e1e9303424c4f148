package solitonlab.ui.basin.harbour;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import solitonlab.model.Frame;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Callout;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.water.Rounds;

/** Writes the waves' height behind each boat, and ticks those that a round has left calm. */
record BoatLabels(Rounds<Harbour> rounds) implements Overlay {
  @Override
  public void paint(Painter painter, Theme theme, Axes axes, Scene scene) {
    Harbour harbour = rounds.design();
    if (harbour == null || !Harbour.isOne(scene.problem(), scene.view())) {
      return;
    }
    Rounds.Try scored = rounds.scored();
    boolean over = scored != null && scene.frame().time() >= harbour.end();
    boolean counts = scored != null && over && !scored.stirred();
    List<Frame> frames = scored != null && over ? scored.frames() : List.of(scene.frame());
    // Where labels would overlap, that of the boat that is worse off stays.
    List<MooredBoat> boats = MooredBoat.all(scene.problem(), scene.view());
    boats.sort(Comparator.comparingDouble(boat -> -harbour.height(boat, frames)));
    List<Box> taken = new ArrayList<>();
    for (MooredBoat boat : boats) {
      double height = harbour.height(boat, frames);
      String text = (counts && harbour.isWonBy(height) ? "✓ " : "") + harbour.heightText(height);
      Probe stern = boat.at(-0.8, 0);
      double x = axes.pixelX(stern.x(), stern.y());
      double y = axes.pixelY(stern.x(), stern.y());
      if (height > 0 && axes.holds(x, y, 0)) {
        double half = (painter.textWidth(text, theme.font(theme.ink())) + theme.em()) / 2;
        Box box = Callout.place(painter, theme, text, x + half, y, axes.area());
        boolean free = true;
        for (Box other : taken) {
          free &= !other.overlaps(box.grown(-2));
        }
        if (free) {
          taken.add(box);
          Callout.paint(painter, theme, text, box);
        }
      }
    }
  }
}
