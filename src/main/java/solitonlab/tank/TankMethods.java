package solitonlab.tank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import solitonlab.model.NamedMethod;
import solitonlab.water.Physics;
import solitonlab.water.WaterMethods;

/** The tank's methods and rivals, by name. */
public final class TankMethods {
  private static final double STUDY_CFL = 0.5;

  /** The degrees that a study offers. */
  public static final List<NamedMethod> DEGREES =
      List.of(ofDegree(2), ofDegree(3), ofDegree(4), ofDegree(6));

  /** The other equations, then a finer method. */
  public static final List<NamedMethod> RIVALS = rivals();

  private TankMethods() {}

  static NamedMethod of(Physics physics, int degree) {
    return named(WaterMethods.equations(physics) + " P" + degree, degree);
  }

  private static NamedMethod ofDegree(int degree) {
    return named("P" + degree, degree);
  }

  private static NamedMethod named(String name, int degree) {
    return new NamedMethod(
        "p" + degree, name, degree, Map.of("degree", "" + degree), Map.of(), STUDY_CFL, true);
  }

  private static List<NamedMethod> rivals() {
    List<NamedMethod> rivals = new ArrayList<>(WaterMethods.rivals(STUDY_CFL));
    rivals.add(ofDegree(6));
    return List.copyOf(rivals);
  }
}
