package solitonlab.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.RealFft;

/** Equally spaced points that stand for a trigonometric polynomial. */
final class FourierAxis extends Axis {
  private static final int OVERSAMPLING = 4;

  private @Nullable RealFft coarse;
  private @Nullable RealFft fine;

  FourierAxis(Side side, int points) {
    super(side, points, 1);
  }

  @Override
  public boolean isFourier() {
    return true;
  }

  @Override
  public Curve curve(double[] values) {
    if (fine == null) {
      fine = new RealFft(OVERSAMPLING * size());
    }
    RealFft transform = fine;
    double[] padded = Arrays.copyOf(coefficients(values), OVERSAMPLING * size() + 2);
    if (size() % 2 == 0) {
      // The highest mode is a cosine: half of it has the opposite wavenumber.
      padded[size()] /= 2;
    }
    return new OversampledCurve(side(), transform.values(padded));
  }

  /** The amplitudes of the top eighth of the modes, added up. */
  @Override
  public double roughness(double[] values) {
    double[] spectrum = coefficients(values);
    double sum = 0;
    for (int k = size() * 7 / 16; k <= size() / 2; k++) {
      sum += 2 * Elementary.hypot(spectrum[2 * k], spectrum[2 * k + 1]);
    }
    return sum;
  }

  private double[] coefficients(double[] values) {
    if (coarse == null) {
      coarse = new RealFft(size());
    }
    return coarse.coefficients(values);
  }
}
