package solitonlab.kdv.solitary;

import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.model.SolitaryWave;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/**
 * Finds an equation's solitary wave of a given height. At speed s it solves f(u) - f(0) - s u +
 * (eps + mu s) Δu + beta u'''' = 0. Viscosity is left out: under it no wave keeps its shape.
 */
public final class KdvSolitons {
  private KdvSolitons() {}

  /** Throws an {@link InputException} that says why, where there is no such wave. */
  public static SolitaryWave of(Equation equation, double height) {
    if (!(equation.fluxes().get(0) instanceof ScalarFlux flux)) {
      throw none("soliton.pair", height);
    }
    if (equation.eps() == 0 && equation.mu() == 0 && equation.beta() == 0) {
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
