package solitonlab.ui.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.Numbers;
import solitonlab.ui.plot.Axes;

/**
 * Two arms on a map, from a vertex at x, y to their tips.
 *
 * @param normal the direction, in radians, in which waves cross an edge head-on. Each arm is then
 *     read against that edge. If it is NaN, one is read against the other.
 */
public record Protractor(
    double x,
    double y,
    double firstX,
    double firstY,
    double secondX,
    double secondY,
    double normal) {

  /** An angle that it reads, from a direction and anticlockwise, both in radians. */
  public record Arc(double start, double sweep) {
    /** By the shorter way. */
    static Arc between(double from, double to) {
      return new Arc(from, Math.toRadians(ViewSettings.principalAngle(Math.toDegrees(to - from))));
    }

    public double degrees() {
      return Math.abs(Math.toDegrees(sweep));
    }
  }

  /** Null unless the scene is a map that has one. */
  public static @Nullable Protractor of(Scene scene) {
    double[] at = scene.view().numbers(ViewKey.PROTRACTOR);
    double normal = Math.toRadians(scene.view().number(ViewKey.NORMAL, 0, Double.NaN));
    return at.length == 0 || !scene.isMap()
        ? null
        : new Protractor(at[0], at[1], at[2], at[3], at[4], at[5], normal);
  }

  /** Open by 45°, in the middle of the picture. */
  public static Protractor within(Axes axes) {
    double x = Numbers.rounded(axes.x().value(0.5), 5);
    double y = Numbers.rounded(axes.y().value(0.5), 5);
    double arm = Numbers.rounded(Math.min(axes.x().lengthAt(x), axes.y().lengthAt(y)) / 4, 1);
    return new Protractor(x, y, x + 1.5 * arm, y, x + arm, y + arm, Double.NaN);
  }

  /** The angle between its arms or, at an edge, those of incidence and of refraction. */
  public List<Arc> arcs() {
    double first = Math.atan2(firstY - y, firstX - x);
    double second = Math.atan2(secondY - y, secondX - x);
    if (Double.isNaN(normal)) {
      return List.of(Arc.between(first, second));
    }
    // The waves come from the side that the normal points away from.
    return Math.cos(first - normal) < Math.cos(second - normal)
        ? List.of(fromEdge(first), fromEdge(second))
        : List.of(fromEdge(second), fromEdge(first));
  }

  private Arc fromEdge(double arm) {
    return Arc.between(normal + (Math.sin(arm - normal) < 0 ? -1 : 1) * Math.PI / 2, arm);
  }

  /** One for each of its arcs. */
  public List<String> readings() {
    List<String> angles = new ArrayList<>();
    arcs().forEach(arc -> angles.add(Numbers.fixed(arc.degrees(), 1) + "°"));
    return angles.size() == 1 ? angles : List.of("i = " + angles.get(0), "r = " + angles.get(1));
  }

  public String reading() {
    return String.join(", ", readings());
  }

  /** As the link has it. */
  public String text() {
    return ViewSettings.listed(x, y, firstX, firstY, secondX, secondY);
  }
}
