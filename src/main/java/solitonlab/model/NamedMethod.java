package solitonlab.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;

/**
 * A method with its degree, as tables and legends name it.
 *
 * @param id a time scheme's link value, or "fourier" or "leapfrog"
 * @param degree 0 for the two methods without elements
 */
@SuppressWarnings("EnumOrdinal") // A setting's choices are in the order of its enum.
public record NamedMethod(String id, int degree) {
  /** Each time scheme with the degree that matches its order, and the two rivals. */
  public static final List<NamedMethod> USUAL =
      List.of(
          new NamedMethod("euler", 1),
          new NamedMethod("imex22", 1),
          new NamedMethod("imex33", 2),
          new NamedMethod("imex43", 2),
          new NamedMethod("imex54", 3),
          new NamedMethod("fourier", 0),
          new NamedMethod("leapfrog", 0));

  public static NamedMethod of(SchemeSettings settings) {
    return settings.method() == Method.FEM
        ? new NamedMethod(
            Setting.SCHEME.choices().get(settings.scheme().ordinal()), settings.degree())
        : new NamedMethod(Setting.METHOD.choices().get(settings.method().ordinal()), 0);
  }

  public static @Nullable NamedMethod usual(String id) {
    for (NamedMethod solver : USUAL) {
      if (solver.id.equals(id)) {
        return solver;
      }
    }
    return null;
  }

  /** Such as "IMEX(3,3) P2", in ASCII and in any language. */
  public String name() {
    return switch (id) {
      case "fourier" -> "Fourier";
      case "leapfrog" -> "Leap-frog";
      case "euler" -> "Euler-IMEX P" + degree;
      default -> "IMEX(" + id.charAt(4) + "," + id.charAt(5) + ") P" + degree;
    };
  }

  /** The scenario, solved by this method. */
  public Scenario applyTo(Scenario scenario) {
    return degree == 0
        ? scenario.with("method", id)
        : scenario.with("method", "fem").with("scheme", id).with("degree", "" + degree);
  }
}
