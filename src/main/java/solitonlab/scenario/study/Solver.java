package solitonlab.scenario.study;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.Setting;
import solitonlab.solver.Discretization;
import solitonlab.solver.Method;

/**
 * A method with its degree, as tables and legends name it.
 *
 * @param id a time scheme's link value, or "fourier" or "leapfrog"
 * @param degree 0 for the two methods without elements
 */
@SuppressWarnings("EnumOrdinal") // A setting's choices are in the order of its enum.
public record Solver(String id, int degree) {
  /** Each time scheme with the degree that matches its order, and the two rivals. */
  public static final List<Solver> USUAL =
      List.of(
          new Solver("euler", 1),
          new Solver("imex22", 1),
          new Solver("imex33", 2),
          new Solver("imex43", 2),
          new Solver("imex54", 3),
          new Solver("fourier", 0),
          new Solver("leapfrog", 0));

  public static Solver of(Discretization settings) {
    return settings.method() == Method.FEM
        ? new Solver(Setting.SCHEME.choices().get(settings.scheme().ordinal()), settings.degree())
        : new Solver(Setting.METHOD.choices().get(settings.method().ordinal()), 0);
  }

  public static @Nullable Solver usual(String id) {
    for (Solver solver : USUAL) {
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
