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
