package solitonlab.basin.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Profile;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Quantiles;
import solitonlab.text.InputException;
import solitonlab.water.Forcing;
import solitonlab.water.Paddle;
import solitonlab.water.Physics;
import solitonlab.water.WaterKeys;

/** The scales of a basin, from samples of its formulas. */
public final class BasinSurvey {
  /** About so many places are sampled, on a lattice that is as square as can be. */
  private static final int SAMPLES = 12_000;

  private static final int PRESSURE_TIMES = 5;

  /** Of the waves that a set-up makes, those under this share of the highest do not count. */
  private static final double FAINTEST = 0.02;

  /** A slower flow is no current, as a share of the speed of long waves. */
  private static final double SLOWEST_CURRENT = 0.01;

  private final Basin basin;
  private final Grid lattice;
  private final Ground ground;
  private final double restLevel;
  private final double depth;
  private final double highest;
  private final double fastest;
  private final Interval times;
  private final Forcing paddle;
  private final List<WaveMaker> makers = new ArrayList<>();
  private boolean hasCurrent;

  /** Throws an {@link InputException} where a formula is no number. */
  public BasinSurvey(Basin basin) {
    this.basin = basin;
    double aspect = basin.sideX().length() / basin.sideY().length();
    int columns = (int) Math.max(8, Math.min(SAMPLES / 8.0, Math.sqrt(SAMPLES * aspect)));
    lattice =
        new Grid(
            Axis.centred(basin.sideX(), columns), Axis.centred(basin.sideY(), SAMPLES / columns));
    ground = new Ground(basin, xs(), ys());
    double[] surface = lattice.interpolate(basin.wave(), basin.start());
    PlaneFormula.checkFinite(WaterKeys.ETA0.key(), xs(), ys(), basin.start(), surface);
    double[] wet = new double[surface.length];
    int count = 0;
    double deepest = 0;
    for (int k = 0; k < surface.length; k++) {
      surface[k] += ground.still[k];
      if (!ground.solid[k] && surface[k] > ground.bed[k]) {
        wet[count++] = surface[k];
        deepest = Math.max(deepest, surface[k] - ground.bed[k]);
      } else {
        surface[k] = Double.NaN;
      }
    }
    wet = Arrays.copyOf(wet, count);
    restLevel = count == 0 ? basin.level() : Quantiles.median(wet);
    highest = count == 0 ? restLevel : Interval.spanning(wet).to();
    double calm = 0;
    for (int k = 0; k < surface.length; k++) {
      calm = Double.isNaN(surface[k]) ? calm : Math.max(calm, stillDepth(k));
    }
    // A wave may be all the water that there is, as behind a dam.
    depth = calm > deepest / 2 ? calm : deepest;
    fastest = largest(basin.velocityX()) + largest(basin.velocityY());
    times = depth > 0 ? basin.surveyedTimes(depth) : new Interval(basin.start(), basin.start());
    Paddle formula = basin.paddle();
    paddle = formula == null ? Forcing.NONE : formula.forcing(times);
    if (depth > 0) {
      findMakers(surface);
    }
  }

  public Basin basin() {
    return basin;
  }

  /** The greatest depth of the water at rest; 0 if there is no water. */
  public double depth() {
    return depth;
  }

  /** The height at which most of the water starts. */
  public double restLevel() {
    return restLevel;
  }

  /** Roughly how far the set-up's waves reach from the rest level; 0 for water at rest. */
  public double amplitude() {
    double amplitude = 0;
    for (WaveMaker maker : makers) {
      amplitude = Math.max(amplitude, maker.amplitude());
    }
    return amplitude;
  }

  /** The longest period of the set-up's wave trains; infinite if it has none. */
  public double period() {
    double longest = 0;
    for (WaveMaker maker : makers) {
      longest = Double.isFinite(maker.period()) ? Math.max(longest, maker.period()) : longest;
    }
    return longest > 0 ? longest : WaveMaker.NONE;
  }

  /** Whether all its trains are sines of one period. */
  public boolean isRegular() {
    boolean regular = true;
    for (WaveMaker maker : makers) {
      regular &=
          !Double.isFinite(maker.period()) || (maker.isSine() && maker.period() > 0.999 * period());
    }
    return regular;
  }

  /** The angular frequency of the shortest wave that it makes, or 0. */
  public double frequency() {
    double frequency = 0;
    for (WaveMaker maker : makers) {
      frequency = Math.max(frequency, maker.frequency());
    }
    return frequency;
  }

  /** The length of the set-up's shortest wave in water of this depth; infinite if there is none. */
  public double wavelengthIn(double water) {
    double wavenumber = basin.physics().wavenumber(frequency(), water, 0);
    return 2
        * Math.PI
        / (basin.physics().dispersive()
            ? Math.min(wavenumber, Physics.HIGHEST_KD / water)
            : wavenumber);
  }

  /** A typical wavelength: the set-up's in its deepest water, or else a stone's. */
  public double wavelength() {
    return frequency() > 0
        ? Math.min(basin.longerSide(), wavelengthIn(depth))
        : Math.PI * handRadius();
  }

  /** Whether most of the water flows at the start. */
  public boolean hasCurrent() {
    return hasCurrent;
  }

  public List<WaveMaker> makers() {
    return makers;
  }

  public Forcing paddle() {
    return paddle;
  }

  /** The time in which a long wave travels the longer side. */
  public double crossingTime() {
    return basin.crossingTime(depth);
  }

  /** No water gets faster than by falling from the highest wave to the deepest bed. */
  public double topSpeed(double waveHeight) {
    double drop = highest + 2 * waveHeight - Interval.spanning(ground.bed).from();
    return fastest + 2 * Math.sqrt(basin.physics().gravity() * drop);
  }

  /**
   * The radius of a stone or a finger: wide enough for the model, and for the mesh of live play.
   */
  public double handRadius() {
    return Math.min(basin.longerSide() / 16, Math.max(0.7 * depth, basin.longerSide() / 64));
  }

  /** How deep a stone or a finger goes, for its waves to show among the others. */
  public double handHeight() {
    return amplitude() > 0 ? Math.min(0.3 * depth, 6 * amplitude()) : 0.2 * depth;
  }

  /** Whether there would be water, were the surface at the start level. */
  public boolean hasStillWater() {
    for (int k = 0; k < ground.bed.length; k++) {
      if (!ground.solid[k] && ground.still[k] > ground.bed[k]) {
        return true;
      }
    }
    return false;
  }

  public boolean isAllWall() {
    for (boolean solid : ground.solid) {
      if (!solid) {
        return false;
      }
    }
    return true;
  }

  /** The least depth at a wavelength or more from land. Nearer to it, no mesh follows a wave. */
  public double shallowestOpenWater() {
    double[] toLand = new Shoreside(lattice, ground.bed, restLevel).distances();
    double shore = wavelength();
    double least = depth;
    for (int k = 0; k < toLand.length; k++) {
      least = toLand[k] >= shore && stillDepth(k) > 0 ? Math.min(least, stillDepth(k)) : least;
    }
    return least;
  }

  /** The usual slope of the bed where it leaves the water; infinite if it nowhere does. */
  public double shoreSlope() {
    return new Shoreside(lattice, ground.bed, restLevel).slope();
  }

  private void findMakers(double[] surface) {
    Physics physics = basin.physics();
    double beat = physics.beat(depth);
    Arrays.setAll(surface, k -> surface[k] - restLevel);
    addHump(surface);
    double currentX = addVelocity(basin.velocityX(), surface, beat);
    double current = Elementary.hypot(currentX, addVelocity(basin.velocityY(), surface, beat));
    hasCurrent = current > SLOWEST_CURRENT * depth / beat;
    Paddle formula = basin.paddle();
    if (formula != null && paddle.amplitude() > 0) {
      makers.add(
          WaveMaker.ofPaddle(formula, paddle, times, beat).onCurrent(physics, depth, currentX));
    }
    for (Piece piece : basin.pressure().pieces()) {
      makers.add(WaveMaker.ofPiece(piece, physics, depth).onCurrent(physics, depth, -current));
    }
    if (basin.pressure().hasRest()) {
      addPressure();
    }
    double least = Math.max(FAINTEST * amplitude(), 1e-12 * depth);
    makers.removeIf(maker -> !(maker.amplitude() > least));
  }

  /** A long wave has the height u √(d/g). The steady current, which is returned, is no wave. */
  private double addVelocity(Profile velocity, double[] surface, double beat) {
    double[] heights = lattice.interpolate(velocity, basin.start());
    double current = Quantiles.median(heights);
    Arrays.setAll(
        heights, k -> Double.isNaN(surface[k]) ? Double.NaN : beat * (heights[k] - current));
    addHump(heights);
    return current;
  }

  /** The rest of the pressure's formula: its shape at some times, and its swing at its peak. */
  private void addPressure() {
    double[] heads = new double[lattice.size()];
    int peak = 0;
    double strongest = 0;
    for (int i = 0; i < (basin.pressure().restMoves() ? PRESSURE_TIMES : 1); i++) {
      // The golden ratio keeps these times from all falling on the zeros of a sine.
      basin
          .pressure()
          .sampleRest(xs(), ys(), times.from() + times.length() * (0.618034 * i % 1), heads);
      for (int k = 0; k < heads.length; k++) {
        peak = Math.abs(heads[k]) > strongest ? k : peak;
        strongest = Math.abs(heads[k]) > strongest ? Math.abs(heads[k]) : strongest;
      }
      addHump(heads);
    }
    double x = lattice.x().node(peak % lattice.x().size());
    double y = ys()[peak / lattice.x().size()];
    Forcing swing = Forcing.of(t -> basin.pressure().at(x, y, t), times);
    makers.add(WaveMaker.ofSwing(swing.amplitude(), swing.frequency()));
  }

  /** The heights are NaN where there is no water. */
  private void addHump(double[] heights) {
    int columns = lattice.x().size();
    double width = lattice.x().meanCellWidth();
    double height = basin.sideY().length() / lattice.rows();
    double tallest = 0;
    double squares = 0;
    double slopes = 0;
    double bends = 0;
    double water = 0;
    for (int k = 0; k < heights.length; k++) {
      if (Double.isFinite(heights[k])) {
        double alongX = k % columns > 0 ? (heights[k] - heights[k - 1]) / width : 0;
        double alongY = k >= columns ? (heights[k] - heights[k - columns]) / height : 0;
        double slope = alongX * alongX + alongY * alongY;
        double bend =
            (k % columns > 1
                    ? (heights[k] - 2 * heights[k - 1] + heights[k - 2]) / (width * width)
                    : 0)
                + (k >= 2 * columns
                    ? (heights[k] - 2 * heights[k - columns] + heights[k - 2 * columns])
                        / (height * height)
                    : 0);
        bends += Double.isFinite(bend) ? bend * bend : 0;
        tallest = Math.max(tallest, Math.abs(heights[k]));
        squares += heights[k] * heights[k];
        slopes += Double.isFinite(slope) ? slope : 0;
        water += heights[k] * heights[k] * stillDepth(k);
      }
    }
    if (squares > 0) {
      makers.add(
          WaveMaker.ofHump(
              tallest,
              slopes / squares,
              bends / squares,
              basin.physics(),
              water > 0 ? water / squares : depth));
    }
  }

  private double largest(Profile velocity) {
    double largest = 0;
    for (double value : lattice.interpolate(velocity, basin.start())) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    return largest;
  }

  private double stillDepth(int k) {
    return ground.solid[k] ? 0 : Math.max(0, restLevel - ground.bed[k]);
  }

  private double[] xs() {
    return lattice.x().nodes();
  }

  private double[] ys() {
    return Objects.requireNonNull(lattice.y()).nodes();
  }
}
