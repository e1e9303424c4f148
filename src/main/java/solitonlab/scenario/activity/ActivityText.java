package solitonlab.scenario.activity;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.text.EnumWords;
import solitonlab.text.InputException;

/** Writes and reads an activity as {@link Lines}. */
public final class ActivityText {
  private static final String KIND = "activity";

  private ActivityText() {}

  public static boolean isOne(String text) {
    return Lines.isOfKind(text, KIND);
  }

  /**
   * An activity without an id is written in format 1, where a fingerprint of the text is the id.
   */
  public static String write(Activity activity) {
    boolean named = !activity.id().isEmpty();
    Lines lines = new Lines(KIND, named ? 2 : 1).addUnlessEmpty("id", activity.id());
    lines.addUnlessEmpty("revised", activity.revised()).add("title", activity.title());
    for (ActivityStep step : activity.steps()) {
      Scenario after = step.after();
      lines.add("step", step.text()).addUnlessEmpty("key", named ? step.id() : "");
      lines.add("simulation", Link.write(step.simulation()));
      lines.addUnlessEmpty("after", after == null ? "" : Link.write(after));
      lines.add("waits", step.waits() ? "1" : "0");
      step.controls().forEach(control -> lines.add("shows", EnumWords.of(control)));
      QuestionLines.write(lines, "question", step.question());
      lines.addUnlessEmpty("explanation", step.explanation());
    }
    return lines.text();
  }

  /** Throws an {@link InputException} that names the cause. */
  public static Activity read(String text) {
    String id = "";
    String revised = "";
    String title = "";
    List<StepReader> readers = new ArrayList<>();
    for (Lines.Entry entry : Lines.read(text, KIND)) {
      if (entry.name().equals("id")) {
        id = entry.identifier();
      } else if (entry.name().equals("revised")) {
        revised = entry.timestamp();
      } else if (entry.name().equals("title")) {
        title = entry.within(Activity.LONGEST_TITLE);
      } else if (entry.name().equals("step") && readers.size() == Activity.MOST_STEPS) {
        throw Lines.mistake("activity.error.steps", "" + Activity.MOST_STEPS);
      } else if (entry.name().equals("step")) {
        readers.add(new StepReader(entry.within(ActivityStep.LONGEST_TEXT)));
      } else if (readers.isEmpty()) {
        throw entry.damaged();
      } else {
        readers.get(readers.size() - 1).take(entry);
      }
    }
    if (readers.isEmpty()) {
      throw Lines.mistake("activity.error.steps", "" + Activity.MOST_STEPS);
    }
    List<ActivityStep> steps = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (StepReader reader : readers) {
      // Where steps have no keys, or one was copied in a text editor, its number serves.
      String key = reader.key;
      for (int number = steps.size() + 1; key.isEmpty() || !taken.add(key); number++) {
        key = Integer.toString(number);
      }
      steps.add(reader.step(key));
    }
    return new Activity(id, revised, title, steps);
  }

  /** Collects the lines of one step. */
  private static final class StepReader {
    private final String text;
    private final List<Control> controls = new ArrayList<>();
    private final QuestionLines question = new QuestionLines("question");
    private String key = "";
    private Scenario simulation = Scenario.DEFAULT;
    private @Nullable Scenario after;
    private boolean waits;
    private String explanation = "";

    StepReader(String text) {
      this.text = text;
    }

    void take(Lines.Entry entry) {
      switch (entry.name()) {
        case "key" -> key = entry.identifier();
        case "simulation" -> simulation = scenario(entry);
        case "after" -> after = scenario(entry);
        case "waits" -> waits = entry.upTo(1) == 1;
        case "shows" -> controls.add(entry.among(Control.values()));
        case "explanation" -> explanation = entry.within(ActivityStep.LONGEST_TEXT);
        default -> question.take(entry);
      }
    }

    ActivityStep step(String id) {
      return new ActivityStep(
          id, text, simulation, after, waits, controls, question.read(), explanation);
    }

    private static Scenario scenario(Lines.Entry entry) {
      return ActivityStep.captured(Link.read(entry.value()).accepted());
    }
  }
}
