package solitonlab.kdv.solitary;

import solitonlab.kdv.equation.PhaseSpeed;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.model.SolitaryWave;
import solitonlab.numerics.HermiteTable;

/**
 * The solitary wave for any phase speed, by {@link CrestIteration} with L = s - f'(0) - c(k). Its
 * tails may fall as slowly as 1/x², so it is found on the ring itself, and has no images.
 */
final class NonlocalWave {
  /** In units of the expected wavelength / 2π. On a longer ring the wave is level beyond this. */
  private static final double LONGEST_RING = 500;

  /** In units of the expected wavenumber: a Lorentzian's spectrum is down to 1e-10 there. */
  private static final double FIRST_CUTOFF = 24;

  private static final int FEWEST_POINTS = 64;
  private static final int MOST_POINTS = 8192;
  private static final double SMOOTH = 1e-9;
  private static final double SMOOTH_ENOUGH = 1e-6;

  /** A wave whose trough is above this share of its crest is too level to count as solitary. */
  private static final double LEVEL = 0.99;

  private NonlocalWave() {}

  static SolitaryWave find(PhaseSpeed speed, ScalarFlux flux, double height, double period) {
    if (!Double.isFinite(speed.at(0))) {
      throw KdvSolitons.none("soliton.noLongWaves", height);
    }
    double excess = Nonlinearity.of(flux, height) / height;
    double sign = Math.signum(excess);
    double wavenumber = expectedWavenumber(speed, excess, height);
    double length = Math.min(period, LONGEST_RING / wavenumber);
    int points = FEWEST_POINTS;
    while (Math.PI * points < FIRST_CUTOFF * wavenumber * length) {
      points *= 2;
    }
    for (; points <= MOST_POINTS; points *= 2) {
      double[] leads = leads(speed, sign, length, points, height);
      CrestIteration iteration =
          new CrestIteration(
              flux, height, points, sign, (mode, gain) -> sign * (gain + leads[mode]));
      double[] u = iteration.settle(wavenumber * length);
      if (u == null) {
        throw KdvSolitons.none("soliton.notSmooth", height);
      }
      if (u[points / 2] / height > LEVEL) {
        throw KdvSolitons.none("soliton.tooWide", height);
      }
      if (iteration.roughness(u) < (points < MOST_POINTS ? SMOOTH : SMOOTH_ENOUGH)) {
        HermiteTable table = iteration.tabulate(u, length, 4);
        double trough = u[points / 2];
        return new SolitaryWave(
            flux.slope(0) + speed.at(0) + sign * (iteration.gain() + leads[0]),
            0,
            x -> x < table.end() ? table.at(x) : trough);
      }
    }
    throw KdvSolitons.none("soliton.notSmooth", height);
  }

  /** The first k at which dispersion is half as strong as the steepening, N(height) / height. */
  private static double expectedWavenumber(PhaseSpeed speed, double excess, double height) {
    for (double k = 1e-12; k < 1e12; k *= 1.25) {
      if (Math.abs(speed.at(k) - speed.at(0)) > Math.abs(excess) / 2) {
        return k;
      }
    }
    throw KdvSolitons.none("soliton.notSmooth", height);
  }

  /**
   * By mode: how much slower it is than the fastest mode, with speeds counted in the direction of
   * the sign.
   */
  private static double[] leads(
      PhaseSpeed speed, double sign, double length, int points, double height) {
    double[] speeds = new double[points / 2 + 1];
    int leader = 0;
    for (int mode = 0; mode < speeds.length; mode++) {
      speeds[mode] = sign * speed.checkedAt(2 * Math.PI * mode / length);
      leader = speeds[mode] >= speeds[leader] ? mode : leader;
    }
    if (leader == speeds.length - 1) {
      throw KdvSolitons.none("soliton.outrun", height);
    }
    double[] leads = new double[speeds.length];
    for (int mode = 0; mode < leads.length; mode++) {
      leads[mode] = speeds[leader] - speeds[mode];
    }
    return leads;
  }
}
