package solitonlab.kdv.solitary;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.model.SolitaryWave;
import solitonlab.numerics.Bisection;
import solitonlab.numerics.RealFft;
import solitonlab.text.InputException;

/**
 * A solitary wave on a ring that its tails go round. Its images add up to a taller wave, and push
 * each other, so a lower one is placed and its speed corrected. For KdV and mKdV the sum is then an
 * exact periodic wave.
 */
public final class PeriodicWave {
  /** Images that add less than this share of the height are left alone. */
  private static final double NEGLIGIBLE = 1e-12;

  /** A wave whose trough is above this share of its crest is too level to count as solitary. */
  private static final double LEVEL = 0.99;

  private static final int IMAGES = 8;
  private static final int POINTS = 256;

  private PeriodicWave() {}

  /**
   * The wave whose images, a period apart, sum to the height of this one.
   *
   * @param quick whether other heights are cheap to find; if not, this wave is only scaled
   */
  public static SolitaryWave of(
      Equation equation, SolitaryWave alone, double period, boolean quick) {
    double height = alone.shape().applyAsDouble(0);
    if (!(crest(alone, period) / height > 1 + NEGLIGIBLE)
        || !(equation.fluxes().get(0) instanceof ScalarFlux flux)) {
      return alone;
    }
    SolitaryWave lower = quick ? lowered(equation, height, period) : null;
    if (lower == null) {
      double scale = height / crest(alone, period);
      lower =
          new SolitaryWave(
              alone.speed(), alone.drift(), r -> scale * alone.shape().applyAsDouble(r));
    }
    double speed = lower.speed() + push(flux, equation.mu(), lower, period);
    return new SolitaryWave(speed, lower.drift(), lower.shape());
  }

  /** Null if there is none, or if it is so wide that its images sum to a level. */
  private static @Nullable SolitaryWave lowered(Equation equation, double height, double period) {
    try {
      double share =
          Bisection.boundary(
              s -> crest(KdvSolitons.of(equation, s * height), period) / height > 1, 1, 0);
      SolitaryWave lower = KdvSolitons.of(equation, share * height);
      return overImages(lower.shape(), period / 2, period) / height < LEVEL ? lower : null;
    } catch (InputException none) {
      return null;
    }
  }

  private static double crest(SolitaryWave wave, double period) {
    return overImages(wave.shape(), 0, period);
  }

  /**
   * The sum U of the images u_i misses the equation by R = f(U) - Σ f(u_i). A change s of speed
   * takes s (U - mu U'') off that, and s = ∫R' U' / ∫(U'² + mu U''²) leaves the least.
   */
  private static double push(ScalarFlux flux, double mu, SolitaryWave wave, double period) {
    double[] sum = new double[POINTS];
    double[] excess = new double[POINTS];
    DoubleUnaryOperator own = r -> flux.value(wave.shape().applyAsDouble(r)) - flux.value(0);
    for (int i = 0; i < POINTS; i++) {
      double x = period * ((double) i / POINTS - 0.5);
      sum[i] = overImages(wave.shape(), x, period);
      excess[i] = flux.value(sum[i]) - flux.value(0) - overImages(own, x, period);
    }
    RealFft fft = new RealFft(POINTS);
    double[] u = fft.coefficients(sum);
    double[] r = fft.coefficients(excess);
    double force = 0;
    double inertia = 0;
    for (int i = 2; i < u.length; i++) {
      int mode = i / 2;
      double k = 2 * Math.PI * mode / period;
      force += k * k * r[i] * u[i];
      inertia += k * k * (1 + mu * k * k) * u[i] * u[i];
    }
    return inertia > 0 ? force / inertia : 0;
  }

  private static double overImages(DoubleUnaryOperator ofDistance, double x, double period) {
    double sum = 0;
    for (int image = -IMAGES; image <= IMAGES; image++) {
      sum += ofDistance.applyAsDouble(Math.abs(x + image * period));
    }
    return sum;
  }
}
