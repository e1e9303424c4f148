package solitonlab.ui.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.activity.AskedQuestion;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.HandInText;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Reply;
import solitonlab.scenario.lesson.Course;
import solitonlab.text.Identifiers;
import solitonlab.text.Message;
import solitonlab.text.Timestamps;
import solitonlab.ui.state.Signal;

/**
 * The work in hand, on a course or in free play. It starts blank: work that the device already has
 * is shown only once somebody has said that it is hers.
 */
public final class Notebook {
  private final Store device;
  private final Signal changed = new Signal();
  private final Signal replaced = new Signal();
  private Store rehearsal = new Store(new MemoryStorage());
  private Store store;
  private Entries<HandIn> entries;
  private @Nullable Course course;
  private String workId = Work.FREE_PLAY;
  private boolean claimed = true;
  private List<Work> stored = List.of();
  private Work work = Work.blank(workId);

  public Notebook(Store device) {
    this.device = device;
    store = device;
    entries = new Entries<>(store, HandInText::read);
    load();
    device.onChange(this::follow);
  }

  /** Opens a course, or free play, for whoever is at the device now. */
  public void turnTo(@Nullable Course next) {
    course = next;
    workId = next == null ? Work.FREE_PLAY : Identifiers.random();
    claimed = next == null;
    rehearsal = new Store(new MemoryStorage());
    use(device);
  }

  /** The same course in another language or edition. */
  public void reword(Course same) {
    course = same;
  }

  /**
   * Begins or ends a rehearsal, as when a teacher previews her draft. It starts with the
   * measurements on show and no answers, and leaves nothing on the device.
   */
  public void rehearse(boolean on) {
    if (on != isRehearsal()) {
      if (on && rehearsal.keys("").isEmpty()) {
        work.rows().keySet().forEach(key -> rehearsal.set(key, store.get(key)));
      }
      use(on ? rehearsal : device);
    }
  }

  /**
   * Whether a rehearsal that has ended left answers or measurements that the work in hand lacks.
   */
  public boolean hasRehearsed() {
    return !isRehearsal() && !rehearsed().isEmpty();
  }

  /** Adds the rehearsal's answers and measurements to the work in hand. Earlier answers stand. */
  public void keepRehearsed() {
    for (HandIn entry : rehearsed()) {
      entry.replies().forEach(reply -> note(reply.step(), reply.answer()));
      addRows(entry.table());
    }
    rehearsal = new Store(new MemoryStorage());
  }

  private List<HandIn> rehearsed() {
    List<HandIn> made =
        new ArrayList<>(new Entries<>(rehearsal, HandInText::read).load("").values());
    made.removeIf(entry -> work.entries().containsValue(entry) || !entry.name().isEmpty());
    return made;
  }

  public boolean isRehearsal() {
    return store.equals(rehearsal);
  }

  /** Anything in the notebook has changed. */
  public void onChange(Runnable listener) {
    changed.add(listener);
  }

  /** Another tab has changed the work in hand. */
  public void onChangeElsewhere(Runnable listener) {
    replaced.add(listener);
  }

  /** Whether the device has work on this course, and nobody has said yet who is at it. */
  public boolean isUnclaimed() {
    return !claimed && !isRehearsal() && !stored.isEmpty();
  }

  /** Everybody's work on this course, the last that was touched first. */
  public List<Work> stored() {
    return stored;
  }

  public String workId() {
    return workId;
  }

  /** Goes on with a stored work. */
  public void claim(String id) {
    workId = id;
    claimed = true;
    load();
  }

  /** Begins a blank work beside the stored ones. */
  public void beginAnother() {
    claim(Identifiers.random());
  }

  /** Deletes the work in hand, and nobody else's. */
  public void clear() {
    store.remove(store.keys(workPrefix()));
    beginAnother();
  }

  /** Why a reload would lose some of the work in hand; null if it would not. */
  public @Nullable Message refusal() {
    return store.refusal(workPrefix());
  }

  public List<Unreadable> unreadable() {
    return entries.unreadable();
  }

  public String name() {
    return work.name();
  }

  public void sign(String name) {
    put(Work.NAME, name, List.of(), List.of());
  }

  /** The answer that counts; empty if the step, from 1, has none. */
  public String answer(int step) {
    String answer = "";
    AskedQuestion asked = asked(step);
    if (asked != null) {
      // The first answer counts, since the solution is shown after it. Without one, the last does.
      boolean lastCounts = asked.form().solution().isEmpty();
      for (Reply reply : given(asked)) {
        Reply carried = reply.carriedTo(asked);
        answer = carried != null && (lastCounts || answer.isEmpty()) ? carried.answer() : answer;
      }
    }
    return answer;
  }

  /** Her last answer to this step, if its question was another then; else null. */
  public @Nullable Reply beforeChange(int step) {
    AskedQuestion asked = asked(step);
    List<Reply> given = asked == null ? List.of() : given(asked);
    Reply last = given.isEmpty() ? null : given.get(given.size() - 1);
    return asked == null || last == null || last.asked().isSameVersion(asked) ? null : last;
  }

  /** Notes an answer, unless an earlier one counts. */
  public void note(int step, String answer) {
    // Another tab may have answered, and this one not have heard of it yet.
    load();
    AskedQuestion asked = asked(step);
    if (asked != null && (answer(step).isEmpty() || asked.form().solution().isEmpty())) {
      put(Work.entryOf(asked), "", List.of(Reply.to(asked, answer)), List.of());
    }
  }

  public List<Observation> table() {
    return new ArrayList<>(work.rows().values());
  }

  /** Says whether there was room. */
  public boolean addRows(List<Observation> rows) {
    if (table().size() + rows.size() > Observation.MOST) {
      return false;
    }
    rows.forEach(row -> put(Work.newRowEntry(), "", List.of(), List.of(row)));
    return true;
  }

  /** From the first index up to the second. */
  public void removeRows(int from, int to) {
    store.remove(new ArrayList<>(work.rows().keySet()).subList(from, to));
    load();
  }

  public HandIn handIn(String time) {
    List<Reply> replies = new ArrayList<>();
    questions().forEach(asked -> replies.add(Reply.to(asked, answer(asked.step()))));
    List<Observation> table = table();
    // Two tabs may each have added the last row.
    table = table.subList(0, Math.min(table.size(), Observation.MOST));
    return new HandIn(edition(), course == null ? "" : workId, time, name(), replies, table);
  }

  private List<AskedQuestion> questions() {
    return course == null ? List.of() : course.questions();
  }

  private @Nullable AskedQuestion asked(int step) {
    for (AskedQuestion asked : questions()) {
      if (asked.step() == step) {
        return asked;
      }
    }
    return null;
  }

  private List<Reply> given(AskedQuestion asked) {
    return course == null ? List.of() : work.replies(course, asked.stepId());
  }

  private HandIn.Edition edition() {
    return course == null ? new HandIn.Edition(Work.FREE_PLAY, "", "") : course.edition();
  }

  private String workPrefix() {
    return Work.prefix(edition().activityId()) + workId + ".";
  }

  private void put(String entry, String name, List<Reply> replies, List<Observation> rows) {
    String key = workPrefix() + entry;
    for (Unreadable damaged : unreadable()) {
      if (damaged.key().equals(key)) {
        store.set(key + "-" + Identifiers.random(), damaged.text());
      }
    }
    claimed |= !isRehearsal();
    boolean blank = name.isEmpty() && replies.isEmpty() && rows.isEmpty();
    store.set(
        key,
        blank
            ? ""
            : HandInText.write(new HandIn(edition(), "", Timestamps.now(), name, replies, rows)));
    load();
  }

  private void use(Store next) {
    store = next;
    entries = new Entries<>(store, HandInText::read);
    load();
  }

  private void follow() {
    Work before = work;
    load();
    if (!work.equals(before)) {
      replaced.fire();
    }
  }

  private void load() {
    String courseId = edition().activityId();
    stored = Work.among(courseId, entries.load(Work.prefix(courseId)));
    work = Work.blank(workId);
    for (Work candidate : stored) {
      work = candidate.id().equals(workId) ? candidate : work;
    }
    changed.fire();
  }
}
