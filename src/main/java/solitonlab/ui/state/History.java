package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import solitonlab.model.Frame;
import solitonlab.solver.Meter;
import solitonlab.worker.protocol.SeriesRows;

/**
 * The frames and series of the current run, in order of time and within a fixed budget. The worker
 * spaces the frames so that one span fits; an endless run forgets its oldest.
 */
public final class History {
  /** 134 MB of doubles. */
  public static final int MAX_NUMBERS = 16 * 1024 * 1024;

  static final int MAX_FRAMES = 2400;

  /** This many rows of the gauges outlast their frames: a sea's statistics need many waves. */
  private static final int GAUGE_ROWS = 12_000;

  private final List<Frame> frames = new ArrayList<>();
  private final List<Frame> aside = new ArrayList<>();
  private final Map<Meter, List<double[]>> series = new HashMap<>();
  private final ChangeLog changes = new ChangeLog();
  private DoubleFunction<Map<String, Double>> resultGaps = time -> Map.of();
  private double settled = Double.POSITIVE_INFINITY;
  private int edition;
  private int numbers;
  private int dropped;
  private int generation;
  private double horizon = 1;
  private boolean complete;

  public int size() {
    return frames.size();
  }

  public boolean isEmpty() {
    return frames.isEmpty();
  }

  public Frame get(int index) {
    return frames.get(index);
  }

  /** A copy of the list. */
  public List<Frame> frames() {
    return new ArrayList<>(frames);
  }

  public Frame first() {
    return get(0);
  }

  public Frame last() {
    return get(size() - 1);
  }

  /** The index of the last frame at or before the time, or 0 if there is none. */
  public int indexAt(double time) {
    int low = 0;
    int high = size() - 1;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (get(middle).time() <= time) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  public Frame at(double time) {
    return get(indexAt(time));
  }

  /** Whether no more frames will come: the run has ended, or failed. */
  public boolean isComplete() {
    return complete;
  }

  /** The run's span or, if it is endless, its natural time scale. */
  public double horizon() {
    return horizon;
  }

  /** Changes whenever the history is emptied. */
  public int generation() {
    return generation;
  }

  /** How many frames have been forgotten since it was last emptied. */
  public int dropped() {
    return dropped;
  }

  /** Changes whenever it is emptied, or frames that were {@link #settled} are to be replaced. */
  public int edition() {
    return edition;
  }

  /**
   * Frames after this time are likely to be replaced. Work on them that is costly to undo should
   * wait. It is infinite until the run is first changed, and once it is complete.
   */
  public double settled() {
    return complete ? Double.POSITIVE_INFINITY : settled;
  }

  public ChangeLog changes() {
    return changes;
  }

  /** A meter's rows, as far as the run has recorded them. */
  public List<double[]> series(Meter meter) {
    return series.getOrDefault(meter, List.of());
  }

  /** Adds rows, and replaces any old ones from the time of the first new row on. */
  public void add(SeriesRows recorded) {
    if (recorded.rows().length > 0) {
      List<double[]> rows = series.computeIfAbsent(recorded.meter(), meter -> new ArrayList<>());
      cut(rows, recorded.rows()[0][0]);
      rows.addAll(Arrays.asList(recorded.rows()));
      int forgotten = 0;
      int spared = recorded.meter().isGauges() ? GAUGE_ROWS : 0;
      while (dropped > 0
          && !isEmpty()
          && forgotten < rows.size() - spared
          && rows.get(forgotten)[0] < first().time()) {
        forgotten++;
      }
      rows.subList(0, forgotten).clear();
    }
  }

  public void keepSeries(List<Meter> meters) {
    series.keySet().retainAll(meters);
  }

  /** Adds a frame, and drops any old frames and rows from its time on. */
  public void add(Frame frame) {
    if (!isEmpty() && frame.time() <= last().time()) {
      series.values().forEach(rows -> cut(rows, frame.time()));
    }
    while (!isEmpty() && frame.time() <= last().time()) {
      numbers -= numbersBeyond(frames.remove(size() - 1), size() - 1);
    }
    numbers += numbersBeyond(frame, size() - 1);
    frames.add(frame);
    while (size() > MAX_FRAMES || numbers > MAX_NUMBERS) {
      forgetFirst();
    }
  }

  /** Keeps the frame that stands for this time, and the later ones. */
  public void forgetBefore(double time) {
    while (size() > 1 && get(1).time() <= time) {
      forgetFirst();
    }
  }

  /** How far a named result at a time may be off, as far as the check of the run knows; else 0. */
  public double resultGap(String name, double time) {
    return resultGaps.apply(time).getOrDefault(name, 0.0);
  }

  public void takeResultGapsFrom(DoubleFunction<Map<String, Double>> check) {
    resultGaps = check;
  }

  public void setHorizon(double span) {
    horizon = span;
  }

  public void complete() {
    complete = true;
  }

  public void clear() {
    frames.clear();
    aside.clear();
    series.clear();
    settled = Double.POSITIVE_INFINITY;
    edition++;
    numbers = 0;
    dropped = 0;
    complete = false;
    generation++;
  }

  /** The frames from this time on are about to be replaced. */
  void reopen(double time) {
    if (time <= settled()) {
      edition++;
      settled = Double.NEGATIVE_INFINITY;
    }
    complete = false;
    settleBefore(time);
  }

  /** No change is expected before the frame at this time. */
  void settleBefore(double time) {
    if (indexAt(time) > 0) {
      settled = Math.max(settled, get(indexAt(time) - 1).time());
    }
  }

  /** Makes the history look empty until {@link #takeBack}. */
  void setAside() {
    aside.addAll(frames);
    frames.clear();
    generation++;
    edition++;
  }

  void takeBack() {
    frames.addAll(aside);
    aside.clear();
    generation++;
    edition++;
  }

  private void forgetFirst() {
    numbers -= numbersBeyond(frames.remove(0), 0);
    dropped++;
  }

  private static void cut(List<double[]> rows, double time) {
    while (!rows.isEmpty() && rows.get(rows.size() - 1)[0] >= time) {
      rows.remove(rows.size() - 1);
    }
  }

  /** Counts a frame's numbers, but for the arrays that it shares with the frame at this index. */
  private int numbersBeyond(Frame frame, int neighbour) {
    int count = 0;
    for (int field = 0; field < frame.fields().length; field++) {
      double[] values = frame.fields()[field];
      boolean shared =
          neighbour >= 0 && neighbour < size() && get(neighbour).fields()[field] == values;
      count += shared ? 0 : values.length;
    }
    return count;
  }
}
