package solitonlab.ui.measure;

import java.util.ArrayList;
import java.util.List;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.CrestWidth;
import solitonlab.model.Units;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.text.Numbers;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.model.ReadOuts;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.scene.CrestTracks;
import solitonlab.ui.scene.Protractor;
import solitonlab.ui.scene.Ruler;
import solitonlab.ui.scene.Scene;

/** Turns what is on the screen into rows for the student's table. */
final class Readings {
  private static final int MOST_CRESTS = 8;

  /** A place is given to this many digits of the picture's width, so that noise reads as 0. */
  private static final int PLACE_DIGITS = 3;

  private Readings() {}

  /** A row for each crest in view, tallest first. */
  static List<Observation> crests(Scene scene, ModelView view) {
    List<Observation> rows = new ArrayList<>();
    for (CrestTracks.Measured measured : scene.measures().tracks().notable(scene.unhurried())) {
      Crest crest = measured.crest();
      double drawn = scene.drawnAt(crest.x());
      boolean inView = scene.shownX().contains(drawn);
      if (inView && rows.size() < MOST_CRESTS) {
        Observation row = crest(scene, crest).with(Quantity.SPEED, measured.speed());
        rows.add(view instanceof ReadOuts own ? own.atCrest(scene, crest, row) : row);
      }
    }
    return rows;
  }

  /**
   * The readings of the ruler, the protractor and the stopwatch, which may be NaN, and the speed
   * that they make.
   */
  static List<Observation> instruments(Scene scene, double duration) {
    Ruler ruler = Ruler.of(scene.view());
    double distance = ruler == null ? Double.NaN : ruler.distance(scene);
    double rise = ruler == null ? 0 : ruler.rise(scene);
    Protractor protractor = Protractor.of(scene);
    Observation row =
        blank(scene)
            .with(Quantity.DISTANCE, distance)
            .with(Quantity.DURATION, duration)
            .with(Quantity.SPEED, distance / duration)
            .with(Quantity.HEIGHT, rise == 0 ? Double.NaN : rise);
    List<Protractor.Arc> arcs = protractor == null ? List.of() : protractor.arcs();
    if (arcs.size() == 1) {
      row = row.with(Quantity.ANGLE, arcs.get(0).degrees());
    } else if (arcs.size() == 2) {
      row =
          row.with(Quantity.INCIDENCE, arcs.get(0).degrees())
              .with(Quantity.REFRACTION, arcs.get(1).degrees());
    }
    return row.measured().isEmpty() ? List.of() : List.of(row);
  }

  private static Observation crest(Scene scene, Crest crest) {
    double time = scene.frame().time();
    return blank(scene)
        .with(Quantity.TIME, time)
        .with(
            Quantity.PLACE,
            Numbers.parse(
                Numbers.fixed(
                    crest.x(),
                    Math.max(0, PLACE_DIGITS - Decimals.exponent(scene.shownX().length())))))
        .with(Quantity.HEIGHT, crest.height())
        .with(
            Quantity.WIDTH,
            scene.isMap()
                ? Double.NaN
                : CrestWidth.of(scene.frame(), scene.field(), crest).length());
  }

  private static Observation blank(Scene scene) {
    return Observation.blank(!scene.units().equals(Units.NONE));
  }
}
