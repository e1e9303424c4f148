package solitonlab.scenario.activity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.text.EnumWords;

/** Writes and reads an activity as {@link Lines}. */
public final class ActivityText {
  private static final String KIND = "activity";

  private ActivityText() {}

  public static boolean isOne(String text) {
    return Lines.isOfKind(text, KIND);
  }

  public static String write(Activity activity) {
    Lines lines = new Lines(KIND).add("title", activity.title());
    for (ActivityStep step : activity.steps()) {
      Question question = step.question();
      Scenario after = step.after();
      lines.add("step", step.text()).add("simulation", Link.write(step.simulation()));
      lines.addUnlessEmpty("after", after == null ? "" : Link.write(after));
      lines.add("waits", step.waits() ? "1" : "0");
      step.controls().forEach(control -> lines.add("shows", EnumWords.of(control)));
      lines.add("question", EnumWords.of(question.kind()));
      question.options().forEach(option -> lines.add("option", option));
      lines
          .addUnlessEmpty("right", question.right() == 0 ? "" : "" + question.right())
          .addUnlessEmpty("value", question.value())
          .addUnlessEmpty("tolerance", question.tolerance())
          .addUnlessEmpty("unit", question.unit())
          .addUnlessEmpty("explanation", step.explanation());
    }
    return lines.text();
  }

  /** Throws an {@link InputException} that names the cause. */
  public static Activity read(String text) {
    String title = "";
    List<StepReader> readers = new ArrayList<>();
    for (Lines.Entry entry : Lines.read(text, KIND)) {
      if (entry.name().equals("title")) {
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
    readers.forEach(reader -> steps.add(reader.step()));
    return new Activity(title, steps);
  }

  /** Collects the lines of one step. */
  private static final class StepReader {
    private final String text;
    private final List<Control> controls = new ArrayList<>();
    private final List<String> options = new ArrayList<>();
    private Scenario simulation = Scenario.DEFAULT;
    private @Nullable Scenario after;
    private boolean waits;
    private Question.Kind kind = Question.Kind.NONE;
    private int right;
    private String value = "";
    private String tolerance = "";
    private String unit = "";
    private String explanation = "";

    StepReader(String text) {
      this.text = text;
    }

    void take(Lines.Entry entry) {
      switch (entry.name()) {
        case "simulation" -> simulation = scenario(entry);
        case "after" -> after = scenario(entry);
        case "waits" -> waits = entry.upTo(1) == 1;
        case "shows" -> controls.add(entry.among(Control.values()));
        case "question" -> kind = entry.among(Question.Kind.values());
        case "option" -> options.add(entry.within(Question.LONGEST_OPTION));
        case "right" -> right = entry.upTo(options.size());
        case "value" -> value = entry.within(Question.LONGEST_NUMBER);
        case "tolerance" -> tolerance = entry.within(Question.LONGEST_NUMBER);
        case "unit" -> unit = entry.within(Question.LONGEST_NUMBER);
        case "explanation" -> explanation = entry.within(ActivityStep.LONGEST_TEXT);
        default -> throw entry.damaged();
      }
      if (options.size() > Question.MOST_OPTIONS) {
        throw Lines.mistake("activity.error.options", "" + Question.MOST_OPTIONS);
      }
    }

    ActivityStep step() {
      Question question = new Question(kind, options, right, value, tolerance, unit);
      return new ActivityStep(text, simulation, after, waits, controls, question, explanation);
    }

    private static Scenario scenario(Lines.Entry entry) {
      return ActivityStep.captured(Link.read(entry.value()).accepted());
    }
  }
}
