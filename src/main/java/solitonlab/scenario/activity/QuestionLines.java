package solitonlab.scenario.activity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.EnumWords;

/** The lines of a question, which activities and hand-ins have in common. */
final class QuestionLines {
  private static final String UNMARKED = "unmarked";

  private final String kindName;
  private final List<String> options = new ArrayList<>();
  private Question.@Nullable Kind kind;
  private int right;
  private String value = "";
  private String tolerance = "";
  private String unit = "";

  /** The name is that of the line which gives the kind of answer. */
  QuestionLines(String kindName) {
    this.kindName = kindName;
  }

  static void write(Lines lines, String kindName, Question question) {
    lines.add(kindName, EnumWords.of(question.kind()));
    question.options().forEach(option -> lines.add("option", option));
    if (question.right() != Question.POLL) {
      lines.add("right", question.right() == Question.UNMARKED ? UNMARKED : "" + question.right());
    }
    lines
        .addUnlessEmpty("value", question.value())
        .addUnlessEmpty("tolerance", question.tolerance())
        .addUnlessEmpty("unit", question.unit());
  }

  /** Refuses a line that is not a question's. */
  void take(Lines.Entry entry) {
    switch (entry.name().equals(kindName) ? "kind" : entry.name()) {
      case "kind" -> kind = entry.among(Question.Kind.values());
      case "option" -> options.add(entry.within(Question.LONGEST_OPTION));
      case "right" ->
          right =
              entry.value().trim().equals(UNMARKED)
                  ? Question.UNMARKED
                  : entry.upTo(options.size());
      case "value" -> value = entry.within(Question.LONGEST_NUMBER);
      case "tolerance" -> tolerance = entry.within(Question.LONGEST_NUMBER);
      case "unit" -> unit = entry.within(Question.LONGEST_NUMBER);
      default -> throw entry.damaged();
    }
    if (options.size() > Question.MOST_OPTIONS) {
      throw Lines.mistake("activity.error.options", "" + Question.MOST_OPTIONS);
    }
  }

  /** A hand-in of format 1 names no kind, and shows a choice only by its options. */
  Question read() {
    Question.Kind shown = options.isEmpty() ? Question.Kind.NONE : Question.Kind.CHOICE;
    return new Question(kind == null ? shown : kind, options, right, value, tolerance, unit);
  }
}
