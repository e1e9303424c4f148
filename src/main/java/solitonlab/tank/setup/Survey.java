package solitonlab.tank.setup;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Ends;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Quantiles;
import solitonlab.water.Forcing;
import solitonlab.water.PaddleSignal;
import solitonlab.water.PaddleSpectrum;

/** The scales of a tank and of its waves, from dense samples of its formulas. */
public final class Survey {
  private static final int SAMPLES = 4100;

  /** Water this near a level, as a share of the waves, lies flat at it. */
  private static final double FLAT = 0.01;

  /** A wave breaks where it is about this share of the depth. */
  private static final double BREAKER_INDEX = 0.8;

  /** The most that {@link #shoreScale} can be, in breaking depths. */
  private static final double SHORE_SCALE = 20;

  private final Tank tank;
  private final double[] places;
  private final double[] bed;
  private final double[] surface;
  private final double[] velocity;
  private final double level;
  private final double restLevel;
  private final double depth;
  private final double wetLength;
  private final double span;
  private final Forcing paddle;
  private final Forcing quake;
  private final PressureSurvey pressing;

  /** Whether the water starts in the dent of the pressure, and not level under it. */
  private final boolean dented;

  /** The height of waves that a changed run has, beyond those of its set-up. */
  private double stirred;

  private final @Nullable OpenEnd[] beyond = new OpenEnd[2];
  private @Nullable BedFeatures features;
  private @Nullable PaddleSpectrum spectrum;
  private double amplitude;
  private double volume;

  /** The largest a·d^¼, which Green's law keeps as a wave shoals. */
  private double green;

  public Survey(Tank tank) {
    this.tank = tank;
    places = placesAlong(tank.side());
    bed = sampled(tank::bedAtStart);
    surface = sampled(tank::surfaceAtStart);
    velocity = sampled(tank::velocityAtStart);
    double deepest = 0;
    int wet = 0;
    for (int i = 0; i < SAMPLES; i++) {
      deepest = isWet(i) ? Math.max(deepest, surface[i] - bed[i]) : deepest;
      wet += isWet(i) ? 1 : 0;
    }
    depth = deepest;
    wetLength = tank.side().length() * wet / SAMPLES;
    level = median(surface);
    double crossing = tank.side().length() / Math.sqrt(tank.physics().gravity() * depth);
    span = Double.isFinite(tank.times().to()) ? tank.times().length() : crossing;
    Interval times = new Interval(tank.times().from(), tank.times().from() + span);
    paddle = tank.paddle() == null ? Forcing.NONE : tank.paddle().forcing(times);
    quake = tank.bed().moves() ? QuakeSurvey.of(tank, times) : Forcing.NONE;
    pressing =
        tank.pressure() == null
            ? PressureSurvey.NONE
            : PressureSurvey.of(tank.pressure(), tank.side(), times);
    surveyWaves();
    double beyond = pressureBeyond(times.from());
    boolean mayBeDented = tank.pressure() != null && Interval.spanning(surface).length() > 0;
    double[] undented = mayBeDented ? sampled(x -> tank.headAtStart(x) - beyond) : surface;
    dented = mayBeDented && unevenness(undented) < unevenness(surface);
    restLevel = restLevelOf(dented ? undented : surface);
  }

  private Survey(Survey other) {
    tank = other.tank;
    places = other.places;
    bed = other.bed;
    surface = other.surface;
    velocity = other.velocity;
    level = other.level;
    restLevel = other.restLevel;
    depth = other.depth;
    wetLength = other.wetLength;
    span = other.span;
    paddle = other.paddle;
    quake = other.quake;
    pressing = other.pressing;
    dented = other.dented;
    amplitude = other.amplitude;
    volume = other.volume;
    green = other.green;
    features = other.features();
    beyond[0] = other.beyond(true);
    beyond[1] = other.beyond(false);
  }

  /** The same tank, with waves of this height in its deepest water. */
  public Survey stirredTo(double height) {
    Survey copy = new Survey(this);
    copy.stirred = height;
    copy.note(height, depth);
    return copy;
  }

  public static double[] placesAlong(Side side) {
    return side.range().evenPlaces(SAMPLES - 1, SAMPLES);
  }

  public Tank tank() {
    return tank;
  }

  /** Even places from end to end. */
  public double[] places() {
    return places;
  }

  /** The bed's height at the {@link #places}, at the start. */
  public double[] bed() {
    return bed;
  }

  /** Whether the place with this index starts under water. */
  public boolean isWet(int index) {
    return surface[index] > bed[index];
  }

  /** The median height of the surface where it is wet. */
  public double level() {
    return level;
  }

  /** H, the greatest depth at the start. */
  public double depth() {
    return depth;
  }

  /**
   * The depth against which thin water is judged: H, or less beside an ocean, where the waves would
   * never feel the bed.
   */
  public double shoreScale() {
    return amplitude > 0 ? Math.min(depth, SHORE_SCALE * breakingDepth()) : depth;
  }

  /** The length of the tank that starts wet. */
  double wetLength() {
    return wetLength;
  }

  /** The length of the run or, if it is endless, the time in which a long wave crosses the tank. */
  public double span() {
    return span;
  }

  public Forcing paddle() {
    return paddle;
  }

  /** The paddle's signal, kept in this row of a state. */
  public PaddleSignal paddleSignal(double[] row) {
    return new PaddleSignal(tank.paddle(), paddle.frequency(), row);
  }

  /** How fast the crests of the paddle's mean wave come in. */
  public double paddleSpeed() {
    return beyond(true).crestSpeed(paddle.frequency());
  }

  /** The angular frequency of the paddle's shortest wave train, or else of its mean wave. */
  public double highestPaddleFrequency() {
    return Math.max(paddle.frequency(), paddleSpectrum().highestPeak());
  }

  /** The waves that the paddle mixes. */
  public PaddleSpectrum paddleSpectrum() {
    if (spectrum == null) {
      double start = tank.times().from();
      spectrum =
          PaddleSpectrum.of(
              tank.paddle(),
              new Interval(start, start + span),
              tank.physics().beat(tank.depthAtStart(places[0])));
    }
    return spectrum;
  }

  /** The motion of the bed where it moves most. */
  public Forcing quake() {
    return quake;
  }

  /** The time over which a bed that leaps is moved instead, or 0 if it doesn't leap. */
  public double leapTime() {
    return QuakeSurvey.leapTime(quake, Math.sqrt(tank.physics().gravity() * depth), span);
  }

  /** The pressure where it differs most along the tank. */
  public Forcing pressing() {
    return pressing.forcing();
  }

  /** The pressure at a place, when it differs most. */
  public double pressure(double x) {
    return tank.pressureAt(x, pressing().peakTime());
  }

  /** The pressure at a place, when it has the finest detail. */
  public double sharpestPressure(double x) {
    return tank.pressureAt(x, pressing.sharpestTime());
  }

  /** The water beyond an end, were that open. */
  public OpenEnd beyond(boolean left) {
    int side = left ? 0 : 1;
    OpenEnd known = beyond[side];
    if (known == null) {
      known = new EndSurvey(this, left).openEnd();
      beyond[side] = known;
    }
    return known;
  }

  /** The surface at the start near an end, less any dent that the pressure has made in it. */
  double undentedSurface(double x, boolean left) {
    return dented
        ? tank.headAtStart(x) - tank.pressureBeyond(left, tank.times().from())
        : tank.surfaceAtStart(x);
  }

  /** The level to which calmed water returns, away from any pressure. */
  public double restLevel() {
    return restLevel;
  }

  /** η + p in calmed water. */
  public double restHead(double time) {
    return restLevel + pressureBeyond(time);
  }

  /** How far the waves that the data and the forcing make will leave the level, roughly. */
  public double amplitude() {
    return amplitude;
  }

  /** How much water those waves displace, roughly. */
  public double waveVolume() {
    return volume;
  }

  /** The height of those waves once they have shoaled to a depth. */
  public double amplitudeAt(double localDepth) {
    return green / Math.sqrt(Math.sqrt(localDepth));
  }

  /** The depth at which they would break, and so about the height to which they run up. */
  public double breakingDepth() {
    return Math.max(1e-4 * depth, Math.pow(green / BREAKER_INDEX, 0.8));
  }

  /**
   * A bound on the water's speed: the fastest current at the start or in a river, plus 2√(gh) for
   * the fall h from the highest wave to the lowest bed.
   */
  public double speedLimit() {
    double top = level;
    double fastest = 0;
    for (int i = 0; i < SAMPLES; i++) {
      top = isWet(i) ? Math.max(top, surface[i]) : top;
      fastest = isWet(i) ? Math.max(fastest, Math.abs(velocity[i])) : fastest;
    }
    double fall =
        top
            - Interval.spanning(bed).from()
            + 4 * (paddle.amplitude() + quake.amplitude() + pressing().amplitude() + stirred);
    for (int side = 0; side < 2; side++) {
      Ends.End end = side == 0 ? tank.side().ends().left() : tank.side().ends().right();
      double river =
          end == Ends.End.OPEN ? beyond(side == 0).velocity(tank.times().from() + span) : 0;
      fastest = Math.max(fastest, Math.abs(river));
    }
    return fastest + 2 * Math.sqrt(tank.physics().gravity() * fall);
  }

  public BedFeatures features() {
    if (features == null) {
      features = new BedFeatures(this);
    }
    return features;
  }

  /**
   * The kinks and jumps of the surface, the velocity, the pressure and the bed's motion, where
   * there is water.
   */
  public List<Double> waterCorners() {
    List<Double> corners = Corners.of(tank::surfaceAtStart, places, surface);
    corners.addAll(Corners.of(tank::velocityAtStart, places, velocity));
    corners.addAll(Corners.of(this::sharpestPressure, places, sampled(this::sharpestPressure)));
    corners.addAll(Corners.of(this::displacement, places, sampled(this::displacement)));
    double aside = places[1] - places[0];
    corners.removeIf(x -> tank.depthAtStart(x - aside) + tank.depthAtStart(x + aside) == 0);
    return corners;
  }

  /** How far the bed has moved at a place, when it has moved most. */
  public double displacement(double x) {
    return quake.amplitude() == 0 ? 0 : tank.bed().at(x, quake.peakTime()) - tank.bedAtStart(x);
  }

  /**
   * The median head. If that is near the tank's level and little water lies flat at it, waves have
   * only shifted it, and the tank's level is taken.
   */
  private double restLevelOf(double[] head) {
    double median = median(head);
    int flat = 0;
    for (int i = 0; i < SAMPLES; i++) {
      flat += isWet(i) && Math.abs(head[i] - median) <= FLAT * amplitude ? 1 : 0;
    }
    double near = flat > SAMPLES / 8 ? FLAT : 0.5;
    double still = tank.level();
    return Math.abs(median - still) < near * amplitude && Interval.spanning(bed).from() < still
        ? still
        : median;
  }

  private double pressureBeyond(double time) {
    return (tank.pressureBeyond(true, time) + tank.pressureBeyond(false, time)) / 2;
  }

  private double unevenness(double[] values) {
    double median = median(values);
    double sum = 0;
    for (int i = 0; i < SAMPLES; i++) {
      sum += isWet(i) ? Math.abs(values[i] - median) : 0;
    }
    return sum;
  }

  /** Over the places that are wet; 0 if none is. */
  private double median(double[] values) {
    double[] wet = new double[SAMPLES];
    int count = 0;
    for (int i = 0; i < SAMPLES; i++) {
      if (isWet(i)) {
        wet[count++] = values[i];
      }
    }
    return count == 0 ? 0 : Quantiles.median(Arrays.copyOf(wet, count));
  }

  private double[] sampled(DoubleUnaryOperator function) {
    double[] values = new double[SAMPLES];
    Arrays.setAll(values, i -> function.applyAsDouble(places[i]));
    return values;
  }

  private void surveyWaves() {
    double gravity = tank.physics().gravity();
    for (int i = 0; i < SAMPLES; i++) {
      double water = Math.max(0, surface[i] - bed[i]);
      double still = Math.max(0, level - bed[i]);
      double flow = water > 0 ? Math.abs(velocity[i]) * Math.sqrt(water / gravity) : 0;
      double moved = water > 0 ? Math.abs(displacement(places[i])) : 0;
      double pressed =
          water > 0 ? Math.min(pressing().amplitude(), Math.abs(pressure(places[i]))) : 0;
      double height = Math.max(Math.abs(water - still), flow) + moved + pressed;
      volume += height * (places[1] - places[0]);
      note(height, Math.max(still, height));
    }
    double inlet = tank.depthAtStart(places[0]);
    if (paddle.amplitude() > 0) {
      double wavenumber = tank.physics().wavenumber(paddle.frequency(), inlet, 0);
      volume += paddle.amplitude() * Math.min(tank.side().length(), 2 * Math.PI / wavenumber);
      note(paddle.amplitude(), inlet);
    }
  }

  private void note(double height, double localDepth) {
    amplitude = Math.max(amplitude, height);
    green = Math.max(green, height * Math.sqrt(Math.sqrt(localDepth)));
  }
}
