package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.scenario.activity.ActivityText;
import solitonlab.scenario.activity.HandIn;
import solitonlab.scenario.activity.HandInText;
import solitonlab.scenario.activity.Quiz;

/** What the page does with an old, a full or a damaged store, and what it keeps out of it. */
class StorageIT extends BrowserTest {
  private static final String FILL =
      """
      () => {
        for (let size = 1 << 22; size >= 1; size >>= 1)
          try { for (;;) localStorage.setItem('other' + localStorage.length, 'x'.repeat(size)); } catch (full) {}
      }""";

  @Test
  void aStoreOfFormat1OpensWhole() throws IOException {
    String file = Files.readString(Path.of("src/test/resources/links/store-1.json"));
    LabPage lab = open(School.STILL, "t=0:0.01&cells=32");
    String link =
        (String)
            lab.page()
                .evaluate(
                    "file => { const {link, store} = JSON.parse(file); Object.assign(localStorage, store); return link; }",
                    file);
    lab.reload().expect("#editor-place", "Step 2 of 2").click("#open-lessons");
    lab.expect("#teach-drafts strong", "Monday", "Last term").click("#teach-collect");
    lab.expect("section:has(h3:text('Monday')) .name", "Student A", "Student B");
    lab.expect(
        "section:has(h3:text('soliton')) .student td:nth-child(3)", "✓Travel on without changing");
    LabPage student =
        lab.inNewTab(link).expect("#claim-works strong", "Student B").click("#claim-works button");
    student
        .click("#lesson-forward", "#lesson-forward")
        .expect("#summary-work [data-verdict] span", "Slower", "Because of its height");
    lab.inNewTab("lesson=russell&step=3")
        .click("#claim-works button")
        .expect("#lesson-verdict", "You were right.")
        .expect("#measure-table tbody td:first-child", "1.3");
    assertEquals(
        1,
        lab.inNewTab("t=0:0.01&view=measure")
            .waitForFrame()
            .locator("#measure-table tbody tr")
            .count());
  }

  @Test
  void aFullStoreIsSaidAtOnceAndAFileHasWhatItRefused() throws IOException {
    LabPage lab = open(School.STILL, School.link(Quiz.FIRST));
    lab.page().evaluate(FILL);
    lab.click("#lesson-choice-b");
    lab.click("#lesson-store .save")
        .expect("#summary-status", "Write your name first.")
        .fill("#summary-name", "Ana");
    HandIn work = HandInText.read(Files.readString(Downloads.byClicking(lab, "#summary-save")));
    assertEquals("Faster", work.replies().get(0).inWords());
    lab.click("#summary-lessons", "#teach-new").fill("#editor-title", "Tuesday");
    assertEquals(
        "Tuesday",
        ActivityText.read(Files.readString(Downloads.byClicking(lab, "#editor-store .save")))
            .title());
    School.collect(
        School.openTable(lab), School.handInLink("Ana") + " " + School.handInLink("Ben"));
    Axe axe = new Axe(lab);
    axe.audit("#class-store");
    assertEquals(List.of(), axe.violations());
    Path table = Downloads.byClicking(lab, "#class-store .save");
    LabPage elsewhere = open(School.STILL, School.ELSEWHERE);
    elsewhere.locator("#classroom-files").setInputFiles(table);
    elsewhere.expect(School.NAMES, "Ana", "Ben");
  }

  @Test
  void anUnreadableDraftIsOfferedAsAFileAndOutlastsANewOne() throws IOException {
    LabPage lab = open(School.STILL, School.ELSEWHERE);
    lab.page().evaluate("localStorage['solitonlab.draft'] = 'Soliton Lab activity 1\\nstep: Why?'");
    lab.reload()
        .click("#open-lessons", "#teach-new")
        .fill("#editor-title", "New")
        .click("#open-lessons");
    assertEquals(
        "Soliton Lab activity 1\nstep: Why?",
        Files.readString(Downloads.byClicking(lab, "#teach-store .save")));
  }

  @Test
  void fiveHundredFilesMakeOneTableThatIsSavedAndAsksToPersist() throws IOException {
    String spy = "navigator.storage.persist = async () => window.persisting = true;";
    LabPage lab = open(School.STILL.withScript(spy), School.ELSEWHERE);
    lab.locator("#classroom-files").setInputFiles(HandInFiles.of(500));
    lab.expect("#class-status", "Hand-ins: 500.").waitFor("window.persisting");
    Path table = Downloads.byClicking(lab, "#class-save");
    lab.click("#class-clear", "#class-clear").waitFor("localStorage.length === 0");
    lab.locator("#classroom-files").setInputFiles(table);
    lab.expect(".counts small", "Students: 500");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void onlyAnswersOffTheProjectorAreStored(boolean presentedFirst) {
    LabPage lab =
        open(School.STILL, School.link(Quiz.FIRST) + (presentedFirst ? "&present=on" : ""));
    if (!presentedFirst) {
      lab.click("#present");
    }
    lab.click("#lesson-choice-b", "#lesson-next");
    assertTrue(lab.locator("#lesson-rehearsal").isVisible());
    assertEquals(0, lab.number("localStorage.length"));
    lab.click("#present").fill("#lesson-number", "4").click("#lesson-send");
    assertFalse(lab.locator("#lesson-rehearsal").isVisible());
    lab.reload().click("#claim-works button", "#lesson-forward", "#lesson-forward");
    lab.expect("#summary-work [data-verdict] span", "Not answered", "4", "Not answered");
  }

  @Test
  void aStudentWhoUsedTheProjectorSeesWhatIsStoredAndMayKeepTheRest() {
    LabPage lab =
        open(School.STILL, School.link(Quiz.FIRST))
            .click("#lesson-choice-b", "#lesson-next", "#present");
    lab.fill("#lesson-number", "4")
        .click("#lesson-send", "#present")
        .locator("#lesson-number")
        .waitFor();
    lab.click(".notice .action").expect("#lesson-verdict", "You were right.");
    lab.reload().click("#claim-works button", "#lesson-forward", "#lesson-forward");
    lab.expect("#summary-work [data-verdict] span", "Faster", "4", "Not answered");
  }

  @Test
  void backShowsTheNextStudentNoOutcomeAndAKnownNameIsQueried() {
    LabPage lab = open(School.STILL, "lesson=balance&step=4").waitForFrame();
    String height = lab.locator("#strip-height").inputValue();
    lab.click("#lesson-choice-b", "#lesson-next")
        .fill("#summary-name", "Ana")
        .click("#summary-next")
        .link();
    lab.page().goBack();
    assertEquals(
        height, lab.expect("#lesson-place", "Step 4 of 4").locator("#strip-height").inputValue());
    assertEquals(0, lab.waitForFrame().time());
    lab.click("#lesson-claim").fill("#claim-name", "ana").click("#claim-begin");
    assertTrue(lab.text("#claim-doubt").startsWith("Ana already has work"));
    lab.click("#claim-begin").expect("#lesson-place", "Step 1 of 4");
  }

  @Test
  void theVeryAddressThatIsOnShowAsksWhoIsWorkingToo() {
    String link = School.link(Quiz.FIRST, 2);
    LabPage lab = open(School.STILL, link).fill("#lesson-number", "4").click("#lesson-send");
    assertEquals(link, lab.link());
    lab.page().evaluate("location.href = location.href");
    lab.locator("#claim").waitFor();
    assertFalse(lab.locator("#lesson-result").isVisible());
  }

  @Test
  void afterAReloadTheNextStudentGetsTheQuestionAndBackAsksNobody() {
    LabPage lab = open(School.STILL, "lesson=balance&step=4").click("#lesson-choice-b");
    String solved = lab.scenario().solved().toString();
    lab.reload().locator("#claim").waitFor();
    lab.page().keyboard().press("Escape");
    lab.locator("#claim")
        .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.HIDDEN));
    lab.waitFor("document.activeElement.id === 'lesson-question'");
    assertNotEquals(solved, lab.scenario().solved().toString());
    lab.click("#lesson-choice-a", "#lesson-back").link();
    lab.page().goBack();
    lab.expect("#lesson-verdict", "Not this time. The answer is “Height 8”.");
    assertFalse(lab.locator("#claim").isVisible());
  }
}
