package solitonlab.ui.tank;

import solitonlab.model.Water;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.text.Numbers;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.solitons.SolitonPlacement;
import solitonlab.ui.solitons.SolitonStyle;
import solitonlab.ui.tank.picture.WaterPlot;

/**
 * The solitary wave that a tap makes in a tank: as near to the one asked for as the water allows.
 */
final class TankSolitons {
  static final SolitonStyle STYLE =
      new SolitonStyle(
          true, false, false, (placement, tapped) -> new TankSolitons(placement).nearest(tapped));

  /** In depths: a taller wave would break at once. */
  private static final double TALLEST = 0.7;

  /**
   * As shares of the picture's height: the least that can be seen well, and the most from a tap
   * under water.
   */
  private static final double LEAST_SHARE = 0.04;

  private static final double MOST_SHARE = 0.2;
  private static final int PLACES = 200;

  /** In depths: two tall waves that are this close add up. */
  private static final double OVERLAP = 3;

  private final Scene scene;
  private final Water water;
  private final double picture;
  private final double[] places;
  private final Water.Section present;

  /**
   * Whether the wave is added to the running water, and not to the start. It must be where
   * soliton(…) finds no still water, as behind a dam.
   */
  private final boolean now;

  private TankSolitons(SolitonPlacement placement) {
    scene = placement.scene();
    water = WaterPlot.waterOf(scene);
    picture = placement.axes().y().lengthAt(water.level());
    places = scene.problem().domain().x().cover(PLACES);
    present = water.section(scene.frame(), places);
    boolean sea = false;
    for (int i = 0; i < PLACES && !sea; i++) {
      sea = water.bed().at(places[i], 0, scene.problem().start()) < water.level();
    }
    now = scene.isLive() || !sea;
  }

  /**
   * A hump as far above the level as the tap is from it, in the nearest water that has room for
   * one.
   */
  private Term nearest(Term tapped) {
    double least = LEAST_SHARE * picture;
    double x = tapped.x();
    if (room(new double[] {x})[0] < least) {
      double[] room = room(places);
      double distance = Double.POSITIVE_INFINITY;
      for (int i = 0; i < PLACES; i++) {
        if (room[i] >= least && Math.abs(places[i] - tapped.x()) < distance) {
          distance = Math.abs(places[i] - tapped.x());
          x = Rounding.snapped(places[i], Rounding.step(scene.shownX()));
        }
      }
    }
    double above = tapped.height() - (now ? water.restLevel() - water.level() : 0);
    double wanted = Math.max(least, above > 0 ? above : Math.min(-above, MOST_SHARE * picture));
    double height = Math.max(0, Math.min(wanted, room(new double[] {x})[0]));
    return new Term(Numbers.rounded(height, 3), x, 0);
  }

  /** The tallest wave for each place. Running water has less room near a crest. */
  private double[] room(double[] xs) {
    double[] room = new double[xs.length];
    Water.Section here = water.section(scene.frame(), xs);
    for (int i = 0; i < xs.length; i++) {
      double depth = Math.min(here.surface()[i], water.restLevel()) - here.bed()[i];
      room[i] =
          now
              ? TALLEST * depth - crestNear(xs[i], OVERLAP * depth)
              : TALLEST * (water.level() - water.bed().at(xs[i], 0, scene.problem().start()));
    }
    return room;
  }

  private double crestNear(double x, double reach) {
    double crest = 0;
    for (int i = 0; i < PLACES; i++) {
      if (Math.abs(places[i] - x) <= reach && present.bed()[i] < water.restLevel()) {
        crest = Math.max(crest, present.surface()[i] - water.restLevel());
      }
    }
    return crest;
  }
}
