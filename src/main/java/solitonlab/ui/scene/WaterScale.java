package solitonlab.ui.scene;

import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.ui.plot.Scale;

/**
 * The upright axis of a tank, from below the bed to the sky. Where the waves would be lost on it,
 * as a tsunami is on an ocean, the depths below them are squeezed.
 */
final class WaterScale {
  /** Waves whose band has less of the picture than this get the upper share of it. */
  private static final double LEAST_BAND = 0.17;

  private static final double DEEP_SHARE = 0.5;

  /** In depths: sand under the deepest point, and sky in which a new wave can be placed. */
  private static final double SAND = 0.14;

  private static final double SKY = 0.5;
  private static final int PLACES = 200;

  private WaterScale() {}

  /** The band holds the waves, with room to spare. */
  static Scale of(Scene scene, Water water, Interval band) {
    double[] bed = scene.placesAt(scene.frame().time(), PLACES);
    for (int i = 0; i < PLACES; i++) {
      bed[i] =
          water.bed().at(scene.problem().domain().x().inside(bed[i]), 0, scene.problem().start());
    }
    Interval ground = Interval.spanning(bed);
    boolean still = water.amplitude() == 0;
    double depth =
        Math.max(-ground.from(), still ? Math.abs(ground.to()) / 10 + 1e-6 : band.length() / 2);
    double floor = Math.min(ground.from(), still ? 0 : band.from()) - SAND * depth;
    double crest = still ? Math.max(0, scene.measures().startRange().to()) : band.to();
    if (!still && band.length() < LEAST_BAND * (crest - floor)) {
      double knee = band.from() - band.length() / 8;
      return Scale.broken("", new Interval(floor, crest + band.length() / 2), knee, DEEP_SHARE);
    }
    double sky = Math.max(crest + SKY * depth / 3, SKY * depth);
    double land = Math.min(ground.to() + SAND * depth, sky + SKY * depth / 2);
    return Scale.linear("", new Interval(floor, Math.max(sky, land)));
  }
}
