package solitonlab.scenario.lesson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.Sweep;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.ActivityStep;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.text.English;

/** Walks every lesson, and holds each number that it states to the solver. */
class LessonsTest {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(about |at least )?(?<![\\d.])(?!1834|1935|1965|1987)(−?\\d+(?:\\.(\\d+))?)");

  static Stream<Step> steps() {
    return Lessons.all().stream().flatMap(lesson -> lesson.steps().stream());
  }

  /** The sample has the first step of each lesson. */
  static List<Step> solvedSteps() {
    return Sweep.without(steps().toList(), step -> step.number() > 1);
  }

  @ParameterizedTest
  @MethodSource("solvedSteps")
  void everyStatedNumberIsWhatTheSolverFinds(Step step) {
    List<MatchResult> stated = NUMBER.matcher(statements(step)).results().toList();
    double[] measured = LessonClaims.measure(step);
    String both = statements(step) + " " + Arrays.toString(measured);
    assertEquals(stated.size(), measured.length, both);
    for (int i = 0; i < measured.length; i++) {
      assertTrue(agrees(stated.get(i), measured[i]), stated.get(i).group() + " in " + both);
    }
  }

  /** A decimal is right to its last digit, a whole number to 2% and "about" to 10%. */
  private static boolean agrees(MatchResult stated, double measured) {
    double value = Double.parseDouble(stated.group(2).replace('−', '-'));
    double gap = Math.abs(measured - value);
    if (stated.group(1) != null) {
      return stated.group(1).equalsIgnoreCase("about ") ? gap <= 0.1 * value : measured >= value;
    }
    return stated.group(3) == null
        ? gap <= Math.min(0.02 * Math.abs(value), 0.5)
        : gap <= 0.5 * Math.pow(10, -stated.group(3).length());
  }

  @ParameterizedTest
  @MethodSource("steps")
  void aStepIsSoundAndWhollyWritten(Step step) {
    assertEquals(List.of(), Link.read(Link.write(step.setup())).warnings());
    assertEquals(List.of(), Link.read(Link.write(step.outcome())).warnings());
    assertEquals(List.of(), Setup.of(step.setup()).warnings());
    assertEquals(List.of(), Setup.of(step.outcome()).warnings());
    Lesson lesson = Lessons.named(step.lesson());
    List<String> ids = new ArrayList<>(List.of(lesson.titleId(), lesson.summaryId()));
    ids.addAll(List.of(step.questionId(), step.explanationId()));
    if (step.right() instanceof Step.Choice) {
      Stream.of(Step.Choice.values()).map(step::choiceId).forEach(ids::add);
    }
    assertEquals(List.of(), ids.stream().filter(id -> !English.TEXTS.has(id)).toList());
  }

  /**
   * A worksheet prints all questions at once. So none may state a decimal or an amount with a unit
   * that an earlier step was to find, and no option may point back at an earlier answer.
   */
  @ParameterizedTest
  @MethodSource("steps")
  void noQuestionGivesAnEarlierAnswerAway(Step step) {
    ActivityStep printed = step.inWords(English.TEXTS);
    String options = String.join(" | ", printed.question().options());
    for (Step earlier : Lessons.named(step.lesson()).steps().subList(0, step.number() - 1)) {
      List<String> found =
          amountsIn(rightAnswer(earlier) + " " + English.TEXTS.get(earlier.explanationId()));
      found.removeAll(amountsIn(English.TEXTS.get(earlier.questionId())));
      found.retainAll(amountsIn(printed.text() + " " + options));
      assertEquals(List.of(), found, "from step " + earlier.number());
    }
    assertFalse(
        Pattern.compile("(too|\\d again|Agree again|like the first)( \\||$)")
            .matcher(options)
            .find(),
        options);
  }

  private static List<String> amountsIn(String text) {
    return new ArrayList<>(
        Pattern.compile("\\d+\\.\\d+|\\d+ c?m\\b")
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .toList());
  }

  @ParameterizedTest
  @MethodSource("steps")
  void aShortLinkOpensTheStep(Step step) {
    Scenario named = Link.read("lesson=" + step.lesson() + "&step=" + step.number()).accepted();
    assertEquals(step.setup(), Lessons.completed(named));
    assertEquals(step.setup().with("lang", "es"), Lessons.completed(named.with("lang", "es")));
    Scenario changed = step.setup().with("t", "0:0.123");
    assertEquals(changed, Lessons.completed(changed));
  }

  /** A row of the guide is: step, question, the right answer's own words, remark. */
  @ParameterizedTest
  @MethodSource("steps")
  void theTeachersGuideHasTheAnswerAndNoOtherNumber(Step step) throws IOException {
    String guide = Files.readString(Path.of("docs/guide/lessons.md"));
    String row =
        guide
            .substring(guide.indexOf("| **" + English.TEXTS.get("lesson." + step.lesson())))
            .lines()
            .toList()
            .get(step.number());
    String[] cells = row.split("\\|", 4);
    assertEquals("" + step.number(), cells[1].trim().split("\\.")[0]);
    assertTrue(cells[2].trim().startsWith(rightAnswer(step)), row);
    List<String> unchecked = new ArrayList<>(numbersIn(row.substring(row.indexOf('.') + 1)));
    unchecked.removeAll(numbersIn(statements(step)));
    assertEquals(List.of(), unchecked, row);
  }

  private static String rightAnswer(Step step) {
    if (step.right() instanceof Step.OwnWords) {
      return "Their own words";
    }
    return step.right() instanceof Step.Amount amount
        ? amount.value()
        : English.TEXTS.get(step.choiceId((Step.Choice) step.right()));
  }

  private static List<String> numbersIn(String text) {
    return NUMBER.matcher(text).results().map(match -> match.group(2)).toList();
  }

  private static String statements(Step step) {
    return String.join(
        " ",
        English.TEXTS.get(step.questionId()),
        rightAnswer(step),
        English.TEXTS.get(step.explanationId()));
  }
}
