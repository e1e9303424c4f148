package solitonlab.analysis.measure;

import solitonlab.numerics.Bisection;
import solitonlab.numerics.Elementary;

/** Linear theory of a low wave on a level bed: ω² = gk tanh(kd). */
public record Airy(double gravity, double depth, double period) {
  public double wavelength() {
    return 2 * Math.PI / wavenumber();
  }

  public double speed() {
    return wavelength() / period;
  }

  /** The speed of the energy, and so of the front of a train. */
  public double groupSpeed() {
    double twice = 2 * wavenumber() * depth;
    return speed() * (1 + twice / Elementary.sinh(twice)) / 2;
  }

  /** Of one wavelength, for water of density 1. */
  public double energy(double amplitude) {
    return gravity * amplitude * amplitude / 2 * wavelength();
  }

  /**
   * The root k of ω² = gk tanh(kd), which is less than the sum of its values for deep and for
   * shallow water.
   */
  private double wavenumber() {
    double deep = 4 * Math.PI * Math.PI / (period * period * gravity);
    return Bisection.boundary(
        k -> k * Elementary.tanh(k * depth) < deep, 0, deep + Math.sqrt(deep / depth));
  }
}
