package solitonlab.basin;

import java.util.List;
import java.util.Map;
import solitonlab.basin.scheme.BasinStepper;
import solitonlab.model.NamedMethod;
import solitonlab.water.Physics;
import solitonlab.water.WaterMethods;

/** The basin's method and its rivals, by name. */
public final class BasinMethods {
  public static final NamedMethod OWN = named("RT0");

  /** The other equations. */
  public static final List<NamedMethod> RIVALS = WaterMethods.rivals(BasinStepper.USUAL_CFL);

  private BasinMethods() {}

  /** The cells are Raviart and Thomas's mixed elements of the lowest order. */
  static NamedMethod of(Physics physics) {
    return named(WaterMethods.equations(physics) + " " + OWN.name());
  }

  private static NamedMethod named(String name) {
    return new NamedMethod("cells", name, 0, Map.of(), Map.of(), BasinStepper.USUAL_CFL, true);
  }
}
