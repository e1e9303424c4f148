package solitonlab.ui.water;

import solitonlab.text.Numbers;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.EverydayUnit;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.scene.Scene;

/** How many times taller than wide a metre is drawn in a picture from the side. */
public final class Stretch {
  private Stretch() {}

  /** The same axes, with an upright title that states it. */
  public static Axes titled(Scene scene, Axes axes) {
    double across = axes.area().width() / axes.x().range().length();
    Scale up = axes.y();
    String waves =
        Numbers.significant(axes.area().height() / up.lengthAt(up.range().to()) / across, 2);
    String depths =
        Numbers.significant(axes.area().height() / up.lengthAt(up.range().from()) / across, 2);
    // Both parts of a broken axis have one unit, which must suit the waves.
    EverydayUnit unit =
        EverydayUnit.of(
            up.isBroken()
                ? Math.min(1, Math.max(up.range().to(), -up.range().from() / 3))
                : up.range().length(),
            scene.units().length());
    String title =
        scene.text(
            up.isBroken() ? "water.axis.broken" : "water.axis", unit.symbol(), waves, depths);
    return new Axes(axes.area(), axes.x(), up.in(unit).titled(scene.timed(title)));
  }
}
