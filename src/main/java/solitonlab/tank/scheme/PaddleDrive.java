package solitonlab.tank.scheme;

import java.util.function.DoubleUnaryOperator;
import solitonlab.numerics.Bisection;
import solitonlab.numerics.TickTable;
import solitonlab.numerics.Vectors;
import solitonlab.tank.setup.Inlet;
import solitonlab.tank.setup.OpenEnd;
import solitonlab.water.Physics;

/**
 * What the paddle's source must be fed for each period to reach the tank at its height and on time.
 * A source that is made for long waves gives the wavenumber k the complex height 1/F, with
 *
 * <pre>
 * F = (U + c_g) / (U + c₀) · 2r / (r + s + (1 - s) r²) · exp(κ²w²/4 + iκx₀)      κ = k - ω / (U + c₀)
 * </pre>
 *
 * U is the current, c₀ = √(gd), r = c/c₀, s is {@link Inlet#lateShare}, and the bell has the width
 * w and its middle at x₀ from the end. So the signal is filtered by F, at even ticks of time.
 */
final class PaddleDrive {
  /** The filter reaches so many ticks into the past and the future. */
  private static final int REACH = 400;

  /** A power of two, and more ticks than one step and the filter span together. */
  private static final int KEPT = 1024;

  private static final int WAVENUMBERS = 300;

  /** The filter fades out from this share of its highest wavenumber on. */
  private static final double FULL = 0.55;

  /** The filter's highest wavenumber has at most this κw. */
  private static final double NARROWEST = 4;

  private final DoubleUnaryOperator signal;
  private final OpenEnd sea;
  private final double tick;
  private final double[] taps = new double[2 * REACH + 1];
  private final TickTable samples = new TickTable(this::sample, KEPT);
  private final TickTable filtered = new TickTable(this::filter, KEPT);

  /** The signal must be finite at all times. */
  PaddleDrive(DoubleUnaryOperator signal, Inlet inlet) {
    this.signal = signal;
    sea = inlet.sea();
    tick = inlet.width() / (3 * (Math.abs(sea.current()) + phaseSpeed(0)));
    double highest = highestWavenumber(inlet);
    for (int i = 0; i < WAVENUMBERS; i++) {
      double share = (i + 0.5) / WAVENUMBERS;
      double fading = Math.cos(Math.PI / 2 * Math.max(0, share - FULL) / (1 - FULL));
      addBand(inlet, share * highest, fading * fading);
    }
    double sum = 0;
    for (int j = -REACH; j <= REACH; j++) {
      taps[REACH + j] *= Math.min(1, 1 + Math.cos(Math.PI * j / (REACH + 1)));
      sum += taps[REACH + j];
    }
    Vectors.combine(taps, 1 / sum, taps, 0, taps);
  }

  double at(double time) {
    return filtered.between((time - sea.tank().times().from()) / tick);
  }

  private double highestWavenumber(Inlet inlet) {
    return Bisection.boundary(
        k ->
            sea.current() + groupSpeed(k) > 0
                && frequency(k) * tick < Math.PI / 2
                && mismatch(k) * inlet.width() < NARROWEST,
        0,
        Physics.HIGHEST_KD / sea.depth());
  }

  /** Adds Re(F exp(iωτ)) dω to the tap that reads the signal τ later, with dω = (U + c_g) dk. */
  private void addBand(Inlet inlet, double wavenumber, double weight) {
    double ratio = phaseSpeed(wavenumber) / phaseSpeed(0);
    double pushed = inlet.lateShare() / ratio + (1 - inlet.lateShare()) * ratio;
    double group = sea.current() + groupSpeed(wavenumber);
    double blur = mismatch(wavenumber) * inlet.width();
    double size = weight * group * group / (1 + pushed) * Math.exp(blur * blur / 4);
    double turn = frequency(wavenumber) * tick;
    double first = -mismatch(wavenumber) * inlet.length() / 2 - REACH * turn;
    // cos(a + b) = 2 cos b cos a - cos(a - b) spares a cosine for each tap.
    double twice = 2 * Math.cos(turn);
    double before = Math.cos(first - turn);
    double now = Math.cos(first);
    for (int j = 0; j < taps.length; j++) {
      taps[j] += size * now;
      double next = twice * now - before;
      before = now;
      now = next;
    }
  }

  private double sample(double number) {
    return signal.applyAsDouble(sea.tank().times().from() + number * tick);
  }

  private double filter(double number) {
    double sum = 0;
    for (int j = -REACH; j <= REACH; j++) {
      sum += taps[REACH + j] * samples.at(number + j);
    }
    // The filter is linear theory's. A solitary wave keeps its shape best if it acts less in
    // crests.
    double plain = samples.at(number);
    return plain + (sum - plain) / (1 + 2 * sea.steepening(Math.max(0, plain)));
  }

  private double mismatch(double wavenumber) {
    return wavenumber - frequency(wavenumber) / sea.longWaveSpeed();
  }

  private double frequency(double wavenumber) {
    return wavenumber * (sea.current() + phaseSpeed(wavenumber));
  }

  private double phaseSpeed(double wavenumber) {
    return sea.tank().physics().phaseSpeed(wavenumber, sea.depth());
  }

  private double groupSpeed(double wavenumber) {
    return sea.tank().physics().groupSpeed(wavenumber, sea.depth());
  }
}
