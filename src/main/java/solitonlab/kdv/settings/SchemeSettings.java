package solitonlab.kdv.settings;

import java.util.List;
import java.util.OptionalDouble;
import solitonlab.model.StepRule;

/**
 * How to solve an equation of the family.
 *
 * @param cells a count for each axis, or empty to have them chosen
 * @param cfl empty for the scheme's own
 * @param penalty the mixed form's constant c, or empty for 2π / length
 */
public record SchemeSettings(
    Method method,
    Scheme scheme,
    int degree,
    List<Integer> cells,
    StepRule stepRule,
    OptionalDouble cfl,
    Limiting limiting,
    Bounds bounds,
    Viscosity viscosity,
    OptionalDouble penalty) {

  public static final int USUAL_DEGREE = 3;

  /** A method with every other key at its default, but for the rule of the steps. */
  public SchemeSettings usual(Method other) {
    return new SchemeSettings(
        other,
        Scheme.IMEX54,
        USUAL_DEGREE,
        List.of(),
        stepRule,
        OptionalDouble.empty(),
        Limiting.FCT,
        Bounds.RELAXED,
        Viscosity.NONE,
        OptionalDouble.empty());
  }

  /** With the cells left to be chosen, and so the step too if it was fixed. */
  public SchemeSettings automatic() {
    StepRule rule = stepRule instanceof StepRule.Fixed ? new StepRule.Auto() : stepRule;
    return new SchemeSettings(
        method, scheme, degree, List.of(), rule, cfl, limiting, bounds, viscosity, penalty);
  }
}
