package solitonlab.tank;

import java.util.List;
import java.util.Map;
import solitonlab.model.NamedMethod;
import solitonlab.water.Physics;

/** The tank's methods and rivals, by name. */
public final class TankMethods {
  private static final double STUDY_CFL = 0.5;

  /** The degrees that a study offers. */
  public static final List<NamedMethod> DEGREES =
      List.of(ofDegree(2), ofDegree(3), ofDegree(4), ofDegree(6));

  /** The other equations, then a finer method. */
  public static final List<NamedMethod> RIVALS =
      List.of(
          rival("shallow", "Saint-Venant", Map.of("model", "shallow"), Map.of()),
          rival("classical", "SGN, α = 1", Map.of("alpha", "1"), Map.of("model", "sgn")),
          rival("enhanced", "SGN, α = 1.159", Map.of("alpha", "1.159"), Map.of("model", "sgn")),
          ofDegree(6));

  private TankMethods() {}

  /** The shallow-water equations go by Saint-Venant's name, which needs no translation. */
  static NamedMethod of(Physics physics, int degree) {
    String equations = physics.dispersive() ? "SGN" : "Saint-Venant";
    return named(equations + " P" + degree, degree);
  }

  private static NamedMethod ofDegree(int degree) {
    return named("P" + degree, degree);
  }

  private static NamedMethod named(String name, int degree) {
    return new NamedMethod(
        "p" + degree, name, degree, Map.of("degree", "" + degree), Map.of(), STUDY_CFL, true);
  }

  private static NamedMethod rival(
      String id, String name, Map<String, String> keys, Map<String, String> premises) {
    return new NamedMethod(id, name, 0, keys, premises, STUDY_CFL, true);
  }
}
