package solitonlab.ui.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.HandInText;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.lesson.Course;

/** A student's name, answers and measurements, for the course in hand or for free play. */
public final class Notebook {
  private static final String WORK = "work.";

  private final Store device;
  private final Signal changed = new Signal();
  private final Map<Integer, String> answers = new HashMap<>();
  private final List<Observation> table = new ArrayList<>();
  private Store store;
  private @Nullable Course course;
  private String name = "";
  private boolean restored;

  public Notebook(Store device) {
    this.device = device;
    store = device;
    turnTo(null, false);
  }

  /** A rehearsal starts blank, and leaves nothing on the device. */
  public void turnTo(@Nullable Course next, boolean rehearsal) {
    course = next;
    store = rehearsal ? new MemoryStore() : device;
    HandIn blank = new HandIn(id(), "", "", List.of(), List.of());
    HandIn kept = new Mistakes().attempt("", blank, () -> HandInText.read(store.get(WORK + id())));
    name = kept.name();
    answers.clear();
    kept.replies().forEach(reply -> answers.put(reply.step(), reply.answer()));
    answers.values().removeIf(String::isEmpty);
    table.clear();
    table.addAll(kept.table());
    restored = !answers.isEmpty() || !table.isEmpty();
    changed.fire();
  }

  /** The same course in another language. */
  public void reword(Course same) {
    course = same;
  }

  public void onChange(Runnable listener) {
    changed.add(listener);
  }

  /** Whether it holds work from an earlier visit, and nothing has been added since. */
  public boolean isRestored() {
    return restored;
  }

  /** Whether the browser has refused to store anything. */
  public boolean isRefused() {
    return !device.isLasting();
  }

  public boolean isLasting() {
    return store.isLasting();
  }

  public String name() {
    return name;
  }

  public void sign(String signature) {
    name = signature;
    save();
  }

  /** Empty if the step has none. */
  public String answer(int step) {
    return answers.getOrDefault(step, "");
  }

  public void answer(int step, String answer) {
    answers.put(step, answer);
    save();
  }

  public List<Observation> table() {
    return List.copyOf(table);
  }

  /** Says whether there was room. */
  public boolean setTable(List<Observation> rows) {
    if (rows.size() > Observation.MOST) {
      return false;
    }
    table.clear();
    table.addAll(rows);
    save();
    return true;
  }

  public HandIn handIn() {
    Activity activity = course == null ? new Activity("", List.of()) : course.activity();
    return new HandIn(id(), activity.title(), name, HandIn.replies(activity, answers), table());
  }

  /** Forgets the work on this course, or on all of them. */
  public void clear(boolean everything) {
    store.set(WORK + id(), "");
    if (everything) {
      device.clear(WORK);
    }
    name = "";
    answers.clear();
    table.clear();
    restored = false;
    changed.fire();
  }

  private String id() {
    return course == null ? "" : course.id();
  }

  private void save() {
    restored = false;
    store.set(WORK + id(), HandInText.write(handIn()));
    changed.fire();
  }
}
