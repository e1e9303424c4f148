package solitonlab.ui.water;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Observation;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Leap;

/** Scores each run of a design whose set-up stayed the same until the end of its round. */
public final class Rounds<D extends Design> {
  private static final int MOST_TRIES = 30;

  /** A finished round. If a hand was in the water, the waves were not the usual ones. */
  public record Try(Design design, List<Frame> frames, boolean stirred) {
    public double score() {
      return design.score(frames);
    }

    boolean isOf(Scenario scenario) {
      return design.scenario().solved().equals(scenario.solved());
    }
  }

  /** Where the run on show stands. */
  public enum Phase {
    STORM,
    /** The set-up has changed under way, so this run won't count. */
    EDITED,
    SCORED
  }

  private final Lab lab;
  private final BiFunction<Scenario, @Nullable Problem, @Nullable D> reader;
  private final List<Try> tries = new ArrayList<>();
  private @Nullable D design;
  private @Nullable Scenario read;
  private @Nullable Try scored;
  private boolean edited;

  /** The reader gives null for a scenario that is not its game. */
  public Rounds(Lab lab, BiFunction<Scenario, @Nullable Problem, @Nullable D> reader) {
    this.reader = reader;
    this.lab = lab;
    lab.onSetUp(() -> forgetScore(true));
    lab.onRun(() -> forgetScore(false));
    lab.onLeap(
        leap -> {
          if (leap == Leap.LINK || leap == Leap.START_OVER) {
            tries.clear();
          }
        });
  }

  /** The lab's design; null if its scenario is not of this game. */
  public @Nullable D design() {
    if (!lab.scenario().equals(read)) {
      read = lab.scenario();
      design = reader.apply(read, lab.problem());
    }
    return design;
  }

  /** Whether the set-up has changed since the run started. */
  boolean isEdited() {
    return edited;
  }

  /** The latest first. */
  public List<Try> tries() {
    return tries;
  }

  /** Null until the present set-up's round is over. */
  public @Nullable Try scored() {
    return scored;
  }

  /** Looks at the playhead, and scores a round that it has finished. */
  public Phase follow(Design present) {
    History history = lab.history();
    if (scored != null) {
      return Phase.SCORED;
    }
    if (edited) {
      return Phase.EDITED;
    }
    if (history.isEmpty() || lab.playback().time() < present.end()) {
      return Phase.STORM;
    }

    boolean stirred = history.changes().next(Double.NEGATIVE_INFINITY) <= present.end();
    List<Frame> frames = new ArrayList<>();
    present.scoredTimes().forEach(time -> frames.add(history.at(time)));
    scored = new Try(present, frames, stirred);
    tries.removeIf(earlier -> earlier.isOf(present.scenario()) && (earlier.stirred() || !stirred));
    tries.add(0, scored);
    tries.subList(Math.min(MOST_TRIES, tries.size()), tries.size()).clear();
    return Phase.SCORED;
  }

  /** For the student's table: the present set-up's score, if it has had an untouched round. */
  public List<Observation> score() {
    List<Observation> rows = new ArrayList<>();
    for (Try one : tries) {
      if (one.isOf(lab.scenario()) && !one.stirred()) {
        rows.addAll(one.design().rows(one.score()));
      }
    }
    return rows;
  }

  private void forgetScore(boolean byEdit) {
    scored = null;
    edited = byEdit;
  }
}
