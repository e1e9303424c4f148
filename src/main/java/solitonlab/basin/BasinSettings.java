package solitonlab.basin;

import java.util.List;
import java.util.OptionalDouble;
import solitonlab.model.StepRule;

/**
 * How a basin is solved.
 *
 * @param cells along x and along y, or none to have them chosen
 * @param exactTravels whether the exact solution is a solitary wave, which knows of no side
 */
public record BasinSettings(
    List<Integer> cells, StepRule stepRule, OptionalDouble cfl, boolean exactTravels) {}
