package solitonlab.ui.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.HandInText;
import solitonlab.text.Identifiers;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** The hand-ins that a teacher has collected on this device. */
public final class CollectedHandIns {
  static final String PREFIX = "handins.";
  private static final String ANSWER_KEYS = "keys.";
  private static final int MOST = 2000;

  private final Store store;
  private final Entries<HandIn> entries;
  private final Entries<HandIn> answerKeys;

  /** What each removal took away, the latest last. */
  private final List<Map<String, String>> removals = new ArrayList<>();

  /** A hand-in that was not taken, with the name on it if that shows. */
  public record Rejection(String name, Message reason) {}

  /** What came of some text. */
  public record Outcome(int added, int repeated, List<Rejection> rejections) {}

  public CollectedHandIns(Store store) {
    this.store = store;
    entries = new Entries<>(store, HandInText::read);
    answerKeys = new Entries<>(store, HandInText::read);
  }

  /** The same for the same hand-in, whether it came as a link or as a file. */
  static String keyOf(HandIn handIn) {
    return PREFIX + Identifiers.fingerprint(HandInText.write(handIn));
  }

  public List<HandIn> all() {
    return new ArrayList<>(entries.load(PREFIX).values());
  }

  /** The hand-ins, and for each of their activities the answer key that was last handed out. */
  public List<HandIn> withAnswerKeys() {
    List<HandIn> all = all();
    Set<String> activities = new HashSet<>();
    all.forEach(handIn -> activities.add(handIn.edition().activityId()));
    for (HandIn key : answerKeys.load(ANSWER_KEYS).values()) {
      if (activities.contains(key.edition().activityId())) {
        all.add(key);
      }
    }
    return all;
  }

  /** Stores the answer key, unless that of the same or a later edition is stored. */
  public void noteAnswerKey(HandIn answerKey) {
    String key = ANSWER_KEYS + answerKey.edition().activityId();
    HandIn known = answerKeys.load(ANSWER_KEYS).get(key);
    if (known == null || known.edition().revised().compareTo(answerKey.edition().revised()) < 0) {
      store.set(key, HandInText.write(answerKey));
    }
  }

  /** As the last call of {@link #all} found them. */
  public List<Unreadable> unreadable() {
    return entries.unreadable();
  }

  /** Why a reload would lose some of the hand-ins; null if it would not. */
  public @Nullable Message refusal() {
    return store.refusal(PREFIX);
  }

  /** The hand-ins and their answer keys as one text, which {@link #add} takes again. */
  public String asFile() {
    StringBuilder file = new StringBuilder();
    withAnswerKeys().forEach(handIn -> file.append(HandInText.write(handIn)));
    return file.toString();
  }

  /** Takes the hand-ins that each text holds, among links and files' contents. */
  public List<Outcome> add(List<String> texts) {
    Set<HandIn> known = new HashSet<>(all());
    List<Outcome> outcomes = new ArrayList<>();
    texts.forEach(text -> outcomes.add(add(text, known)));
    return outcomes;
  }

  public void remove(List<HandIn> unwanted) {
    Set<HandIn> doomed = new HashSet<>(unwanted);
    Map<String, String> removed = new HashMap<>();
    entries
        .load(PREFIX)
        .forEach(
            (key, handIn) -> {
              if (doomed.contains(handIn)) {
                removed.put(key, store.get(key));
              }
            });
    removals.add(removed);
    store.remove(new ArrayList<>(removed.keySet()));
  }

  public boolean canUndo() {
    return !removals.isEmpty();
  }

  /** Brings back what was last removed in this tab. */
  public void undo() {
    if (canUndo()) {
      removals.remove(removals.size() - 1).forEach(store::set);
    }
  }

  private Outcome add(String pasted, Set<HandIn> known) {
    int before = known.size();
    int repeated = 0;
    List<Rejection> rejections = new ArrayList<>();
    for (String text : HandInText.find(pasted)) {
      try {
        HandIn handIn = HandInText.read(text);
        if (handIn.isAnswerKey()) {
          noteAnswerKey(handIn);
        } else if (known.contains(handIn)) {
          repeated++;
        } else if (known.size() >= MOST) {
          throw Mistakes.of("class.full", "" + MOST);
        } else {
          known.add(handIn);
          store.set(keyOf(handIn), text);
        }
      } catch (InputException mistake) {
        rejections.add(new Rejection(HandInText.nameIn(text), mistake.reason()));
      }
    }
    return new Outcome(known.size() - before, repeated, rejections);
  }
}
