package solitonlab.kdv;

import solitonlab.grid.WaveSize;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.scattering.Scattering;
import solitonlab.kdv.scattering.SolitonForecast;
import solitonlab.kdv.solitary.KdvSolitons;
import solitonlab.model.ErrorMeasure;
import solitonlab.model.Frame;
import solitonlab.model.GridReadout;
import solitonlab.model.Invariants;
import solitonlab.model.Model;
import solitonlab.model.Norm;
import solitonlab.model.Problem;
import solitonlab.model.Readout;
import solitonlab.model.SolitaryWave;
import solitonlab.model.SolitaryWaves;
import solitonlab.model.Units;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.text.InputException;

/** The generalized Korteweg-de Vries family; {@link Equation} states it, with its invariants. */
public record KdvModel(Equation equation) implements Model, SolitaryWaves.Owner {
  /** A wave that has decayed below this share of its first range is a flat line in the picture. */
  private static final double FLAT = 1e-2;

  @Override
  public Units units() {
    return Units.NONE;
  }

  @Override
  public Invariants invariants() {
    return new KdvInvariants(equation);
  }

  @Override
  public double speedBound(Frame frame, int direction) {
    return equation.fluxes().get(direction).speedBound(frame.fields());
  }

  @Override
  public Readout readout() {
    return equation.isDispersive() ? new GridReadout() : new ShockReadout();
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
        return !equation.isPlane() && equation.beta() == 0 && equation.phaseSpeed() == null;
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
    return Model.crossingTime(first, speed);
  }

  @Override
  public ErrorMeasure errorMeasure() {
    return new ErrorMeasure(Norm.MAXIMUM, ErrorMeasure.MAXIMUM.inTables(), this::pictureError);
  }

  /**
   * max|u - truth| as a share of the field's own range, which a background level does not swell.
   */
  private double pictureError(Problem problem, Frame frame, int field, double[] truth) {
    double[][] fields = frame.fields().clone();
    fields[field] = truth;
    double size = WaveSize.ofEach(fields)[field];
    if (!equation.isConservative()) {
      double[] first =
          frame.grid().interpolate(problem.fields().get(field).initial(), problem.start());
      size = Math.max(size, FLAT * Interval.spanning(first).length());
    }
    return Vectors.distance(frame.fields()[field], truth) / size;
  }

  /**
   * The solitons that theory promises. Throws an {@link InputException} if the theory does not
   * cover the problem.
   */
  public SolitonForecast forecast(Problem problem) {
    return Scattering.forecast(equation, problem);
  }
}
