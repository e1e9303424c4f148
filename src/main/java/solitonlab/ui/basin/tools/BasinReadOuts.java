package solitonlab.ui.basin.tools;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.analysis.measure.SeaState;
import solitonlab.analysis.measure.WaveRecord;
import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.numerics.Interval;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.solver.Meter;
import solitonlab.ui.model.ReadOuts;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.Trace;

/** Reads the wave train at a basin's gauges, for the student's table. */
public final class BasinReadOuts {
  /** A reading covers so many periods, all after the waves of the latest change have arrived. */
  private static final int PERIODS = 4;

  /** Over those periods, each gauge's height may vary by this share of the highest. */
  private static final double STEADY = 0.05;

  private static final int LEAST_READINGS = 8;

  private BasinReadOuts() {}

  public static List<ReadOuts.Instrument> instruments() {
    return List.of(
        new ReadOuts.Instrument("gauges", BasinReadOuts::trains, BasinReadOuts::hasTrains, true));
  }

  private static boolean hasTrains(Scene scene) {
    return scene.problem().model() instanceof BasinModel model
        && Double.isFinite(model.survey().period())
        && !scene.view().gauges().isEmpty();
  }

  /**
   * A row for each gauge in the water, or none while any is unsteady. One on a calm line may have
   * no period.
   */
  static List<Observation> trains(Scene scene) {
    if (!hasTrains(scene)) {
      return List.of();
    }
    BasinModel model = BasinModel.of(scene.problem());
    double period = model.survey().period();
    double now = scene.frame().time();
    double from = now - PERIODS * period;
    double changed = Math.max(scene.problem().start(), scene.history().changes().latest(now));
    List<Probe> gauges = scene.probes();
    List<double[]> readings =
        new Trace()
            .rows(
                scene.history(),
                Probe.meter(gauges),
                scene.problem(),
                new Interval(from, now),
                scene.budget());
    List<Observation> rows = new ArrayList<>();
    double highest = 0;
    double unrest = 0;
    for (int i = 0; i < gauges.size(); i++) {
      Probe gauge = gauges.get(i);
      Basin basin = model.basin();
      double depth = basin.level() - basin.bed().at(gauge.x(), gauge.y(), now);
      if (depth <= 0 || basin.solid().at(gauge.x(), gauge.y(), now) > 0) {
        continue;
      }
      Series line =
          Trace.line(
              readings, Meter.column(scene.problem(), i, 0), y -> y, "", 0, Series.Style.LINE);
      double[] heights = heights(line, from, period);
      if (from < changed + travelTime(model, gauge) || heights.length == 0) {
        return List.of();
      }
      SeaState sea = new WaveRecord(line.xs(), line.ys()).state();
      double measured = sea != null && sea.isRegular() ? sea.period() : Double.NaN;
      double height = sea != null && sea.isRegular() ? sea.height() : heights[PERIODS - 1];
      highest = Math.max(highest, height);
      unrest = Math.max(unrest, Interval.spanning(heights).length());
      rows.add(
          Observation.blank(true)
              .with(Quantity.PLACE, gauge.x())
              .with(Quantity.PLACE_Y, gauge.y())
              .with(Quantity.HEIGHT, height)
              .with(Quantity.PERIOD, measured)
              .with(Quantity.FREQUENCY, 1 / measured)
              .with(Quantity.DEPTH, depth));
    }
    return unrest < STEADY * highest ? rows : List.of();
  }

  /** From crest to trough in each period. None if the readings lie too far apart to show that. */
  private static double[] heights(Series line, double from, double period) {
    double[] heights = new double[PERIODS];
    int first = 0;
    for (int wave = 0; wave < PERIODS; wave++) {
      int end = first;
      while (end < line.xs().length && line.xs()[end] <= from + (wave + 1) * period) {
        end++;
      }
      if (end - first < LEAST_READINGS) {
        return new double[0];
      }
      heights[wave] = Interval.spanning(Arrays.copyOfRange(line.ys(), first, end)).length();
      first = end;
    }
    return heights;
  }

  /** The time that the waves' energy takes to reach a gauge, straight from the furthest source. */
  private static double travelTime(BasinModel model, Probe gauge) {
    Basin basin = model.basin();
    double way = basin.paddle() == null ? 0 : gauge.x() - basin.domain().x().from();
    for (Piece piece : basin.pressure().pieces()) {
      if (piece.kind() == PieceKind.DIPPER) {
        way = Math.max(way, Pose.of(piece).origin().distance(new Place(gauge.x(), gauge.y())));
      }
    }
    return basin
        .physics()
        .travelTime(way, 2 * Math.PI / model.survey().period(), model.survey().depth());
  }
}
