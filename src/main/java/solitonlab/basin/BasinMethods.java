package solitonlab.basin;

import java.util.List;
import java.util.Map;
import solitonlab.basin.scheme.BasinStepper;
import solitonlab.model.NamedMethod;
import solitonlab.water.Physics;

/** The basin's method and its rivals, by name. */
public final class BasinMethods {
  public static final NamedMethod OWN = named("cells", "RT0", Map.of(), Map.of());

  /** The other equations. */
  public static final List<NamedMethod> RIVALS =
      List.of(
          named("shallow", "Saint-Venant", Map.of("model", "shallow"), Map.of()),
          named("classical", "SGN, α = 1", Map.of("alpha", "1"), Map.of("model", "sgn")),
          named("enhanced", "SGN, α = 1.159", Map.of("alpha", "1.159"), Map.of("model", "sgn")));

  private BasinMethods() {}

  /** The cells are Raviart and Thomas's mixed elements of the lowest order. */
  static NamedMethod of(Physics physics) {
    return named(
        OWN.id(),
        (physics.dispersive() ? "SGN " : "Saint-Venant ") + OWN.name(),
        Map.of(),
        Map.of());
  }

  private static NamedMethod named(
      String id, String name, Map<String, String> keys, Map<String, String> premises) {
    return new NamedMethod(id, name, 0, keys, premises, BasinStepper.USUAL_CFL, true);
  }
}
