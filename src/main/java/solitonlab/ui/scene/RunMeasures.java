package solitonlab.ui.scene;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.Crest;
import solitonlab.grid.Axis;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.ui.state.History;

/** What several plots need to know about a run, worked out once for each of its frames. */
public final class RunMeasures {
  /** A wave that blows up must not flatten its own beginning in every plot. */
  private static final double MOST_GROWTH = 4;

  private static final double NEARLY = 0.985;

  private final Supplier<History> source;
  private final CrestTracks tracks = new CrestTracks();
  private Interval[] ranges = new Interval[0];
  private Interval startRange = new Interval(0, 0);
  private double highestY;
  private double forgottenAt;
  private @Nullable Frame start;
  private int generation;
  private @Nullable Problem problem;
  private @Nullable Depiction depiction;

  private @Nullable Frame crestsOf;
  private List<Crest> crests = List.of();
  private double measuredUntil = Double.NEGATIVE_INFINITY;

  public RunMeasures(Supplier<History> source) {
    this.source = source;
  }

  History history() {
    return source.get();
  }

  Depiction depiction() {
    return Objects.requireNonNull(depiction);
  }

  private Problem problem() {
    return Objects.requireNonNull(problem);
  }

  public CrestTracks tracks() {
    return tracks;
  }

  /** Takes in the frames that have arrived, or else the one that stands in for them. */
  public void update(Problem current, Depiction picture, Frame shown) {
    problem = current;
    depiction = picture;

    History history = history();
    if (history.isEmpty()) {
      begin(shown);
      return;
    }
    if (generation != history.generation() || !Double.isFinite(measuredUntil)) {
      generation = history.generation();
      begin(history.first());
    }
    forgetOldWaves(history, shown);
    measuredUntil = Math.min(measuredUntil, history.settled());
    for (int i = history.size() - 1; i >= 0 && history.get(i).time() > measuredUntil; i--) {
      for (int field = 0; field < ranges.length; field++) {
        ranges[field] = ranges[field].union(Interval.spanning(history.get(i).fields()[field]));
      }
    }
    // Frames that are not settled may be replaced, and so are measured again.
    measuredUntil =
        Math.max(history.first().time(), Math.min(history.last().time(), history.settled()));
  }

  /**
   * The tallest crests of the first field in a frame. The last answer is kept, for a pointer asks
   * often.
   */
  public List<Crest> crests(Frame frame) {
    if (!frame.equals(crestsOf)) {
      crestsOf = frame;
      crests = CrestTracks.tallest(problem().model(), frame, 0);
    }
    return crests;
  }

  /** The y of the highest node at the start. */
  double highestY() {
    return highestY;
  }

  /** The first frame, which is kept even when an endless run's history drops it. */
  public Frame start() {
    return Objects.requireNonNull(start);
  }

  /** The values of the wave at the start. */
  public Interval startRange() {
    return startRange;
  }

  /** The values that one field takes in the run, short of a blow-up. */
  public Interval range(int field) {
    return field < problem().waveCount() ? limited(ranges[field], startRange) : ranges[field];
  }

  /** The values that an axis should hold for this frame and for the rest of the run. */
  Interval rangeAround(Frame frame) {
    Interval now = startRange.union(rangeOf(frame));
    Interval all = now;
    for (int field = 0; field < problem().waveCount(); field++) {
      all = all.union(ranges[field]);
    }
    return limited(all, now);
  }

  /** In play, one tall splash must not flatten the picture for ever: only the last span counts. */
  private void forgetOldWaves(History history, Frame shown) {
    if (!history.changes().isEmpty()
        && Math.abs(shown.time() - forgottenAt) > history.horizon() / 4) {
      forgottenAt = shown.time();
      measuredUntil = shown.time() - history.horizon();
      for (int field = 0; field < ranges.length; field++) {
        ranges[field] = Interval.spanning(start().fields()[field]);
      }
    }
  }

  private void begin(Frame first) {
    forgottenAt = first.time();
    measuredUntil = Double.NEGATIVE_INFINITY;
    start = first;
    startRange = rangeOf(first);
    ranges = new Interval[first.fields().length];
    for (int field = 0; field < ranges.length; field++) {
      ranges[field] = Interval.spanning(first.fields()[field]);
    }
    highestY = highestY(first);
  }

  /** Among rows that are about equally high, as on a ridge, the one nearest the middle. */
  private static double highestY(Frame frame) {
    Axis y = frame.grid().y();
    if (y == null) {
      return 0;
    }
    double[] values = frame.fields()[0];
    double high = NEARLY * Interval.spanning(values).magnitude();
    double middle = y.side().from() + y.side().length() / 2;
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      double place = Math.abs(values[i]) >= high ? y.node(i / frame.grid().x().size()) : best;
      best = Math.abs(place - middle) < Math.abs(best - middle) ? place : best;
    }
    return best;
  }

  private Interval rangeOf(Frame frame) {
    Interval range = Interval.spanning(frame.fields()[0]);
    for (int field = 1; field < problem().waveCount(); field++) {
      range = range.union(Interval.spanning(frame.fields()[field]));
    }
    return range;
  }

  private Interval limited(Interval range, Interval yardstick) {
    double most =
        depiction().mayRunAway().test(problem()) && history().changes().isEmpty()
            ? MOST_GROWTH * yardstick.magnitude()
            : Double.POSITIVE_INFINITY;
    return new Interval(Math.max(-most, range.from()), Math.min(most, range.to()));
  }
}
