package solitonlab.scenario.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.GaugeLog;
import solitonlab.analysis.measure.Harmonics;
import solitonlab.model.Frame;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.text.Message;

/** The published figures of the laboratory presets. */
public final class Measurements {
  private static final double DINGEMANS_PERIOD = 2.857;
  private static final double[] DINGEMANS_GAUGES = {3.04, 9.44, 20.04, 26.04, 30.44, 37.04};

  /** The places of the bed and of the map of heights among a basin's fields. */
  private static final int BASIN_BED = 1;

  private static final int BASIN_HEIGHT = 2;

  /** Run-up is read within 4° of a direction, where the water was deeper than 0.2 mm. */
  private static final double SECTOR = 0.07;

  private static final double FILM = 2e-4;

  private static final Map<String, Measurement> BY_PRESET =
      Map.of(
          "beach",
          runup(0.156, 0.286),
          "breaker",
          runup(0.551, 0.156),
          "favre",
          favre(),
          "dingemans",
          dingemans(),
          "briggs",
          briggs(),
          "berkhoff",
          berkhoff());

  private Measurements() {}

  /** Null unless the scenario is a laboratory preset, run for its own time. */
  public static @Nullable Measurement of(Scenario scenario) {
    Preset preset = Presets.describing(scenario);
    return preset == null || !preset.scenario().get("t").equals(scenario.get("t"))
        ? null
        : BY_PRESET.get(preset.name());
  }

  /** Synolakis gives the run-up in depths. */
  private static Measurement runup(double published, double depth) {
    Measurement.Meter meter =
        (problem, frames) -> {
          Water.Runup runup =
              Objects.requireNonNull(Water.in(problem.model()))
                  .runup(frames.get(frames.size() - 1));
          return new double[] {runup == null ? 0 : runup.height() / depth};
        };
    return new Measurement(
        "laboratory.synolakis",
        List.of(Message.of("laboratory.inDepths")),
        List.of(new Measurement.Row("laboratory.runup", 3, new double[] {published}, meter)));
  }

  /** The preset's flume is 0.1 m deep. */
  private static Measurement favre() {
    Measurement.Meter meter =
        (problem, frames) ->
            new double[] {Interval.spanning(frames.get(frames.size() - 1).fields()[0]).to() / 0.1};
    return new Measurement(
        "laboratory.favre",
        List.of(Message.of("laboratory.inDepths")),
        List.of(new Measurement.Row("laboratory.crest", 3, new double[] {0.462}, meter)));
  }

  private static Measurement dingemans() {
    List<Message> columns = new ArrayList<>();
    for (int i = 1; i <= DINGEMANS_GAUGES.length; i++) {
      columns.add(Message.of("laboratory.gauge", "" + i));
    }
    return new Measurement(
        "laboratory.dingemans",
        columns,
        List.of(
            harmonic("laboratory.first", 1, 21.4, 19.3, 25.0, 18.5, 12.1, 12.1),
            harmonic("laboratory.second", 2, 1.1, 0.7, 3.6, 12.9, 19.2, 14.9),
            harmonic("laboratory.third", 3, 0.3, 0.3, 0.7, 11.6, 8.4, 10.7)));
  }

  /** In centimetres, at the island's front, side and lee. */
  private static Measurement briggs() {
    Measurement.Meter crests =
        (problem, frames) -> {
          GaugeLog log =
              new GaugeLog(problem, new double[] {-2.6, 0, 2.6}, new double[] {0, 2.58, 0});
          frames.forEach(frame -> log.add(problem, frame));
          double[][] records = log.records();
          double[] highest = new double[records.length];
          Arrays.setAll(highest, gauge -> 100 * Interval.spanning(records[gauge]).to());
          return highest;
        };
    Measurement.Meter runup =
        (problem, frames) -> {
          Frame last = frames.get(frames.size() - 1);
          return new double[] {
            100 * reached(last, -1, 0), 100 * reached(last, 0, 1), 100 * reached(last, 1, 0)
          };
        };
    return new Measurement(
        "laboratory.briggs",
        List.of(
            Message.of("laboratory.front"),
            Message.of("laboratory.side"),
            Message.of("laboratory.lee")),
        List.of(
            new Measurement.Row(
                "laboratory.shoreCrest", 2, new double[] {4.07, 3.60, 3.91}, crests),
            new Measurement.Row("laboratory.runup", 2, new double[] {7.35, 5.34, 8.61}, runup)));
  }

  /**
   * The highest water on land in a direction from the origin. On land a wave's height is its depth.
   */
  private static double reached(Frame frame, double right, double up) {
    double[] xs = frame.grid().x().nodes();
    double[] ys = Objects.requireNonNull(frame.grid().y()).nodes();
    double highest = 0;
    for (int i = 0; i < frame.grid().size(); i++) {
      double x = xs[i % xs.length];
      double y = ys[i / xs.length];
      double bed = frame.fields()[BASIN_BED][i];
      double depth = frame.fields()[BASIN_HEIGHT][i];
      if (bed > 0 && depth > FILM && Math.abs(up * x - right * y) < SECTOR * (right * x + up * y)) {
        highest = Math.max(highest, bed + depth);
      }
    }
    return highest;
  }

  /** The focus lies on the line x = 5, within a metre of the axis. */
  private static Measurement berkhoff() {
    Measurement.Meter focus =
        (problem, frames) -> {
          double highest = 0;
          for (double y : new Interval(-1, 1).evenPlaces(40)) {
            highest =
                Math.max(
                    highest,
                    problem
                        .model()
                        .readout()
                        .curve(frames.get(frames.size() - 1), BASIN_HEIGHT, y)
                        .value(5));
          }
          return new double[] {highest / 0.0464};
        };
    return new Measurement(
        "laboratory.berkhoff",
        List.of(Message.of("laboratory.overIncoming")),
        List.of(new Measurement.Row("laboratory.focus", 2, new double[] {2.19}, focus)));
  }

  private static Measurement.Row harmonic(String labelId, int harmonic, double... millimetres) {
    Measurement.Meter meter =
        (problem, frames) -> {
          GaugeLog log = new GaugeLog(problem, DINGEMANS_GAUGES);
          frames
              .subList(frames.size() * 3 / 4, frames.size())
              .forEach(frame -> log.add(problem, frame));
          double[][] records = log.records();
          double[] amplitudes = new double[records.length];
          for (int i = 0; i < records.length; i++) {
            amplitudes[i] =
                1000 * Harmonics.amplitude(log.times(), records[i], DINGEMANS_PERIOD, 3, harmonic);
          }
          return amplitudes;
        };
    return new Measurement.Row(labelId, 1, millimetres, meter);
  }
}
