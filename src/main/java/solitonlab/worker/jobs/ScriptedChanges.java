package solitonlab.worker.jobs;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Problem;
import solitonlab.model.ScriptFields;
import solitonlab.model.Touch;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.Carryover;
import solitonlab.scenario.edit.KeptStart;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.worker.protocol.RunPlan;
import solitonlab.worker.protocol.TimedChange;

/** The options "changes" and "since" of solitonLab.solve, checked and made into a plan. */
final class ScriptedChanges {
  private static final String KEY = "changes";
  private static final int MOST = 10_000;

  private ScriptedChanges() {}

  /**
   * Each change keeps the keys of those before it. Adds to the warnings, or throws an {@link
   * InputException}.
   */
  static RunPlan plan(
      Scenario first, Problem problem, List<TimedChange> given, List<Message> warnings) {
    for (TimedChange change : given) {
      if (!(change.time() >= problem.start() && change.time() <= problem.end())
          || !change.link().contains("=")
          || given.size() > MOST) {
        throw new InputException(
            KEY,
            Message.of("solve.changes", "" + MOST, Numbers.range(problem.start(), problem.end())));
      }
    }
    List<TimedChange> sorted = new ArrayList<>(given);
    sorted.sort((one, other) -> Double.compare(one.time(), other.time()));
    List<TimedChange> changes = new ArrayList<>();
    Scenario scenario = first;
    for (TimedChange change : sorted) {
      try {
        scenario = changed(scenario, problem, change.link(), warnings);
      } catch (InputException mistake) {
        String when = " (t = " + Numbers.shortest(change.time()) + ")";
        throw new InputException(
            (mistake.key().isEmpty() ? KEY : mistake.key()) + when, mistake.reason());
      }
      changes.add(new TimedChange(change.time(), Link.write(scenario.solved()), List.of()));
    }
    return RunPlan.of(Link.write(first.solved()), changes);
  }

  static RunPlan withExtremesSince(double time, RunPlan plan, Setup setup) {
    Problem problem = setup.problem();
    if (!(setup.discretization() instanceof ScriptFields)) {
      throw new InputException("since", Message.of("solve.since.basin"));
    }
    if (!(time >= problem.start() && time <= problem.end())) {
      throw new InputException(
          "since", Message.of("solve.since", Numbers.range(problem.start(), problem.end())));
    }
    // Of two changes at one time only the later counts, so the added one takes the link of any
    // other at its time.
    List<TimedChange> changes = new ArrayList<>();
    String link = "";
    for (TimedChange change : plan.changes()) {
      link = change.time() == time ? change.link() : link;
      changes.add(change);
    }
    changes.add(new TimedChange(time, link, List.of(Touch.FORGET_EXTREMES)));
    changes.sort((one, other) -> Double.compare(one.time(), other.time()));
    return RunPlan.of(plan.link(), changes);
  }

  private static Scenario changed(
      Scenario scenario, Problem problem, String keys, List<Message> warnings) {
    Link.Reading reading = Link.changing(scenario, keys);
    Scenario next = reading.accepted();
    Setup setup;
    try {
      setup = Setup.of(next);
    } catch (InputException mistake) {
      next = KeptStart.of(scenario, next);
      if (next == null) {
        throw mistake;
      }
      setup = Setup.of(next);
    }
    String obstacle = Carryover.obstacle(scenario, problem, next, setup);
    if (!obstacle.isEmpty()) {
      throw new InputException(KEY, Message.of("solve.fixedKey", obstacle));
    }
    List<Message> news = new ArrayList<>(reading.warnings());
    news.addAll(setup.warnings());
    news.removeAll(warnings);
    warnings.addAll(news);
    return next;
  }
}
