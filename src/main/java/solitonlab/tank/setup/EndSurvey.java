package solitonlab.tank.setup;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Quantiles;

/**
 * Tells the water that goes on beyond an end from the waves that happen to be there at the start.
 */
final class EndSurvey {
  /** A quantity is even if it varies by this share of the waves, over this share of the tank. */
  private static final double EVEN = 1e-3;

  private static final double END_SHARE = 0.02;

  /** Formulas are read from one tank's length beyond the end on, over so many lengths. */
  private static final double FAR_LENGTHS = 7.3;

  private static final int SAMPLES = 509;

  private final Survey survey;
  private final Tank tank;
  private final boolean left;
  private final double end;

  /** The tank's length, with the sign of the way out. */
  private final double outwards;

  private final double slack;

  EndSurvey(Survey survey, boolean left) {
    this.survey = survey;
    this.left = left;
    tank = survey.tank();
    end = left ? tank.side().from() : tank.side().to();
    outwards = left ? -tank.side().length() : tank.side().length();
    slack = EVEN * survey.amplitude();
  }

  OpenEnd openEnd() {
    double bed = tank.bedAtStart(end);
    if (!(tank.depthAtStart(end) > 0)) {
      return new OpenEnd(tank, left, Math.min(tank.level(), bed), 0, 0);
    }
    DoubleUnaryOperator surface = x -> survey.undentedSurface(x, left);
    DoubleUnaryOperator depth = x -> surface.applyAsDouble(x) - tank.bedAtStart(x);
    DoubleUnaryOperator discharge = x -> depth.applyAsDouble(x) * tank.velocityAtStart(x);
    double beat = tank.physics().beat(tank.depthAtStart(end));
    double flow = discharge.applyAsDouble(end);
    boolean steady = flow != 0 && isEven(discharge, EVEN * Math.abs(flow));
    double speed =
        steady ? tank.velocityAtStart(end) : settled(tank::velocityAtStart, slack / beat);
    double current = Double.isNaN(speed) ? 0 : speed;

    double sea = tank.level() + settled(x -> surface.applyAsDouble(x) - tank.level(), slack);
    double river = settled(depth, slack);
    double bedFall = fallOf(tank::bedAtStart, end);
    // A gentle river is all but level near its end, so the flatter of the two decides.
    boolean parallel = Math.abs(fallOf(depth, end)) < 0.01 * Math.abs(bedFall);
    if (river > 0 && (parallel || Double.isNaN(sea))) {
      return new OpenEnd(tank, left, bed + river, current, bedFall);
    }
    if (steady && slopesSteadily(surface)) {
      // A backwater curve, which goes on as the uniform flow of the same depth and discharge.

      double fall =
          tank.roughness().squaredAt(end)
              * current
              * Math.abs(current)
              / Math.pow(tank.depthAtStart(end), 4.0 / 3);
      return new OpenEnd(tank, left, surface.applyAsDouble(end), current, fall);
    }
    double level = Double.isNaN(sea) ? survey.restLevel() : sea;
    return new OpenEnd(tank, left, level, level > bed ? current : 0, 0);
  }

  /**
   * The value at the end if it is even there, or else its mean far beyond; NaN if it has neither.
   */
  private double settled(DoubleUnaryOperator quantity, double tolerance) {
    double value = isEven(quantity, tolerance) ? quantity.applyAsDouble(end) : farMean(quantity);
    return Math.abs(value) <= tolerance ? 0 : value;
  }

  private boolean isEven(DoubleUnaryOperator quantity, double tolerance) {
    double[] near = {0, 0.382 * END_SHARE, END_SHARE};
    Arrays.setAll(near, i -> quantity.applyAsDouble(end - near[i] * outwards));
    return Interval.spanning(near).length() <= tolerance;
  }

  /** Whether the slope is much the same a little way in. A wave's tail is far steeper there. */
  private boolean slopesSteadily(DoubleUnaryOperator height) {
    double ratio = fallOf(height, end - 5 * END_SHARE * outwards) / fallOf(height, end);
    return ratio > 0.5 && ratio < 2;
  }

  private double fallOf(DoubleUnaryOperator height, double x) {
    double step = END_SHARE * outwards / 10;
    return (height.applyAsDouble(x - step) - height.applyAsDouble(x)) / step;
  }

  /**
   * The mean far beyond the end. NaN if the formula's range there is much wider than in the tank,
   * or if it only repeats the tank, as imported data do.
   */
  private double farMean(DoubleUnaryOperator quantity) {
    double[] inside = new double[SAMPLES];
    double[] far = new double[SAMPLES];
    double mean = 0;
    double news = 0;
    for (int i = 0; i < SAMPLES; i++) {
      double share = (i + 0.5) / SAMPLES;
      inside[i] = quantity.applyAsDouble(end - share * outwards);
      far[i] = quantity.applyAsDouble(end + (1 + FAR_LENGTHS * share) * outwards);
      mean += (1 - Math.cos(2 * Math.PI * share)) * far[i] / SAMPLES;
      news += Math.abs(quantity.applyAsDouble(end + (1 - share) * outwards) - inside[i]) / SAMPLES;
    }
    Interval own = Interval.spanning(inside);
    boolean bounded = own.union(Interval.spanning(far)).length() <= 2 * own.length();
    // A train of whole waves repeats too, but its mean is its median, and so is a true level.
    boolean repeated =
        news <= 1e-6 * own.length()
            && Math.abs(mean - Quantiles.median(inside)) > 0.01 * own.length();
    return bounded && !repeated ? mean : Double.NaN;
  }
}
