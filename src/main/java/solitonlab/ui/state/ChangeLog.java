package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.State;
import solitonlab.model.Touch;
import solitonlab.worker.protocol.RunPlan;
import solitonlab.worker.protocol.TimedChange;

/**
 * The plan of the run on screen, which every worker that repeats the run is given. Once it grows
 * long, a state that the run has sent takes the place of its oldest changes.
 */
public final class ChangeLog {
  private static final int MOST_CHANGES = 4000;
  private static final int MOST_LETTERS = 2_000_000;

  private final List<TimedChange> changes = new ArrayList<>();
  private final List<State> states = new ArrayList<>();
  private String firstLink = "";
  private @Nullable State resumed;
  private String resumedLink = "";

  /** Whether the run is still what its link opens. */
  public boolean isEmpty() {
    return changes.isEmpty() && resumed == null;
  }

  public RunPlan plan() {
    return new RunPlan(firstLink, resumed, resumedLink, List.copyOf(changes));
  }

  /** The time of the state that stands for the oldest changes, or minus infinity. */
  public double resumedAt() {
    return resumed == null ? Double.NEGATIVE_INFINITY : resumed.time();
  }

  /** The time of the latest change up to this one, or minus infinity. */
  public double latest(double time) {
    return latest(time, false);
  }

  /** The same, among those that changed the set-up. */
  public double latestSetUp(double time) {
    return latest(time, true);
  }

  /** The time of the first change after this one, or infinity. */
  public double next(double time) {
    int index = countUpTo(time);
    return index < changes.size() ? changes.get(index).time() : Double.POSITIVE_INFINITY;
  }

  /** The set-up in force at a time. */
  public String linkAt(double time) {
    return linkAfter(countUpTo(time));
  }

  void start(String link) {
    changes.clear();
    states.clear();
    firstLink = link;
    resumed = null;
    resumedLink = "";
  }

  /** Joins a change to any at the same time, and forgets the later ones. */
  TimedChange add(double time, String link, List<Touch> touches) {
    List<Touch> all = new ArrayList<>();
    int kept = countUpTo(time);
    if (kept > 0 && changes.get(kept - 1).time() == time) {
      all.addAll(changes.get(kept - 1).touches());
    }
    if (kept < changes.size()) {
      // A hand that was down at that time was lifted in what is now forgotten.
      all.add(Touch.LET_GO);
    }
    all.addAll(touches);
    changes.removeIf(change -> change.time() >= time);
    states.removeIf(state -> state.time() > time);
    TimedChange change =
        new TimedChange(time, link.equals(linkAfter(changes.size())) ? "" : link, all);
    changes.add(change);
    return change;
  }

  /**
   * Notes a state of the run. If the list is long, a state from before the earliest time that the
   * page can still show replaces the changes that led to it.
   */
  void offer(State state, double earliestShown) {
    states.removeIf(known -> known.time() >= state.time());
    states.add(state);
    while (states.size() > 1 && states.get(1).time() <= earliestShown) {
      states.remove(0);
    }
    State oldest = states.get(0);
    if (oldest.time() <= earliestShown && isLong()) {
      int before = 0;
      while (before < changes.size() && changes.get(before).time() < oldest.time()) {
        before++;
      }
      resumedLink = linkAfter(before);
      resumed = oldest;
      changes.subList(0, before).clear();
    }
  }

  private boolean isLong() {
    int letters = 0;
    for (TimedChange change : changes) {
      letters += change.link().length();
    }
    return changes.size() > MOST_CHANGES || letters > MOST_LETTERS;
  }

  private double latest(double time, boolean setUpOnly) {
    for (int i = countUpTo(time) - 1; i >= 0; i--) {
      if (!setUpOnly || !changes.get(i).link().isEmpty()) {
        return changes.get(i).time();
      }
    }
    return resumedAt();
  }

  private String linkAfter(int count) {
    for (int i = count - 1; i >= 0; i--) {
      if (!changes.get(i).link().isEmpty()) {
        return changes.get(i).link();
      }
    }
    return resumed == null ? firstLink : resumedLink;
  }

  private int countUpTo(double time) {
    int count = changes.size();
    while (count > 0 && changes.get(count - 1).time() > time) {
      count--;
    }
    return count;
  }
}
