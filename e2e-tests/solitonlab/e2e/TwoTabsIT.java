package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.Sweep;
import solitonlab.scenario.activity.Quiz;

/** Two tabs on one store lose nothing, whichever of them writes when. */
class TwoTabsIT extends BrowserTest {
  /** As a tab that the browser has put to sleep. */
  private static final String DEAF =
      "addEventListener('storage', event => event.stopImmediatePropagation());";

  private static Device device(boolean hearing) {
    return hearing ? School.STILL : School.STILL.withScript(DEAF);
  }

  /** The digits say which tab makes each write. */
  private static LabPage writer(List<LabPage> tabs, String order, int write) {
    return tabs.get(order.charAt(write) - '0');
  }

  static List<Arguments> threeWrites() {
    return Sweep.cases(
        2,
        List.of(
            arguments("010", true),
            arguments("110", false),
            arguments("101", true),
            arguments("001", false)));
  }

  static List<Arguments> twoWrites() {
    return Sweep.cases(
        1,
        List.of(
            arguments("10", true),
            arguments("01", false),
            arguments("01", true),
            arguments("10", false)));
  }

  @ParameterizedTest
  @MethodSource("threeWrites")
  void handIns(String order, boolean hearing) {
    LabPage first = School.openTable(open(device(hearing), School.ELSEWHERE));
    School.collect(first, School.handInLink("Ana"));
    List<LabPage> tabs =
        List.of(first, first.inNewTab(School.handInLink("Ben")).expect(School.NAMES, "Ana", "Ben"));
    School.collect(writer(tabs, order, 0), School.handInLink("Cy"));
    writer(tabs, order, 1).click(".student:has-text('Ana') .close");
    School.collect(writer(tabs, order, 2), School.handInLink("Di"));
    for (LabPage tab : tabs) {
      (hearing ? tab : School.openTable(tab.reload())).expect(School.NAMES, "Ben", "Cy", "Di");
    }
    if (hearing) {
      writer(tabs, order, 1).click("#class-undo");
      first.expect(School.NAMES, "Ana", "Ben", "Cy", "Di");
    }
  }

  @ParameterizedTest
  @MethodSource("twoWrites")
  void answers(String order, boolean hearing) {
    LabPage first =
        open(device(hearing), School.link(Quiz.FIRST)).click("#lesson-choice-b", "#lesson-next");
    LabPage second = first.inNewTab(School.link(Quiz.FIRST, 3)).click("#claim-works button");
    List<Runnable> writes =
        List.of(
            () -> first.fill("#lesson-number", "4").click("#lesson-send"),
            () -> second.fill("#lesson-words", "Height"));
    order.chars().forEach(digit -> writes.get(digit - '0').run());
    if (!hearing) {
      second.reload().click("#claim-works button");
    }
    second
        .click("#lesson-forward")
        .expect("#summary-work [data-verdict] span", "Faster", "4", "Height");
    first.reload().click("#claim-works button", "#lesson-forward", "#lesson-forward");
    first.expect("#summary-work [data-verdict] span", "Faster", "4", "Height");
  }

  @Test
  void aTabThatWasOpenedBeforeAnyAnswerAsksOnceThereIsOne() {
    LabPage first = open(School.STILL, School.link(Quiz.FIRST));
    LabPage second = first.inNewTab(School.link(Quiz.FIRST));
    first.click("#lesson-choice-a");
    second
        .click("#claim-works button")
        .expect("#lesson-verdict", "Not this time. The answer is “Faster”.");
  }

  static List<String> orders() {
    return Sweep.cases(1, List.of("10", "01"));
  }

  @ParameterizedTest
  @MethodSource("orders")
  void oneDraftInBothTabs(String order) {
    LabPage first =
        open(School.STILL, School.link(Quiz.FIRST))
            .click("#open-lessons", "#teach-current", "#handout-correct");
    LabPage second = first.inNewTab(School.ELSEWHERE).click("#open-lessons", "#teach-draft");
    List<LabPage> tabs = List.of(first, second);
    writer(tabs, order, 0).fill("#editor-text", "Which is faster?").click("#editor-add");
    writer(tabs, order, 1)
        .expect("#editor-steps button", "1", "2", "3", "4")
        .fill("#editor-title", "Tuesday");
    writer(tabs, order, 0)
        .waitFor("document.getElementById('editor-title').value === 'Tuesday'")
        .click("#editor-steps button >> nth=0");
    for (LabPage tab : tabs) {
      assertEquals(
          "Which is faster?",
          tab.reload()
              .waitFor("document.getElementById('editor-text').value")
              .locator("#editor-text")
              .inputValue());
      tab.click("#open-lessons").expect("#teach-drafts strong", "Tuesday");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDraftInEachTab(boolean hearing) {
    LabPage first = open(device(hearing), School.ELSEWHERE).click("#open-lessons", "#teach-new");
    LabPage second = first.inNewTab(School.ELSEWHERE).click("#open-lessons", "#teach-new");
    first.fill("#editor-title", "Mon");
    second.fill("#editor-title", "Tuesday");
    first.fill("#editor-title", "Monday");
    second.reload().click("#open-lessons").expect("#teach-drafts strong", "Monday", "Tuesday");
    second
        .click("#teach-earlier summary", ".draft .close >> nth=0")
        .expect("#teach-drafts strong", "Tuesday");
    second.click("#teach-undo").expect("#teach-drafts strong", "Monday", "Tuesday");
  }
}
