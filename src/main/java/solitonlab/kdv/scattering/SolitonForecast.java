package solitonlab.kdv.scattering;

import java.util.List;

/**
 * The solitons that theory promises for a problem.
 *
 * @param level of the still water on which they travel
 * @param solitons the tallest first
 * @param caveat the id of a text that says why the forecast is only rough, or empty
 */
public record SolitonForecast(double level, List<Soliton> solitons, String caveat) {
  /** The height is counted from the level, and is negative for a trough. */
  public record Soliton(double height, double speed) {}
}
