package solitonlab.ui.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.scenario.activity.Question;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/** An activity that is being written, and the step in hand. Every change is stored at once. */
public final class Draft {
  /** In a tab's own store: the key of the draft that its editor has open, and the step's index. */
  static final String OPEN = "editor";

  private final Store store;
  private final String key;

  /** What the store held when this tab last read or wrote it. */
  private String known;

  private Activity activity;
  private int index;

  Draft(Store store, String key, Activity activity) {
    this.store = store;
    this.key = key;
    this.activity = activity;
    known = store.get(key);
  }

  /** The draft that was open in this tab before a reload, if that was on this very simulation. */
  public static @Nullable Draft reopened(Drafts drafts, Store tab, Scenario screen) {
    List<String> place = Strings.split(tab.get(OPEN), ' ');
    Draft draft = place.size() == 2 ? drafts.find(place.get(0)) : null;
    if (draft == null) {
      return null;
    }
    draft.select((int) Numbers.parse(place.get(1)));
    return screen.equals(draft.step().simulation()) || screen.equals(draft.step().after())
        ? draft
        : null;
  }

  /** Notes whether it is open in this tab, and at which step, for after a reload. */
  public void noteOpen(Store tab, boolean open) {
    tab.set(OPEN, open ? key + " " + index : "");
  }

  public String key() {
    return key;
  }

  public Activity activity() {
    return activity;
  }

  /** Whether anything has been written. */
  public boolean hasWords() {
    Question question = step().question();
    String words =
        step().text()
            + step().explanation()
            + question.value()
            + String.join("", question.options());
    return size() > 1 || !(activity.title() + words).isEmpty();
  }

  /** Why a reload would lose the last changes; null if it would not. */
  public @Nullable Message refusal() {
    return store.refusal(key);
  }

  public int index() {
    return index;
  }

  public int size() {
    return activity.steps().size();
  }

  public ActivityStep step() {
    return activity.steps().get(index);
  }

  public void select(int place) {
    index = Math.max(0, Math.min(place, size() - 1));
  }

  /** Takes in another tab's edits of this draft, and says whether there were any. */
  public boolean follow() {
    String text = store.get(key);
    // What cannot be read is moved aside at the next change, and the list of drafts reports it.
    Activity theirs =
        text.equals(known) ? activity : Mistakes.orElse(activity, () -> ActivityText.read(text));
    if (theirs.equals(activity)) {
      return false;
    }
    String stepId = step().id();
    known = text;
    activity = theirs;
    select(index);
    for (int i = 0; i < size(); i++) {
      index = activity.steps().get(i).id().equals(stepId) ? i : index;
    }
    return true;
  }

  /** A version that another tab wrote meanwhile, and that this one never saw, is kept beside it. */
  public void save() {
    String found = store.get(key);
    if (!found.equals(known) && !found.isEmpty()) {
      store.set(Drafts.newKey(), found);
    }
    known = ActivityText.write(activity);
    store.set(key, known);
  }

  /** Removes the draft from the store. {@link #save} brings it back. */
  public void delete() {
    store.remove(List.of(key));
  }

  public void setTitle(String title) {
    replace(title, activity.steps());
  }

  public void setStep(ActivityStep step) {
    change(steps -> steps.set(index, step));
  }

  /** Puts a step at an index, and takes it in hand. */
  public void insert(int place, ActivityStep step) {
    if (size() < Activity.MOST_STEPS) {
      index = Math.min(place, size());
      change(steps -> steps.add(index, step));
    }
  }

  public void move(int places) {
    int target = index + places;
    if (target >= 0 && target < size()) {
      change(steps -> steps.add(target, steps.remove(index)));
      index = target;
    }
  }

  /** An activity keeps at least one step, so the last one is only emptied. Returns the undoing. */
  public Runnable remove() {
    ActivityStep removed = step();
    int place = index;
    if (size() > 1) {
      change(steps -> steps.remove(place));
      return () -> insert(place, removed);
    }
    ActivityStep blank = ActivityStep.showing(removed.simulation());
    setStep(blank);
    return () -> {
      insert(0, removed);
      change(steps -> steps.remove(blank));
    };
  }

  private void change(Consumer<List<ActivityStep>> edit) {
    List<ActivityStep> steps = new ArrayList<>(activity.steps());
    edit.accept(steps);
    replace(activity.title(), steps);
  }

  private void replace(String title, List<ActivityStep> steps) {
    if (!title.equals(activity.title()) || !steps.equals(activity.steps())) {
      activity = activity.edited(title, steps);
      select(index);
      save();
    }
  }
}
