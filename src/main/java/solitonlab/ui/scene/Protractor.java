package solitonlab.ui.scene;

import org.jspecify.annotations.Nullable;
import solitonlab.text.Numbers;
import solitonlab.ui.plot.Axes;

/** Two arms on a map, from a vertex at x, y to their tips. */
public record Protractor(
    double x, double y, double firstX, double firstY, double secondX, double secondY) {

  /** Null unless the scene is a map that has one. */
  public static @Nullable Protractor of(Scene scene) {
    double[] at = scene.view().numbers(ViewKey.PROTRACTOR);
    return at.length == 0 || !scene.isMap()
        ? null
        : new Protractor(at[0], at[1], at[2], at[3], at[4], at[5]);
  }

  /** Open by 45°, in the middle of the picture. */
  public static Protractor within(Axes axes) {
    double x = Numbers.rounded(axes.x().value(0.5), 5);
    double y = Numbers.rounded(axes.y().value(0.5), 5);
    double arm = Numbers.rounded(Math.min(axes.x().lengthAt(x), axes.y().lengthAt(y)) / 4, 1);
    return new Protractor(x, y, x + 1.5 * arm, y, x + arm, y + arm);
  }

  /** The direction of the first arm, in radians. */
  public double start() {
    return Math.atan2(firstY - y, firstX - x);
  }

  /** From the first arm to the second by the shorter way, in radians anticlockwise. */
  public double sweep() {
    double turn = Math.atan2(secondY - y, secondX - x) - start();
    return Math.toRadians(ViewSettings.principalAngle(Math.toDegrees(turn)));
  }

  public double degrees() {
    return Math.abs(Math.toDegrees(sweep()));
  }

  public String reading() {
    return Numbers.fixed(degrees(), 1) + "°";
  }

  /** As the link has it. */
  public String text() {
    return ViewSettings.listed(x, y, firstX, firstY, secondX, secondY);
  }
}
