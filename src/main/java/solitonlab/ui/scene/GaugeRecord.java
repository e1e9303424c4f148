package solitonlab.ui.scene;

import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.importing.Points;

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

  /** The scenario whose record stays with its gauge when the one with this index is taken out. */
  public static Scenario beforeRemoving(int index, Scenario scenario) {
    ViewSettings view = new ViewSettings(scenario);
    int own = of(view).gauge();
    boolean movesUp = index < own || (index == own && own > 0 && own == view.gauges().size() - 1);
    return movesUp ? scenario.with(ViewKey.RECORD_GAUGE.key(), "" + own) : scenario;
  }

  public static Scenario removedFrom(Scenario scenario) {
    Scenario bare = scenario;
    for (ViewKey key : List.of(ViewKey.RECORD, ViewKey.RECORD_GAUGE, ViewKey.SHIFT, ViewKey.LIFT)) {
      bare = bare.without(key.key());
    }
    return bare;
  }
}
