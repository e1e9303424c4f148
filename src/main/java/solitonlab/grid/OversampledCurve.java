package solitonlab.grid;

/** A smooth periodic function from dense, even samples: the polynomial through the nearest 12. */
final class OversampledCurve implements Curve {
  /** The barycentric weights of even points are the binomial coefficients, alternating. */
  private static final double[] WEIGHTS = {
    1, -11, 55, -165, 330, -462, 462, -330, 165, -55, 11, -1
  };

  private static final int BEFORE = WEIGHTS.length / 2 - 1;

  private final Side period;
  private final double[] samples;

  OversampledCurve(Side period, double[] samples) {
    this.period = period;
    this.samples = samples;
  }

  @Override
  public double value(double x) {
    int count = samples.length;
    double place = (period.wrap(x) - period.from()) / period.length() * count + count;
    int whole = (int) place;
    double offset = place - whole;
    if (offset == 0) {
      return samples[whole % count];
    }
    double sum = 0;
    double total = 0;
    for (int n = 0, i = (whole + count - BEFORE) % count; n < WEIGHTS.length; n++) {
      double weight = WEIGHTS[n] / (offset + (BEFORE - n));
      sum += weight * samples[i];
      total += weight;
      i = i + 1 == count ? 0 : i + 1;
    }
    return sum / total;
  }

  /** A central difference of fourth order, over a small part of the spacing. */
  @Override
  public double slope(double x) {
    double h = period.length() / samples.length / 16;
    return (8 * (value(x + h) - value(x - h)) - (value(x + 2 * h) - value(x - 2 * h))) / (12 * h);
  }
}
