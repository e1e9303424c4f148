package solitonlab.ui.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.text.Identifiers;

/** The activities that a teacher has begun on this device. */
public final class Drafts {
  static final String PREFIX = "drafts.";

  private final Store store;
  private final Entries<Activity> entries;

  public Drafts(Store store) {
    this.store = store;
    entries = new Entries<>(store, ActivityText::read);
  }

  /** Those in which anything is written, the last that was edited first. */
  public List<Draft> written() {
    List<Draft> drafts = all();
    drafts.removeIf(draft -> !draft.hasWords());
    return drafts;
  }

  public List<Unreadable> unreadable() {
    entries.load(PREFIX);
    return entries.unreadable();
  }

  /** A new activity, whose first step is what the screen shows. */
  public Draft begin(Scenario screen) {
    return takeUp(new Activity("", "", "", List.of(ActivityStep.showing(screen))).copy());
  }

  /** The draft that this activity was made from, or else a new one. */
  public Draft takeUp(Activity activity) {
    for (Draft draft : all()) {
      if (draft.activity().tidied().equals(activity)) {
        return draft;
      }
    }
    Draft draft = new Draft(store, newKey(), activity);
    draft.save();
    return draft;
  }

  /** The latest draft of this activity, if that is later than the given edition. */
  public @Nullable Draft laterThan(Activity edition) {
    for (Draft draft : all()) {
      Activity own = draft.activity();
      if (own.id().equals(edition.id()) && own.revised().compareTo(edition.revised()) > 0) {
        return draft;
      }
    }
    return null;
  }

  public @Nullable Draft find(String key) {
    Activity activity = entries.load(PREFIX).get(key);
    return activity == null ? null : new Draft(store, key, activity);
  }

  static String newKey() {
    return PREFIX + Identifiers.random();
  }

  private List<Draft> all() {
    List<Draft> drafts = new ArrayList<>();
    entries.load(PREFIX).forEach((key, activity) -> drafts.add(new Draft(store, key, activity)));
    drafts.sort((a, b) -> b.activity().revised().compareTo(a.activity().revised()));
    return drafts;
  }
}
