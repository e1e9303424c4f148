package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import solitonlab.solver.Meter;
import solitonlab.worker.protocol.SeriesRows;

/**
 * What is recorded of the run on screen. An endless run records a new meter from then on. A finite
 * run is already computed, so it is run again to record the new meter.
 */
final class RunMeters {
  private final History history;
  private final SeriesRecorder recorder;

  /** Those that the run's own worker records, and those of the repeat. */
  private List<Meter> own = List.of();

  private List<Meter> repeated = List.of();

  RunMeters(History history, SeriesRecorder recorder) {
    this.history = history;
    this.recorder = recorder;
  }

  List<Meter> own() {
    return own;
  }

  boolean isRepeating() {
    return recorder.isBusy();
  }

  void start(List<Meter> meters) {
    recorder.cancel();
    own = meters;
    repeated = List.of();
  }

  /** For an endless run. Returns whether its worker must be told. */
  boolean replace(List<Meter> meters) {
    boolean news = !meters.equals(own);
    own = meters;
    history.keepSeries(own);
    return news;
  }

  /** For a finite run. New gauges take the place of the old ones. */
  void add(Meter meter) {
    if (!own.contains(meter) && !repeated.contains(meter)) {
      own = without(own, meter);
      repeated = without(repeated, meter);
      repeated.add(meter);
      List<Meter> all = new ArrayList<>(own);
      all.addAll(repeated);
      history.keepSeries(all);
      repeat();
    }
  }

  /** To be called when the run has been changed, or its series have been lost. */
  void repeat() {
    recorder.cancel();
    if (!repeated.isEmpty()) {
      recorder.record(history, history.changes().plan(), repeated);
    }
  }

  void hear(List<SeriesRows> series) {
    for (SeriesRows rows : series) {
      if (own.contains(rows.meter())) {
        history.add(rows);
      }
    }
  }

  private static List<Meter> without(List<Meter> meters, Meter rival) {
    List<Meter> rest = new ArrayList<>(meters);
    rest.removeIf(meter -> meter.isGauges() == rival.isGauges());
    return rest;
  }
}
