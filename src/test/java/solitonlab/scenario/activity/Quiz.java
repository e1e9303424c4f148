package solitonlab.scenario.activity;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import solitonlab.scenario.lesson.Course;
import solitonlab.text.Timestamps;

/** A small activity for tests, its corrections, and hand-ins for them. */
public final class Quiz {
  public static final String TEXT =
      """
      Soliton Lab activity 2
      id: monday
      revised: 2026-03-01T08:00:00.000Z
      title: Monday
      step: Is a taller wave fastr?
      key: race
      simulation: t=0:0.01&cells=32&view.check=off
      question: choice
      option: Slower
      option: Faster
      right: 2
      explanation: Speed goes with height.
      step: How fast is it?
      key: speed
      simulation: t=0:0.01&cells=32&view.check=off
      question: number
      value: 4
      tolerance: 5%
      unit: m/s
      step: Why?
      key: why
      simulation: t=0:0.01&cells=32&view.check=off
      question: text
      end
      """;

  public static final Course FIRST = Course.read(TEXT);

  private Quiz() {}

  /** A later edition, by pairs of what is replaced and what replaces it. */
  public static Course corrected(String... pairs) {
    String text = TEXT.replace("T08:", "T09:");
    for (int i = 0; i < pairs.length; i += 2) {
      assertTrue(text.contains(pairs[i]), pairs[i]);
      text = text.replace(pairs[i], pairs[i + 1]);
    }
    return Course.read(text);
  }

  /** Handed in now, and by way of its text. */
  public static HandIn handIn(Course course, String workId, String name, String... answers) {
    List<Reply> replies = new ArrayList<>();
    for (AskedQuestion asked : course.questions()) {
      replies.add(Reply.to(asked, replies.size() < answers.length ? answers[replies.size()] : ""));
    }
    return HandInText.read(
        HandInText.write(
            new HandIn(course.edition(), workId, Timestamps.now(), name, replies, List.of())));
  }
}
