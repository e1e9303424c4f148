package solitonlab.ui.state;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Problem;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.Carryover;
import solitonlab.scenario.edit.KeptStart;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Meter;
import solitonlab.text.InputException;

/**
 * Decides what a new scenario does to the run. An edit acts on an endless run if it can be carried
 * over, and such a run waits while the scenario has a mistake. Anything else starts again.
 */
final class RunDirector {
  /** What has become of the run. */
  enum Outcome {
    /** It goes on as it was. */
    SAME,
    /** It goes on with a new set-up. */
    CARRIED,
    /** It has waited for a mistake to be mended, and is back. */
    RESUMED,
    /** Its frames are gone: it has started again, or there is a mistake. */
    RESTARTED
  }

  private final LiveRun run;
  private final MemoryGate gate = new MemoryGate();
  private final NoticeGroup caveats;
  private final BiFunction<Scenario, Problem, List<Meter>> meters;

  private @Nullable Scenario asked;
  private @Nullable Setup setup;
  private @Nullable InputException mistake;
  private boolean held;

  /** The latest scenario that the run has taken, and its problem. */
  private Scenario running = Scenario.DEFAULT;

  private @Nullable Problem runningProblem;

  /**
   * The latest scenario for each value of the key "data", so that Undo can leave a {@link
   * KeptStart}.
   */
  private final Map<String, Scenario> byData = new HashMap<>();

  /** What has been asked for since a simulation was last opened. */
  private final Set<Scenario> variants = new HashSet<>();

  /** The function says what a scenario's view needs to have recorded. */
  RunDirector(LiveRun run, Notices notices, BiFunction<Scenario, Problem, List<Meter>> meters) {
    this.run = run;
    this.meters = meters;
    caveats = new NoticeGroup(notices, "setup");
  }

  @Nullable Setup setup() {
    return setup;
  }

  @Nullable InputException mistake() {
    return mistake == null ? run.failure() : mistake;
  }

  boolean isHeld() {
    return held;
  }

  MemoryGate gate() {
    return gate;
  }

  /** A scenario that is opened, rather than edited, is shown from its start. */
  Outcome follow(Scenario scenario, boolean opened) {
    boolean wasHeld = held;
    held = gate.weigh(scenario);
    boolean same = scenario.solved().equals(asked) && !wasHeld && !(opened && run.isChanged());
    asked = scenario.solved();
    if (opened) {
      variants.clear();
    }
    variants.add(asked);
    Outcome outcome =
        held
            ? refuse(gate.refusal(), false)
            : same ? Outcome.SAME : take(scenario, !opened && run.isEditable());
    if (setup != null) {
      run.record(meters.apply(scenario, setup.problem()));
    }
    return outcome;
  }

  /** Whether this scenario is an edit of the same simulation, with which the run could go on. */
  boolean goesOnWith(Scenario scenario) {
    return run.isEditable()
        && variants.contains(scenario.solved())
        && Mistakes.orElse(false, () -> carries(scenario, Setup.of(scenario)));
  }

  /** An undo step into another simulation does not take this one's water along. */
  void travelTo(Scenario scenario) {
    if (!variants.contains(scenario.solved())) {
      variants.clear();
      stop();
    }
  }

  @Nullable Scenario withKeptStart(Scenario edited) {
    return run.isEditable() ? KeptStart.of(running, edited) : null;
  }

  /** The next scenario starts again, even if it is the same. */
  void stop() {
    asked = null;
    run.stop();
  }

  private Outcome take(Scenario scenario, boolean mayCarry) {
    Setup next;
    try {
      next = Setup.of(scenario);
    } catch (InputException found) {
      return refuse(found, mayCarry);
    }
    boolean carries = mayCarry && carries(scenario, next);
    Outcome outcome =
        !carries ? Outcome.RESTARTED : setup == null ? Outcome.RESUMED : Outcome.CARRIED;
    setup = next;
    mistake = null;
    running = scenario;
    runningProblem = next.problem();
    caveats.show(next.warnings());
    if (carries) {
      run.edit(scenario);
    } else {
      byData.clear();
      run.start(scenario, next.problem(), meters.apply(scenario, next.problem()));
    }
    byData.put(scenario.get(Setting.DATA), scenario);
    return outcome;
  }

  private boolean carries(Scenario scenario, Setup next) {
    Scenario before = byData.getOrDefault(scenario.get(Setting.DATA), running);
    return runningProblem != null
        && Carryover.obstacle(before, runningProblem, scenario, next).isEmpty();
  }

  private Outcome refuse(InputException reason, boolean waits) {
    setup = null;
    mistake = reason;
    caveats.show(List.of());
    if (waits) {
      run.park();
    } else {
      run.stop();
    }
    return Outcome.RESTARTED;
  }
}
