package solitonlab.scenario.activity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A student's work on an activity. It quotes the questions, so that it can be read alone.
 *
 * @param activityId the same for everyone who did the same activity
 */
public record HandIn(
    String activityId, String title, String name, List<Reply> replies, List<Observation> table) {
  /** The link key that holds one. */
  public static final String KEY = "handin";

  public static final int LONGEST_NAME = 80;

  /** A question comes at the end of its step's text, so that is what is quoted. */
  private static final int LONGEST_QUOTE = 240;

  /**
   * The answer to one question.
   *
   * @param step from 1
   * @param answer for a choice the option's number; empty if none was given
   */
  public record Reply(
      int step, String question, List<String> options, String answer, Verdict verdict) {
    public String inWords() {
      return Question.optionOr(options, answer);
    }
  }

  /** The answers are by step number. */
  public static List<Reply> replies(Activity activity, Map<Integer, String> answers) {
    List<Reply> replies = new ArrayList<>();
    for (int number = 1; number <= activity.steps().size(); number++) {
      ActivityStep step = activity.steps().get(number - 1);
      Question question = step.question().tidied();
      String answer = answers.getOrDefault(number, "");
      if (step.asks()) {
        replies.add(
            new Reply(
                number, quote(step.text()), question.options(), answer, question.judge(answer)));
      }
    }
    return replies;
  }

  public int count(Verdict verdict) {
    int count = 0;
    for (Reply reply : replies) {
      count += reply.verdict() == verdict ? 1 : 0;
    }
    return count;
  }

  public @Nullable Reply reply(int step) {
    for (Reply reply : replies) {
      if (reply.step() == step) {
        return reply;
      }
    }
    return null;
  }

  private static String quote(String text) {
    if (text.length() <= LONGEST_QUOTE) {
      return text;
    }
    int start = text.length() - LONGEST_QUOTE;
    int space = text.indexOf(' ', start);
    return "…" + text.substring(space < 0 ? start : space + 1);
  }
}
