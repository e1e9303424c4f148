package solitonlab.scenario.activity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Fragment;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.Identifiers;
import solitonlab.text.Message;
import solitonlab.text.Timestamps;

/**
 * A lesson as it is played, whether it is built in or a teacher's own.
 *
 * @param id the same through all edits; empty in a built-in lesson, and in a text of format 1
 * @param revised the timestamp of the last edit, or empty
 */
public record Activity(String id, String revised, String title, List<ActivityStep> steps) {
  /** The link key that holds one. */
  public static final String KEY = "activity";

  public static final int MOST_STEPS = 30;
  public static final int LONGEST_TITLE = 120;

  /** Why it cannot be handed out yet, and in which step, counted from 0. */
  public record Flaw(int index, Message message) {}

  public @Nullable Flaw flaw() {
    for (int i = 0; i < steps.size(); i++) {
      ActivityStep step = steps.get(i);
      String flaw = step.text().isBlank() ? "editor.flaw.text" : step.question().flaw();
      if (flaw.isEmpty() && !(isSound(step.setup()) && isSound(step.outcome()))) {
        flaw = "editor.flaw.simulation";
      }
      if (!flaw.isEmpty()) {
        return new Flaw(i, Message.of(flaw, "" + (i + 1)));
      }
    }
    return null;
  }

  /** As students get it, without blank options and the unused parts of its questions. */
  public Activity tidied() {
    List<ActivityStep> tidy = new ArrayList<>();
    steps.forEach(step -> tidy.add(step.tidied()));
    return new Activity(id, revised, title, tidy);
  }

  /** The same activity, as edited just now. */
  public Activity edited(String newTitle, List<ActivityStep> newSteps) {
    return new Activity(id, Timestamps.now(), newTitle, newSteps);
  }

  /** Another activity, whose answers and hand-ins are its own. */
  public Activity copy() {
    return withId(Identifiers.random()).edited(title, steps);
  }

  public Activity withId(String newId) {
    return new Activity(newId, revised, title, steps);
  }

  private static boolean isSound(Scenario simulation) {
    return Link.write(simulation).length() <= Fragment.MAX_LENGTH
        && Setup.mistakes(simulation).isEmpty();
  }
}
