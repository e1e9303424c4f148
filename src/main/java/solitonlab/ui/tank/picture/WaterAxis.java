package solitonlab.ui.tank.picture;

import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Quantiles;
import solitonlab.ui.plot.Scale;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.UprightAxis;
import solitonlab.ui.scene.ViewKey;

/**
 * The upright axis of a tank, from below the bed to the sky. Where the waves would be lost on it,
 * as a tsunami is on an ocean, the depths below them are squeezed.
 */
public final class WaterAxis implements UprightAxis {
  /** If the waves would fill less of the axis than this, it is broken and the depths squeezed. */
  private static final double LEAST_BAND = 0.17;

  /** Less in an endless run, so that a wave that is turned up is seen to grow. */
  private static final double LEAST_LIVE_BAND = 0.02;

  private static final double DEEP_SHARE = 0.5;

  /**
   * In depths: sand under the deepest point, sky in which a new wave can be placed, and a splash.
   */
  private static final double SAND = 0.14;

  private static final double SKY = 0.5;
  private static final double SPLASH = 0.75;

  /** The room above a house's floor, as a share of the picture below it. */
  private static final double ROOFS = 0.3;

  /** The share of the surface that is always in the picture. */
  private static final double BULK = 0.9;

  private static final int PLACES = 200;

  @Override
  public double datum(Scene scene) {
    return WaterPlot.waterOf(scene).level();
  }

  /** Leaves room for the waves that a paddle or a quake has yet to make. */
  @Override
  public Interval heights(Scene scene, Interval waves) {
    Water water = WaterPlot.waterOf(scene);
    double top =
        scene.history().changes().isEmpty()
            ? waves.to()
            : Math.min(waves.to(), tallestInPlay(scene, water));
    double room = Math.max(0, scene.view().number(ViewKey.ROOM, 1, 0));
    return new Interval(waves.from(), top)
        .union(new Interval(-room, Math.max(room, water.amplitude() / 2)).shifted(water.level()));
  }

  /** The scale is worked out in heights above the still level, and then shifted by that level. */
  @Override
  public Scale scale(Scene scene, Interval heights) {
    Water water = WaterPlot.waterOf(scene);
    double level = water.level();
    Interval band = heights.shifted(-level);
    Interval ground = ground(scene, water);
    // With room kept for all that the sliders can do, a wave is seen to grow and a bed to sink.
    double deepest = scene.view().number(ViewKey.ROOM, 0, Double.NaN);
    boolean kept = !Double.isNaN(deepest);
    ground = (kept ? ground.union(new Interval(deepest, deepest)) : ground).shifted(-level);
    boolean still = water.amplitude() == 0 && !kept;
    double depth =
        Math.max(-ground.from(), still ? Math.abs(ground.to()) / 10 + 1e-6 : band.length() / 2);
    double floor = Math.min(ground.from(), still ? 0 : band.from()) - SAND * depth;
    double crest =
        still
            ? Math.max(
                0, Math.min(scene.measures().range(0).to(), tallestInPlay(scene, water)) - level)
            : band.to();
    // A run-up widens the band, but the wave that makes it is no easier to see for that.
    double wave = Math.min(band.length(), Math.max(band.length() / 2, 3 * water.amplitude()));
    double least = scene.isEndless() && !kept ? LEAST_LIVE_BAND : LEAST_BAND;
    if (!still && wave < least * (crest - floor)) {
      double knee = band.from() - band.length() / 8;
      return Scale.broken(
          "",
          new Interval(floor, crest + band.length() / 2).shifted(level),
          knee + level,
          DEEP_SHARE);
    }
    double sky = Math.max(crest + SKY * depth / 3, SKY * depth);
    double land = Math.min(ground.to() + SAND * depth, sky + SKY * depth / 2);
    for (double house : scene.view().houses()) {
      if (scene.shownX().contains(house)) {
        double site = water.bed().at(house, 0, scene.problem().start()) - level;
        land = Math.max(land, site + ROOFS * (site - floor));
      }
    }
    return Scale.linear("", new Interval(floor, Math.max(sky, land)).shifted(level));
  }

  /** A narrow splash may be taller and leave the picture, so that the axis stands still in play. */
  private static double tallestInPlay(Scene scene, Water water) {
    double depth = water.restLevel() - ground(scene, water).from();
    double bulk = Quantiles.at(BULK, scene.frame().fields()[0]);
    return Math.max(
        water.restLevel() + Math.max(SPLASH * depth, 2 * water.amplitude()),
        Math.max(scene.measures().startRange().to(), bulk));
  }

  private static Interval ground(Scene scene, Water water) {
    double[] bed = scene.placesAt(scene.frame().time(), PLACES);
    for (int i = 0; i < PLACES; i++) {
      bed[i] =
          water.bed().at(scene.problem().domain().x().inside(bed[i]), 0, scene.problem().start());
    }
    return Interval.spanning(bed);
  }
}
