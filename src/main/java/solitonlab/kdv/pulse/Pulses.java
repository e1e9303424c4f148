package solitonlab.kdv.pulse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Algebra;
import solitonlab.formula.Envelopes;
import solitonlab.formula.Expression;
import solitonlab.formula.Expression.Constant;
import solitonlab.formula.LandmarkSearch;
import solitonlab.grid.Grid;
import solitonlab.kdv.equation.Source;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;

/** Where a source changes too suddenly for a step, and the parts in which a step can follow it. */
final class Pulses {
  /**
   * A step is too long once its defect is this share of its impulse: at a jump, or for exp(-t²/w²)
   * with w under 1.4 steps.
   */
  private static final double SUDDEN = 0.2;

  /**
   * The same share for an envelope about four steps wide. Under a narrower envelope the whole
   * source is examined too, since a sine in it may make it sudden.
   */
  private static final double NARROW = 0.002;

  /** How many steps from its landmark a pulse may still be felt. */
  private static final int REACH = 4;

  /** So many landmarks in such a share of the run are too many to follow. */
  private static final int CROWD = 256;

  private static final double CROWDED_SHARE = 1.0 / 64;

  /** A search for more landmarks than this is cut short. */
  private static final int MOST_LANDMARKS = 20_000;

  private final List<Envelope> envelopes = new ArrayList<>();
  private final List<SourceSignal> sources = new ArrayList<>();
  private final double[][] arguments;
  private final double crowdedTime;

  private record Envelope(LandmarkSearch search, SourceSignal signal) {}

  Pulses(Source source, Problem problem, Grid grid, double[][] fields) {
    crowdedTime = CROWDED_SHARE * Source.spanOf(problem);
    arguments = Source.argumentsOn(grid);
    setWave(fields);
    // Landmarks are sought at one place, since a pulse that sweeps the domain passes any place.
    int node = grid.size() * 3 / 8;
    Map<String, Expression> place =
        Map.of(
            "x",
            new Constant(arguments[0][node]),
            "y",
            new Constant(arguments[1][node]),
            "u",
            Algebra.ZERO,
            "v",
            Algebra.ZERO);
    for (Expression formula : source.formulas()) {
      sources.add(new SourceSignal(formula, arguments));
      for (Expression part : Envelopes.of(formula, "t")) {
        envelopes.add(
            new Envelope(new LandmarkSearch(part, "t", place), new SourceSignal(part, arguments)));
      }
    }
  }

  static boolean arePossibleIn(Source source) {
    for (Expression formula : source.formulas()) {
      if (!Envelopes.of(formula, "t").isEmpty()) {
        return true;
      }
    }
    return false;
  }

  void setWave(double[][] fields) {
    Source.setFields(arguments, fields);
  }

  /** Each field's source. */
  List<SourceSignal> sources() {
    return sources;
  }

  /**
   * The landmarks of all envelopes between two times, in order; null if they are too crowded to
   * follow.
   */
  @Nullable List<Interval> landmarks(double from, double to) {
    List<Interval> all = new ArrayList<>();
    for (Envelope envelope : envelopes) {
      List<Interval> own = landmarks(envelope, from, to);
      if (own == null) {
        return null;
      }
      all.addAll(own);
    }
    all.sort((a, b) -> Double.compare(a.from(), b.from()));
    return all;
  }

  private @Nullable List<Interval> landmarks(Envelope envelope, double from, double to) {
    List<Interval> found = new ArrayList<>();
    Interval next = envelope.search().next(from, to);
    while (next != null && found.size() < MOST_LANDMARKS) {
      if (found.size() >= CROWD && next.to() - found.get(found.size() - CROWD).to() < crowdedTime) {
        return null;
      }
      found.add(next);
      next = next.to() < to ? envelope.search().next(next.to(), to) : null;
    }
    return found;
  }

  /**
   * The parts in which to take a step; none if it can be taken whole. The slivers of time that hold
   * a landmark are left out.
   */
  List<Interval> partsOf(double time, double size) {
    double end = time + size;
    List<Interval> landmarks = isNearPulse(time, size) ? landmarks(time - size, end + size) : null;
    if (landmarks == null) {
      return List.of();
    }
    List<Interval> parts = new ArrayList<>();
    double from = time;
    for (Interval landmark : landmarks) {
      addResolved(from, Math.min(end, landmark.from()), parts);
      from = Math.max(from, landmark.to());
    }
    addResolved(from, end, parts);
    return parts;
  }

  private boolean isNearPulse(double time, double size) {
    for (Envelope envelope : envelopes) {
      List<Interval> near = landmarks(envelope, time - REACH * size, time + (1 + REACH) * size);
      for (Interval landmark : near == null ? List.<Interval>of() : near) {
        double suddenness = suddenness(envelope.signal(), landmark, size);
        for (int k = 0; k < sources.size() && suddenness > NARROW && suddenness <= SUDDEN; k++) {
          suddenness = Math.max(suddenness, suddenness(sources.get(k), landmark, size));
        }
        if (suddenness > SUDDEN) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * The largest defect / impulse of a few spans round a landmark. One span is off centre, or the
   * samples would miss an odd function such as tanh.
   */
  private static double suddenness(SourceSignal signal, Interval landmark, double step) {
    double largest = 0;
    for (double time : new double[] {landmark.from(), landmark.to(), landmark.to() + step / 2}) {
      SourceSignal.Sample sample = signal.over(time - step, time + step);
      largest = Math.max(largest, sample.impulse() > 0 ? sample.defect() / sample.impulse() : 0);
    }
    return largest;
  }

  /**
   * Adds a span, cut until one step can follow each part. The envelopes cut it first: a source such
   * as t exp(-t²) vanishes at its landmark, and its samples might miss the pulse.
   */
  private void addResolved(double from, double to, List<Interval> parts) {
    if (from < to) {
      List<Interval> spans = List.of(new Interval(from, to));
      for (Envelope envelope : envelopes) {
        spans = envelope.signal().resolved(spans);
      }
      for (SourceSignal source : sources) {
        spans = source.resolved(spans);
      }
      parts.addAll(spans);
    }
  }
}
