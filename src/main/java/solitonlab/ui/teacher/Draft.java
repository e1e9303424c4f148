package solitonlab.ui.teacher;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.ui.state.Store;

/** The activity that is being written, and the step in hand. Every change is stored at once. */
final class Draft {
  private static final String KEY = "draft";

  /** How many drafts are kept beside the one in hand. */
  private static final int MOST_EARLIER = 8;

  private final Store store;
  private Activity activity;
  private int index;

  Draft(Store store) {
    this.store = store;
    activity =
        new Mistakes()
            .attempt("", blank(Scenario.DEFAULT), () -> ActivityText.read(store.get(KEY)));
  }

  static Activity blank(Scenario screen) {
    return new Activity("", List.of(ActivityStep.showing(screen)));
  }

  Activity activity() {
    return activity;
  }

  /** Whether anything has been written. */
  boolean hasWords() {
    return !activity.title().isEmpty() || size() > 1 || !step().text().isEmpty();
  }

  boolean isLasting() {
    return store.isLasting();
  }

  int index() {
    return index;
  }

  int size() {
    return activity.steps().size();
  }

  ActivityStep step() {
    return activity.steps().get(index);
  }

  void select(int place) {
    index = Math.max(0, Math.min(place, size() - 1));
  }

  void replace(Activity next) {
    activity = next;
    select(index);
    store.set(KEY, ActivityText.write(next));
  }

  /** The latest first. */
  List<Activity> earlier() {
    List<Activity> drafts = new ArrayList<>();
    for (int i = 1; i <= MOST_EARLIER; i++) {
      String text = store.get(KEY + "." + i);
      new Mistakes().attempt("", false, () -> drafts.add(ActivityText.read(text)));
    }
    return drafts;
  }

  /** Takes up another activity, and keeps the one in hand among the earlier drafts. */
  void takeUp(Activity next) {
    List<Activity> drafts = earlier();
    drafts.remove(next);
    if (hasWords() && !activity.tidied().equals(next.tidied())) {
      drafts.add(0, activity);
    }
    for (int i = 0; i < MOST_EARLIER; i++) {
      store.set(KEY + "." + (i + 1), i < drafts.size() ? ActivityText.write(drafts.get(i)) : "");
    }
    index = 0;
    replace(next);
  }

  /** Notes whether the editor is open, and at which step, for after a reload. */
  void setOpen(boolean open) {
    store.set(KEY + ".open", open ? Integer.toString(index) : "");
  }

  /** Whether the editor was open on this very simulation. If so, its step is in hand again. */
  boolean reopens(Scenario screen) {
    for (int i = 0; i < size(); i++) {
      ActivityStep step = activity.steps().get(i);
      if (store.get(KEY + ".open").equals(Integer.toString(i))
          && (screen.equals(step.simulation()) || screen.equals(step.after()))) {
        index = i;
        return true;
      }
    }
    return false;
  }

  void setTitle(String title) {
    replace(new Activity(title, activity.steps()));
  }

  void setStep(ActivityStep step) {
    change(steps -> steps.set(index, step));
  }

  /** After the step in hand. */
  void add(Scenario screen) {
    if (size() < Activity.MOST_STEPS) {
      change(steps -> steps.add(index + 1, ActivityStep.showing(screen)));
      index++;
    }
  }

  void move(int places) {
    int target = index + places;
    if (target >= 0 && target < size()) {
      change(steps -> steps.add(target, steps.remove(index)));
      index = target;
    }
  }

  /** An activity keeps at least one step, so the last one is only emptied. */
  void remove() {
    if (size() == 1) {
      setStep(ActivityStep.showing(step().simulation()));
    } else {
      change(steps -> steps.remove(index));
    }
  }

  private void change(Consumer<List<ActivityStep>> edit) {
    List<ActivityStep> steps = new ArrayList<>(activity.steps());
    edit.accept(steps);
    replace(new Activity(activity.title(), steps));
  }
}
