package solitonlab.water;

import solitonlab.model.SolitaryWave;
import solitonlab.numerics.Bisection;
import solitonlab.numerics.Elementary;

/**
 * The constants of the water.
 *
 * @param dispersive false for the shallow-water equations
 * @param alpha 1 for the classical Serre-Green-Naghdi equations
 */
public record Physics(double gravity, boolean dispersive, double alpha, boolean breaking) {
  /** The model carries no shorter wave truly, so none is sent in or given a mesh. */
  public static final double HIGHEST_KD = 6;

  /** Beyond this kd the classical model carries no wave, and no model a true one. */
  private static final double SHORTEST = 20;

  /** The beat √(d/g): the time in which a long wave travels one depth. */
  public double beat(double depth) {
    return Math.sqrt(depth / gravity);
  }

  /** The phase speed of a linear wave: c² = gd (1 + (α - 1)(kd)²/3) / (1 + α (kd)²/3). */
  public double phaseSpeed(double wavenumber, double depth) {
    double third = dispersive ? wavenumber * depth * wavenumber * depth / 3 : 0;
    return Math.sqrt(gravity * depth * (1 + (alpha - 1) * third) / (1 + alpha * third));
  }

  /** The angular frequency of that wave. */
  public double frequency(double wavenumber, double depth) {
    return wavenumber * phaseSpeed(wavenumber, depth);
  }

  /** The speed of a linear wave's energy: d(kc)/dk. */
  public double groupSpeed(double wavenumber, double depth) {
    double third = dispersive ? wavenumber * depth * wavenumber * depth / 3 : 0;
    return phaseSpeed(wavenumber, depth)
        * (1 - third / ((1 + alpha * third) * (1 + (alpha - 1) * third)));
  }

  /** The time that the energy of waves of this angular frequency takes for a way in still water. */
  public double travelTime(double way, double frequency, double depth) {
    return way / groupSpeed(wavenumber(frequency, depth, 0), depth);
  }

  /**
   * The wavenumber of the linear wave with this angular frequency that goes rightwards on a
   * current. If no wave of that frequency can, it is that of the shortest wave that can.
   */
  public double wavenumber(double frequency, double depth, double current) {
    double speed = current + Math.sqrt(gravity * depth);
    if (frequency == 0 || !(speed > 0)) {
      return 0;
    }
    return !dispersive
        ? frequency / speed
        : Bisection.boundary(
            k ->
                k * (current + phaseSpeed(k, depth)) < frequency
                    && current + groupSpeed(k, depth) > 0,
            0,
            SHORTEST / depth);
  }

  /** The velocity of a long wave that runs one way into still water: 2 (√(gh) - √(gd)). */
  public double simpleWaveVelocity(double depth, double stillDepth) {
    return 2 * Math.sqrt(gravity) * (Math.sqrt(depth) - Math.sqrt(stillDepth));
  }

  /** The surface of the solitary wave: a sech²(κx), with c² = g(d + a). */
  public SolitaryWave solitaryWave(double height, double depth, double direction) {
    double decay = solitaryDecay(height, depth);
    return new SolitaryWave(
        direction * Math.sqrt(gravity * (depth + height)),
        0,
        x -> height * Elementary.sech(decay * x) * Elementary.sech(decay * x));
  }

  /** The velocity under that wave: cη / (d + η). */
  public SolitaryWave solitaryFlow(double height, double depth, double direction) {
    SolitaryWave wave = solitaryWave(height, depth, direction);
    return new SolitaryWave(
        wave.speed(),
        0,
        x -> {
          double surface = wave.shape().applyAsDouble(x);
          return wave.speed() * surface / (depth + surface);
        });
  }

  /** κ² = 3a / (4d²(d + a)). */
  public static double solitaryDecay(double height, double depth) {
    return Math.sqrt(3 * height / (4 * (depth + height))) / depth;
  }
}
