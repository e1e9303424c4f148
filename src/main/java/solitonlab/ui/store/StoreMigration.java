package solitonlab.ui.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.HandInText;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Reply;
import solitonlab.scenario.lesson.Course;
import solitonlab.text.Identifiers;

/**
 * Moves what a store of format 1 holds to keys of its own. That format has all hand-ins under
 * "class", one work for each course under "work.ID", and drafts under "draft" and "draft.1" to
 * "draft.8". What cannot be read is moved as it is, and is reported by those who would have used
 * it.
 */
public final class StoreMigration {
  private static final String WORK = "work.";
  private static final String DRAFT = "draft";
  private static final String OPEN_STEP = DRAFT + ".open";
  private static final int EARLIER_DRAFTS = 8;

  private StoreMigration() {}

  public static void run(Store store, Store tab) {
    move(store, "class", StoreMigration::handIns);
    for (String key : store.keys(WORK)) {
      move(store, key, text -> work(key.substring(WORK.length()), text));
    }
    // The oldest first, so that the timestamps keep their order.
    for (int age = EARLIER_DRAFTS; age > 0; age--) {
      move(store, DRAFT + "." + age, StoreMigration::draft);
    }
    String open = store.get(OPEN_STEP);
    if (!open.isEmpty()) {
      tab.set(Draft.OPEN, draftKey(store.get(DRAFT)) + " " + open);
      store.set(OPEN_STEP, "");
    }
    move(store, DRAFT, StoreMigration::draft);
  }

  private static void move(
      Store store, String oldKey, Function<String, Map<String, String>> split) {
    String text = store.get(oldKey);
    if (text.isEmpty()) {
      return;
    }
    Map<String, String> entries = new HashMap<>(split.apply(text));
    entries.keySet().removeIf(key -> !store.get(key).isEmpty());
    store.replace(oldKey, entries);
  }

  private static Map<String, String> handIns(String text) {
    List<String> found = HandInText.find(text);
    Map<String, String> entries = new HashMap<>();
    for (String one : found.isEmpty() ? List.of(text) : found) {
      String asItIs = CollectedHandIns.PREFIX + Identifiers.fingerprint(one);
      entries.put(Mistakes.orElse(asItIs, () -> CollectedHandIns.keyOf(HandInText.read(one))), one);
    }
    return entries;
  }

  private static Map<String, String> work(String courseId, String text) {
    String prefix =
        courseId.isEmpty()
            ? Work.prefix(Work.FREE_PLAY) + Work.FREE_PLAY + "."
            : Work.prefix(courseId) + Identifiers.random() + ".";
    Map<String, String> asItIs = Map.of(prefix + Identifiers.fingerprint(text), text);
    return Mistakes.orElse(asItIs, () -> entries(prefix, HandInText.read(text)));
  }

  private static Map<String, String> entries(String prefix, HandIn work) {
    Map<String, String> entries = new HashMap<>();
    if (!work.name().isEmpty()) {
      entries.put(prefix + Work.NAME, part(work, work.name(), List.of(), List.of()));
    }
    for (Reply reply : work.replies()) {
      if (!reply.answer().isEmpty()) {
        entries.put(
            prefix + Work.entryOf(reply.asked()), part(work, "", List.of(reply), List.of()));
      }
    }
    work.table()
        .forEach(
            row ->
                entries.put(prefix + Work.newRowEntry(), part(work, "", List.of(), List.of(row))));
    return entries;
  }

  private static String part(
      HandIn work, String name, List<Reply> replies, List<Observation> rows) {
    return HandInText.write(new HandIn(work.edition(), "", "", name, replies, rows));
  }

  private static Map<String, String> draft(String text) {
    return Map.of(draftKey(text), Mistakes.orElse(text, () -> named(ActivityText.read(text))));
  }

  private static String draftKey(String text) {
    return Drafts.PREFIX + Identifiers.fingerprint(text);
  }

  /** With the id that it had when it was handed out, so that its hand-ins stay with it. */
  private static String named(Activity draft) {
    return ActivityText.write(
        draft.withId(Course.of(draft).id()).edited(draft.title(), draft.steps()));
  }
}
