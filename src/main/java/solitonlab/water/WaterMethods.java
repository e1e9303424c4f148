package solitonlab.water;

import java.util.List;
import java.util.Map;
import solitonlab.model.NamedMethod;

/** The names of the equations of water, as studies and comparisons give them. */
public final class WaterMethods {
  private WaterMethods() {}

  /** The shallow-water equations go by Saint-Venant's name, which needs no translation. */
  public static String equations(Physics physics) {
    return physics.dispersive() ? "SGN" : "Saint-Venant";
  }

  /** The equations that a run can be compared with. */
  public static List<NamedMethod> rivals(double cfl) {
    return List.of(
        new NamedMethod(
            "shallow", "Saint-Venant", 0, Map.of("model", "shallow"), Map.of(), cfl, true),
        dispersive("classical", "1", cfl),
        dispersive("enhanced", "1.159", cfl));
  }

  private static NamedMethod dispersive(String id, String alpha, double cfl) {
    return new NamedMethod(
        id, "SGN, α = " + alpha, 0, Map.of("alpha", alpha), Map.of("model", "sgn"), cfl, true);
  }
}
