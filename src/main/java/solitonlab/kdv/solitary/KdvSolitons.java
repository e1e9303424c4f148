package solitonlab.kdv.solitary;

import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.PhaseSpeed;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.model.SolitaryWave;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/**
 * Finds an equation's solitary wave of a given height. At speed s it solves f(u) - f(0) - s u +
 * (eps + mu s) Δu + beta u'''' = 0. Viscosity and source are left out: under them no wave keeps its
 * shape.
 */
public final class KdvSolitons {
  private KdvSolitons() {}

  /** Throws an {@link InputException} that says why, where there is no such wave. */
  public static SolitaryWave of(Equation equation, double height) {
    return of(equation, height, Double.POSITIVE_INFINITY);
  }

  /** The same, except that the wave of a given phase speed is that of a ring with this period. */
  public static SolitaryWave of(Equation equation, double height, double period) {
    if (!(equation.fluxes().get(0) instanceof ScalarFlux flux)) {
      throw none("soliton.pair", height);
    }
    if (!equation.isDispersive()) {
      throw none("soliton.noDispersion", height);
    }
    if (height == 0) {
      return new SolitaryWave(flux.slope(0), 0, distance -> 0);
    }
    double excess = Nonlinearity.of(flux, height);
    if (!Double.isFinite(excess)) {
      throw none("soliton.undefined", height);
    }
    if (flux.speedBetween(0, height) == Math.abs(flux.slope(0))
        && Math.abs(excess) <= 1e-14 * Math.abs(flux.slope(0) * height)) {
      throw none("soliton.linear", height);
    }
    PhaseSpeed speed = equation.phaseSpeed();
    if (speed != null) {
      if (equation.isPlane()) {
        throw none("soliton.planeDispersion", height);
      }
      return NonlocalWave.find(speed, flux, height, period);
    }
    if (equation.isPlane()) {
      return RoundWave.find(equation, flux, height);
    }
    return equation.beta() == 0
        ? ThirdOrderWave.find(equation, flux, height)
        : FifthOrderWave.find(equation, flux, height);
  }

  static InputException none(String reason, double height) {
    return new InputException("", Message.of(reason, Numbers.significant(height, 6)));
  }

  /** Steepening and dispersion act the same way, so nothing holds the hump together. */
  static InputException wrongSign(double height) {
    return none(height > 0 ? "soliton.noHump" : "soliton.noTrough", height);
  }
}
