package solitonlab.kdv.pulse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Expression;
import solitonlab.formula.Landmarks;
import solitonlab.grid.Grid;
import solitonlab.grid.Profile;
import solitonlab.kdv.equation.Source;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** What a source's pulses will ask of a run, found before it starts. */
public final class PulseSurvey {
  /** Of the landmarks that only a search finds, the first few stand for the rest. */
  private static final int FIRST_LANDMARKS = 8;

  private static final int MOST_SHAPES = 16;

  /**
   * A typical step, as a share of the run. A pulse that is sudden for it may fall between the
   * moments of {@link Source#shapes}.
   */
  private static final double STEP = 1.0 / 128;

  /** A pulse briefer than this share of t is lost in the rounding of t. */
  private static final double BRIEFEST = 1e-11;

  /** How far an endless run is searched. */
  private static final double LONG_TIME = 1000;

  private final Source source;
  private final Problem problem;
  private final Pulses pulses;
  private final double span;
  private final boolean crowded;

  /** The times of landmarks, and those just before and after them. */
  private final List<Double> moments = new ArrayList<>();

  private PulseSurvey(Source source, Problem problem) {
    this.source = source;
    this.problem = problem;
    span = Source.spanOf(problem);
    Grid grid = Grid.sampling(problem.domain(), problem.domain().isPlane() ? 32 : 512);
    pulses = new Pulses(source, problem, grid, problem.initialValues(grid));
    for (Expression formula : source.formulas()) {
      moments.addAll(Landmarks.of(formula, "t"));
    }
    double end = Double.isFinite(problem.end()) ? problem.end() : problem.start() + LONG_TIME;
    List<Interval> found = pulses.landmarks(problem.start() - BRIEFEST * span, end);
    crowded = found == null;
    for (int i = 0; found != null && i < Math.min(found.size(), FIRST_LANDMARKS); i++) {
      moments.addAll(List.of(found.get(i).from(), found.get(i).to()));
    }
    moments.removeIf(time -> time < problem.start() - BRIEFEST * span || time > problem.end());
  }

  /** The source's shapes in space, at a few moments of the run and at the height of its pulses. */
  public static List<Profile> shapes(Source source, Problem problem) {
    List<Profile> shapes = source.shapes(problem);
    if (Pulses.arePossibleIn(source) && (source.dependsOn("x") || source.dependsOn("y"))) {
      shapes.addAll(new PulseSurvey(source, problem).peaks());
    }
    return shapes;
  }

  /** Why the steps cannot follow the source; null if they can. */
  public static @Nullable Message flaw(Source source, Problem problem) {
    return Pulses.arePossibleIn(source) ? new PulseSurvey(source, problem).flaw() : null;
  }

  private @Nullable Message flaw() {
    if (crowded) {
      return Message.of("warning.crowdedSource");
    }
    for (double time : moments) {
      double gap = BRIEFEST * Math.max(Math.abs(time), STEP * span);
      for (SourceSignal signal : pulses.sources()) {
        if (signal.size(time) > 2 * (signal.size(time - gap) + signal.size(time + gap))) {
          return Message.of("warning.instantSource", Numbers.significant(time, 4));
        }
      }
    }
    return null;
  }

  private List<Profile> peaks() {
    List<Profile> shapes = new ArrayList<>();
    double step = STEP * span;
    double covered = Double.NEGATIVE_INFINITY;
    moments.sort(Double::compare);
    for (double moment : moments) {
      if (moment >= covered && shapes.size() < MOST_SHAPES) {
        covered = moment + step / 2;
        List<Interval> parts = pulses.partsOf(Math.max(problem.start(), moment - step / 2), step);
        for (int field = 0; !parts.isEmpty() && field < source.formulas().size(); field++) {
          Profile formula = source.onStart(field, problem);
          double peak = strongest(pulses.sources().get(field), parts);
          shapes.add((x, y, t) -> formula.at(x, y, peak));
        }
      }
    }
    return shapes;
  }

  /** The middle of the part in which a signal is largest. */
  private static double strongest(SourceSignal signal, List<Interval> parts) {
    double strongest = 0;
    double largest = -1;
    for (Interval part : parts) {
      double middle = (part.from() + part.to()) / 2;
      double size = signal.size(middle);
      if (size > largest) {
        strongest = middle;
        largest = size;
      }
    }
    return strongest;
  }
}
