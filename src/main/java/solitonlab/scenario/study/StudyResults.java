package solitonlab.scenario.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.Errors;
import solitonlab.model.Diagnosis;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.Norm;
import solitonlab.model.Problem;
import solitonlab.model.RateTheory;
import solitonlab.model.Warning;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.study.StudyReport.Block;
import solitonlab.scenario.study.StudyReport.Row;
import solitonlab.scenario.study.StudyReport.State;
import solitonlab.scenario.study.StudyReport.Truth;
import solitonlab.text.Message;

/** Collects a study's runs as they end, and measures their errors. */
public final class StudyResults {
  /** The outcome of one rung. */
  private static final class Outcome {
    private @Nullable Problem problem;
    private @Nullable Frame last;
    private @Nullable Message failure;
    private boolean coarse;
    private double seconds;
    private double exactError = Double.NaN;
  }

  private final List<RefinementSeries> ladders;
  private final StudyChoice choice;
  private final Outcome[][] outcomes;
  private final double[] expectedRates;
  private Truth truth;
  private Norm norm = Norm.MAXIMUM;

  public StudyResults(List<RefinementSeries> ladders, StudyChoice choice) {
    this.ladders = ladders;
    this.choice = choice;
    truth = choice.table() > 0 || choice.wantsExact() ? Truth.EXACT : Truth.FINEST;
    expectedRates = new double[ladders.size()];
    Arrays.fill(expectedRates, Double.NaN);
    outcomes = new Outcome[ladders.size()][];
    for (int ladder = 0; ladder < outcomes.length; ladder++) {
      outcomes[ladder] = new Outcome[ladders.get(ladder).rungs().size()];
      for (int level = 0; level < outcomes[ladder].length; level++) {
        outcomes[ladder][level] = new Outcome();
      }
    }
  }

  public void add(int ladder, int level, Setup setup, Frame last, double seconds) {
    Outcome outcome = outcomes[ladder][level];
    outcome.problem = setup.problem();
    outcome.last = last;
    outcome.seconds = seconds;
    Discretization run = setup.discretization();
    norm = setup.problem().model().errorMeasure().norm();
    List<Warning> warnings = new ArrayList<>(Diagnosis.of(run).warnings(last));
    if (choice.table() == 0) {
      warnings.addAll(Diagnosis.of(run).warnings(run.frame(run.start(last.grid()))));
      outcome.coarse = Warning.anyOf(Warning.Kind.COARSE, warnings);
      // No order holds at a shock.
      boolean shock = Warning.anyOf(Warning.Kind.SHOCK, warnings);
      expectedRates[ladder] =
          shock ? Double.NaN : RateTheory.of(run).expectedRate(choice.refinesStep());
    }
    if (truth == Truth.EXACT) {
      outcome.exactError = Errors.against(setup.problem(), last);
      if (Warning.spoilExact(warnings)) {
        truth = Truth.WRAPPED;
      }
    }
  }

  public void fail(int ladder, int level, Message reason) {
    outcomes[ladder][level].failure = reason;
  }

  public StudyReport report() {
    // In a study of the step each method keeps its own mesh, whose error then cancels.
    boolean own = choice.refinesStep();
    Outcome common = truth == Truth.EXACT || own ? null : mostSettled();
    List<Block> blocks = new ArrayList<>();
    for (int ladder = 0; ladder < outcomes.length; ladder++) {
      blocks.add(block(ladder, truth != Truth.EXACT && own ? finest(ladder, 0) : common));
    }
    return new StudyReport(own, truth, norm, blocks);
  }

  private Block block(int index, @Nullable Outcome reference) {
    RefinementSeries ladder = ladders.get(index);
    List<Row> rows = new ArrayList<>();
    Message failure = null;
    for (int level = 0; level < outcomes[index].length; level++) {
      Outcome outcome = outcomes[index][level];
      RefinementSeries.Rung rung = ladder.rungs().get(level);
      Frame last = outcome.last;
      failure = failure == null ? outcome.failure : failure;
      State state =
          outcome.failure != null
              ? State.FAILED
              : last == null
                  ? State.WAITING
                  : outcome.equals(reference) ? State.REFERENCE : State.DONE;
      double error =
          state != State.DONE
              ? Double.NaN
              : truth == Truth.EXACT ? outcome.exactError : gap(outcome, reference);
      // The paper counts the periodic node twice.
      int dofs =
          choice.table() > 0
              ? rung.cells() * ladder.solver().degree() + 1
              : last == null ? 0 : last.grid().size();
      rows.add(
          new Row(
              state,
              rung.cells(),
              dofs,
              last == null ? 0 : last.steps(),
              outcome.seconds,
              error,
              rung.published(),
              outcome.coarse));
    }
    return new Block(
        ladder.solver(), ladder.x(), ladder.end(), expectedRates[index], rows, failure);
  }

  /** The finest run of the method whose last two runs agree best. */
  private @Nullable Outcome mostSettled() {
    Outcome best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int ladder = 0; ladder < outcomes.length; ladder++) {
      double gap = gap(finest(ladder, 1), finest(ladder, 0));
      if (gap < least) {
        least = gap;
        best = finest(ladder, 0);
      }
    }
    return best;
  }

  /** The finest finished run, after passing over some. */
  private @Nullable Outcome finest(int ladder, int skipped) {
    int left = skipped;
    for (int level = outcomes[ladder].length - 1; level >= 0; level--) {
      if (outcomes[ladder][level].last != null && left-- == 0) {
        return outcomes[ladder][level];
      }
    }
    return null;
  }

  private static double gap(@Nullable Outcome run, @Nullable Outcome reference) {
    return run == null || run.last == null || reference == null || reference.last == null
        ? Double.NaN
        : Errors.between(Objects.requireNonNull(run.problem), run.last, reference.last);
  }
}
