package solitonlab.tank.setup;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import solitonlab.grid.Axis;
import solitonlab.numerics.Elementary;
import solitonlab.water.Physics;

/**
 * The stretch just beyond the left end, in which the paddle's wave is made. The source of that wave
 * is a bell, so the wave grows across the stretch from nothing to its whole height.
 *
 * @param width of the bell exp(-(distance / width)²)
 * @param lateShare the share s of the source's momentum that is added after the dispersive update.
 *     That update weakens the rest by r² = c²/gd. The source sends nothing leftwards if s + (1 - s)
 *     r² is near r. This only matters on a current that would sweep short waves back into the tank
 */
public record Inlet(OpenEnd sea, double width, double lateShare) {

  /** In widths, from the bell's middle to each side. */
  private static final double REACH = 2.6;

  /**
   * The bell is as narrow as the mesh allows. In dispersive water it must also be too wide to make
   * the short waves that stand still, which are longer on a current that runs into the tank. A
   * surge makes such a current itself.
   */
  public static Inlet of(Survey survey, double cellWidth, int degree) {
    OpenEnd sea = survey.beyond(true);
    Physics physics = survey.tank().physics();
    double least = 0;
    if (physics.dispersive() && sea.depth() > 0) {
      double surge = survey.paddleSpectrum().surge();
      double froude = Math.max(0, sea.current()) / Math.sqrt(physics.gravity() * sea.depth());
      froude = Math.min(1, froude + surge / sea.depth());
      least = 0.8 * sea.depth() + 4 * froude * froude * (sea.depth() + 2 * surge);
    }
    return new Inlet(sea, Math.max(least, 3 * cellWidth / degree), sea.current() > 0 ? 0.4 : 0);
  }

  /** For an axis with a zone beyond its left end. */
  public static Inlet on(Axis axis, Survey survey) {
    int first = Arrays.binarySearch(axis.edges(), survey.tank().side().from());
    return of(survey, axis.cellWidth(first), axis.degree());
  }

  public double length() {
    return 2 * REACH * width;
  }

  /** The source's share in each metre. */
  public double bell(double x) {
    double away = fromMiddle(x);
    return Math.abs(away) < REACH ? Math.exp(-away * away) / (width * Math.sqrt(Math.PI)) : 0;
  }

  /** The share of its height that the wave has at a place. */
  public double grown(double x) {
    // The integral of the bell, (1 + erf) / 2, to within 2e-4.
    double away = fromMiddle(x);
    return (1 + Elementary.tanh(away * (1.128379 + 0.1009 * away * away))) / 2;
  }

  /** The height at a place of the wave that will reach the tank as the signal says; roughly. */
  public double wave(DoubleUnaryOperator signal, double x, double time, double speed) {
    if (x < sea.x() - length() || !(speed > 0)) {
      return 0;
    }
    double height = signal.applyAsDouble(time + (sea.x() - x) / speed);
    return Double.isFinite(height) ? grown(x) * height : 0;
  }

  private double fromMiddle(double x) {
    return (x - sea.x()) / width + REACH;
  }
}
