package solitonlab.ui.scene;

import java.util.List;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.importing.Points;
import solitonlab.text.Numbers;

/**
 * A measured record of the surface over time, to be laid over a gauge.
 *
 * @param gauge counted from 0
 * @param points as they are drawn, after the shift in time and the lift
 */
public record GaugeRecord(int gauge, Points points) {
  /** So many points show some fifty waves, and fit in a link. */
  public static final int MOST_POINTS = 1500;

  public static GaugeRecord of(ViewSettings view) {
    Points points = new Points(view.record().x().clone(), view.record().u().clone());
    for (int i = 0; i < points.size(); i++) {
      points.x()[i] += view.number(ViewKey.SHIFT, 0, 0);
      points.u()[i] += view.number(ViewKey.LIFT, 0, 0);
    }
    int gauge = (int) Math.min(view.gauges().size(), view.number(ViewKey.RECORD_GAUGE, 0, 1));
    return new GaugeRecord(Math.max(0, gauge - 1), points);
  }

  /**
   * The scenario with this record in place of any other. A record that never comes near 0 was
   * measured from the bed, so its mean becomes the still level.
   */
  public static Scenario laidOver(Scenario scenario, Points record) {
    Interval heights = Interval.spanning(record.u());
    double mean = 0;
    for (double height : record.u()) {
      mean += height / record.size();
    }
    boolean fromBed = heights.from() > heights.length() / 4;
    return scenario
        .with(ViewKey.RECORD.key(), record.thinned(MOST_POINTS).text())
        .with(ViewKey.LIFT.key(), fromBed ? Numbers.significant(-mean, 4) : "")
        .with(ViewKey.TAB.key(), "probe");
  }

  public static Scenario removedFrom(Scenario scenario) {
    Scenario bare = scenario;
    for (ViewKey key : List.of(ViewKey.RECORD, ViewKey.RECORD_GAUGE, ViewKey.SHIFT, ViewKey.LIFT)) {
      bare = bare.without(key.key());
    }
    return bare;
  }
}
