package solitonlab.scenario.activity;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A student's work on an activity. It quotes the questions, so that it can be read alone.
 *
 * @param workId the same each time that she hands this work in; empty in format 1
 * @param time the timestamp of the handing in; empty in format 1
 */
public record HandIn(
    Edition edition,
    String workId,
    String time,
    String name,
    List<Reply> replies,
    List<Observation> table) {
  /** The link key that holds one. */
  public static final String KEY = "handin";

  public static final int LONGEST_NAME = 80;

  private static final String ANSWER_KEY = "key";

  /**
   * The activity as the student got it.
   *
   * @param activityId the same for all editions
   * @param revised the timestamp of its last edit, or empty
   */
  public record Edition(String activityId, String revised, String title) {}

  /**
   * An edition's questions with their solutions, by which its table is marked. It is nobody's work.
   */
  public static HandIn answerKey(Edition edition, List<AskedQuestion> questions) {
    List<Reply> replies = new ArrayList<>();
    questions.forEach(asked -> replies.add(new Reply(asked, "", Verdict.OPEN)));
    return new HandIn(edition, ANSWER_KEY, "", "", replies, List.of());
  }

  public boolean isAnswerKey() {
    return workId.equals(ANSWER_KEY);
  }

  public int count(Verdict verdict) {
    int count = 0;
    for (Reply reply : replies) {
      count += reply.verdict() == verdict ? 1 : 0;
    }
    return count;
  }

  public @Nullable Reply reply(String stepId) {
    for (Reply reply : replies) {
      if (reply.asked().stepId().equals(stepId)) {
        return reply;
      }
    }
    return null;
  }

  /** In the words of a built-in lesson, whose steps and options are the same in every language. */
  public HandIn reworded(String title, List<AskedQuestion> questions) {
    List<Reply> reworded = new ArrayList<>();
    for (Reply reply : replies) {
      AskedQuestion asked = reply.asked();
      for (AskedQuestion question : questions) {
        asked = question.stepId().equals(asked.stepId()) ? question : asked;
      }
      reworded.add(new Reply(asked, reply.answer(), reply.verdict()));
    }
    return new HandIn(
        new Edition(edition.activityId(), "", title), workId, time, name, reworded, table);
  }
}
