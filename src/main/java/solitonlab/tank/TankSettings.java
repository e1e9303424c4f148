package solitonlab.tank;

import java.util.OptionalDouble;
import solitonlab.model.StepRule;

/**
 * How to solve a tank.
 *
 * @param cells in the tank itself, or 0 to have them chosen
 * @param cfl empty to have it chosen cell by cell
 */
public record TankSettings(int degree, int cells, StepRule stepRule, OptionalDouble cfl) {}
