package solitonlab.ui.basin.tools;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.scene.GaugeRecord;
import solitonlab.ui.scene.Protractor;
import solitonlab.ui.scene.Ruler;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;

/**
 * One of the places that a view key lists: a gauge, an end of the ruler, or a point of the
 * protractor.
 *
 * @param step a moved place is written in multiples of it
 */
record Pin(Scenario scenario, ViewKey instrument, List<Place> places, int index, double step)
    implements Movable {

  static List<Pin> all(Scenario scenario, ViewKey instrument, List<Place> places, double step) {
    List<Pin> pins = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      pins.add(new Pin(scenario, instrument, places, i, step));
    }
    return pins;
  }

  /** The scenario with an instrument at these places. */
  static Scenario written(Scenario scenario, ViewKey instrument, List<Place> places) {
    List<String> texts = new ArrayList<>();
    for (Place place : places) {
      String pair = ViewSettings.listed(place.x(), place.y());
      texts.add(instrument == ViewKey.GAUGES ? pair.replace(',', ':') : pair);
    }
    return scenario.with(instrument.key(), String.join(",", texts));
  }

  @Override
  public String key() {
    return instrument.key();
  }

  @Override
  public Place place() {
    return places.get(index);
  }

  @Override
  public int layer() {
    return 0;
  }

  @Override
  public double distance(Place from) {
    return place().distance(from);
  }

  @Override
  public String describe(Scene scene) {
    String number = "" + (index + 1);
    Ruler ruler = Ruler.of(scene.view());
    Protractor protractor = Protractor.of(scene);
    if (instrument == ViewKey.RULER && ruler != null) {
      return located(scene.text("piece.rulerEnd", number, ruler.reading(scene)), scene);
    }
    return located(
        instrument == ViewKey.PROTRACTOR && protractor != null
            ? scene.text("piece.protractorPoint", number, protractor.reading())
            : scene.text("piece.gauge.numbered", number),
        scene);
  }

  /** The protractor's vertex carries its arms. */
  @Override
  public Scenario moved(Place to) {
    double right = Rounding.snapped(to.x(), step) - place().x();
    double up = Rounding.snapped(to.y(), step) - place().y();
    List<Place> next = new ArrayList<>(places);
    for (int i = 0; i < next.size(); i++) {
      if (i == index || (index == 0 && instrument == ViewKey.PROTRACTOR)) {
        next.set(i, new Place(next.get(i).x() + right, next.get(i).y() + up));
      }
    }
    return written(scenario, instrument, next);
  }

  /** The ruler and the protractor go as a whole. */
  @Override
  public Scenario removed() {
    if (instrument != ViewKey.GAUGES || places.size() == 1) {
      return scenario.without(key());
    }
    List<Place> rest = new ArrayList<>(places);
    rest.remove(index);
    return written(GaugeRecord.beforeRemoving(index, scenario), instrument, rest);
  }
}
