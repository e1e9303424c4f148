package solitonlab.tank;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.grid.Profile;
import solitonlab.model.ErrorMeasure;
import solitonlab.model.Frame;
import solitonlab.model.Invariants;
import solitonlab.model.Model;
import solitonlab.model.Norm;
import solitonlab.model.Problem;
import solitonlab.model.Readout;
import solitonlab.model.ScriptResults;
import solitonlab.model.SolitaryWaves;
import solitonlab.model.Units;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.tank.scheme.TankState;
import solitonlab.tank.scheme.WaterMeter;
import solitonlab.tank.setup.StillWater;
import solitonlab.tank.setup.Survey;
import solitonlab.tank.setup.Tank;
import solitonlab.text.InputException;
import solitonlab.water.WaterReading;

/**
 * Water in one dimension. With the depth h, the mean velocity u, q = hu, the bed b and η = h + b,
 *
 * <pre>
 * h_t + q_x = 0        q_t + (qu)_x + g h (η + p)_x = hψ - g n² q|u| / h^(4/3)
 * </pre>
 *
 * p is a pressure on the surface, in metres of water. ψ is 0 in the shallow-water equations, and
 * the acceleration by the non-hydrostatic pressure in those of Serre, Green and Naghdi. Between
 * walls and over a fixed bed both keep the volume and, until a wave breaks, the energy.
 */
public final class TankModel implements Model, Water.Owner, SolitaryWaves.Owner, ScriptResults {
  private static final Units METRES_AND_SECONDS = new Units("m", "s");
  private static final Norm MISPLACED_WATER = new Norm("$L^1$", "study.norm.water");

  /** Once the waves have left, errors are still measured against this share of what they were. */
  private static final double LEAST_WAVE = 0.25;

  /** In depths: about the length of a wave that a hand makes. */
  private static final double STIRRED_LENGTH = 5;

  private final Tank tank;
  private final TankReadout readout = new TankReadout(this);
  private @Nullable Survey survey;
  private @Nullable WaterMeter meter;

  public TankModel(Tank tank) {
    this.tank = tank;
  }

  /** Throws an {@link InputException} that says why, where there is no such wave. */
  public static double stillDepthUnder(
      StillWater still, Profile bed, double time, double height, double x) {
    double depth = still.at(x) - bed.at(x, 0, time);
    WaterReading.checkSoliton(height, depth, x, still.at(x));
    return depth;
  }

  Tank tank() {
    return tank;
  }

  /** Made at first use, since reading a link must stay cheap. */
  public Survey survey() {
    if (survey == null) {
      survey = new Survey(tank);
    }
    return survey;
  }

  WaterMeter meter(Axis axis) {
    if (meter == null || !meter.axis().equals(axis)) {
      meter = new WaterMeter(survey(), axis);
    }
    return meter;
  }

  @Override
  public Units units() {
    return METRES_AND_SECONDS;
  }

  @Override
  public Invariants invariants() {
    return new TankInvariants(this);
  }

  @Override
  public Readout readout() {
    return readout;
  }

  @Override
  public Water water() {
    return new TankWater(this);
  }

  @Override
  public SolitaryWaves solitaryWaves() {
    return (height, x) ->
        tank.physics()
            .solitaryWave(
                height,
                stillDepthUnder(tank.still(), tank.bed(), tank.times().from(), height, x),
                1);
  }

  @Override
  public double speedBound(Frame frame, int direction) {
    return Interval.spanning(frame.fields()[TankFields.VELOCITY]).magnitude()
        + Math.sqrt(
            tank.physics().gravity() * Interval.spanning(frame.fields()[TankFields.DEPTH]).to());
  }

  /**
   * The water that is out of place, as a share of the water that the waves displace. Unlike the
   * largest gap, this does not leap when a shoreline or a bore is one node off.
   */
  private double misplacedWater(Problem problem, Frame frame, int field, double[] truth) {
    double[] bed = frame.fields()[TankFields.BED];
    double misplaced = 0;
    double displaced = 0;
    for (int i = 0; i < truth.length; i++) {
      double depth = Math.max(0, truth[i] - bed[i]);
      double weight = frame.grid().weight(i);
      misplaced += weight * Math.abs(frame.fields()[TankFields.DEPTH][i] - depth);
      displaced += weight * Math.abs(depth - Math.max(0, survey().level() - bed[i]));
    }
    double rounding = 1e-8 * survey().depth() * tank.side().length();
    double stirred = frame.tallies().length > 0 ? frame.tallies()[TankState.STIRRED] : 0;
    double volume =
        Math.max(
            survey().waveVolume(),
            stirred * Math.min(tank.side().length(), STIRRED_LENGTH * survey().depth()));
    return misplaced / Math.max(displaced, Math.max(LEAST_WAVE * volume, rounding));
  }

  @Override
  public ErrorMeasure errorMeasure() {
    return new ErrorMeasure(MISPLACED_WATER, this::misplacedWater, this::misplacedWater);
  }

  @Override
  public double timeScale(Frame first) {
    return Model.crossingTime(first, speedBound(first, 0));
  }

  @Override
  public Map<String, Double> results(Frame last) {
    return Map.of(Water.Runup.NAME, last.tallies()[TankState.RUNUP]);
  }
}
