package solitonlab.kdv;

import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.scattering.Scattering;
import solitonlab.kdv.solitary.KdvSolitons;
import solitonlab.model.Frame;
import solitonlab.model.Invariants;
import solitonlab.model.Model;
import solitonlab.model.Problem;
import solitonlab.model.SolitaryWave;
import solitonlab.model.SolitaryWaves;
import solitonlab.model.SolitonForecast;

/** The generalized Korteweg-de Vries family; {@link Equation} states it, with its invariants. */
public record KdvModel(Equation equation) implements Model {
  @Override
  public Invariants invariants() {
    return new KdvInvariants(equation);
  }

  @Override
  public double speedBound(Frame frame, int direction) {
    return equation.fluxes().get(direction).speedBound(frame.fields());
  }

  @Override
  public SolitaryWaves solitaryWaves() {
    return new SolitaryWaves() {
      @Override
      public SolitaryWave of(double height, double x) {
        return KdvSolitons.of(equation, height);
      }

      @Override
      public boolean isQuick() {
        return !equation.isPlane() && equation.beta() == 0;
      }
    };
  }

  /** How long a soliton, at a third of the top speed, or the longest ripples take to go round. */
  @Override
  public double timeScale(Frame first) {
    double length = first.grid().x().side().length();
    double k = 8 * Math.PI / length;
    double speed = speedBound(first, 0) / 3;
    speed = Math.max(speed, (Math.abs(equation.frequency(k, 0)) + equation.damping(k, 0)) / k);
    return speed > 0 && Double.isFinite(speed) ? length / speed : 1;
  }

  @Override
  public SolitonForecast forecast(Problem problem) {
    return Scattering.forecast(equation, problem);
  }
}
