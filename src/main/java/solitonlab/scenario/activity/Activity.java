package solitonlab.scenario.activity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Fragment;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.Message;

/** A lesson as it is played, whether it is built in or a teacher's own. */
public record Activity(String title, List<ActivityStep> steps) {
  /** The link key that holds one. */
  public static final String KEY = "activity";

  public static final int MOST_STEPS = 30;
  public static final int LONGEST_TITLE = 120;

  /** Why it cannot be handed out yet, and in which step, counted from 0. */
  public record Flaw(int index, Message message) {}

  public @Nullable Flaw flaw() {
    for (int i = 0; i < steps.size(); i++) {
      ActivityStep step = steps.get(i);
      String id = step.text().isBlank() ? "editor.flaw.text" : step.question().flaw();
      if (id.isEmpty() && !(isSound(step.setup()) && isSound(step.outcome()))) {
        id = "editor.flaw.simulation";
      }
      if (!id.isEmpty()) {
        return new Flaw(i, Message.of(id, "" + (i + 1)));
      }
    }
    return null;
  }

  /** As students get it, without what the editor keeps for second thoughts. */
  public Activity tidied() {
    List<ActivityStep> tidy = new ArrayList<>();
    steps.forEach(step -> tidy.add(step.tidied()));
    return new Activity(title, tidy);
  }

  private static boolean isSound(Scenario simulation) {
    return Link.write(simulation).length() <= Fragment.MAX_LENGTH
        && Setup.mistakes(simulation).isEmpty();
  }
}
