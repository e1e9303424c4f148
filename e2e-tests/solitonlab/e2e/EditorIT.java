package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.activity.Quiz;
import solitonlab.scenario.exporting.QrPattern;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.link.Link;

/** The editor keeps what the teacher made, and the worksheet leads back to it. */
class EditorIT extends BrowserTest {
  private static Course handedOut(LabPage lab) {
    String link = lab.click("#editor-done").locator("#handout-link").inputValue();
    lab.click("#handout .close");
    return Course.unpack(Link.read(link).accepted().get("activity"));
  }

  @Test
  void noLinkNorBackNorUndoWritesOverAStepsSimulation() {
    LabPage lab =
        open(School.STILL, "u0=sech(x)&" + School.ELSEWHERE).click("#open-lessons", "#teach-new");
    lab.fill("#editor-text", "One").click("#editor-add").fill("#editor-text", "Two");
    lab.click("#editor-show-settings").type("u0", "3sech(x)").click("#editor-show-steps").link();
    Course made = handedOut(lab);
    lab.go(School.handInLink("Ana")).expect(School.NAMES, "Ana").click("#class > header .close");
    assertEquals("3sech(x)", lab.scenario().get("u0"));
    lab.page().goBack();
    lab.page().goBack();
    lab.locator("#editor-apart").waitFor();
    assertEquals(made, handedOut(lab));
    lab.click("#editor-return", "#editor-steps button >> nth=0", "#undo")
        .locator("#editor-apart")
        .waitFor();
    lab.go("u0=2sech(x)&" + School.ELSEWHERE);
    assertEquals(made, handedOut(lab));
    assertEquals("2sech(x)", handedOut(lab.click("#editor-adopt")).step(1).simulation().get("u0"));
  }

  @Test
  void aNewSliderSuitsTheWaterAndShowsItsLabelAtOnce() {
    LabPage lab =
        open(School.STILL, "model=sgn&eta0=soliton(0.3,0)&t=0:0.1")
            .click("#open-lessons", "#teach-new", "#editor-show-settings");
    lab.type("eta0", "soliton(height,0)").click("#set-eta0-mistake button", "#editor-show-steps");
    assertEquals("0.3:0:0.7", lab.scenario().get("p.height"));
    assertEquals(
        "Crest", lab.fill("#editor-labels input", "Crest").text("#sliders .parameter > label"));
  }

  @Test
  void aPollMustBeAskedFor() {
    LabPage lab =
        open(School.STILL, School.ELSEWHERE)
            .click("#open-lessons", "#teach-new")
            .fill("#editor-text", "Which?");
    lab.locator("#editor-kind").selectOption("choice");
    lab.fill("#editor-option-1", "Up")
        .fill("#editor-option-2", "Down")
        .reload()
        .click("#editor-done");
    assertTrue(lab.text("#editor-flaw").contains("mark the right option"));
    assertEquals("", handedOut(lab.click("#editor-poll")).step(1).question().solution());
  }

  @Test
  void aWorksheetsCodesOpenTheirStepsOrItSaysWhyItHasNone() {
    Device printing = School.STILL.withScript("window.print = () => {};");
    LabPage lab =
        open(printing, School.link(Quiz.FIRST))
            .click("#open-lessons", "#teach-current", "#handout-print");
    String second = School.link(Quiz.FIRST, 2);
    assertEquals(
        QrPattern.of(LabPage.address(second)).outline(),
        lab.locator("#sheet path").nth(1).getAttribute("d"));
    LabPage scanned = open(School.STILL, second).expect("#lesson-question", "How fast is it?");
    assertEquals("0:0.01", scanned.locator("#set-t").inputValue());

    Course wordy = Quiz.corrected("Why?", "Why? ".repeat(390));
    lab =
        open(printing, School.link(wordy))
            .click("#open-lessons", "#teach-current", "#handout-print");
    assertEquals(0, lab.locator("#sheet path[d]").count());
    assertTrue(lab.text("#sheet").contains("no QR codes"));
  }

  @Test
  void aCorrectedKeyMarksTheTableAtOnceAndAnOldLinkLeadsToTheNewDraft() throws IOException {
    LabPage lab =
        open(School.STILL, School.link(Quiz.FIRST))
            .click("#open-lessons", "#teach-current", "#handout-correct");
    lab.click("#editor-right-1", "#editor-done", "#handout .close");
    School.collect(School.openTable(lab), School.handInLink("Ana")).expect(".student .mark", "✗");
    Path table = Downloads.byClicking(lab, "#class-save");
    LabPage elsewhere = open(School.STILL, School.ELSEWHERE);
    elsewhere.locator("#classroom-files").setInputFiles(table);
    elsewhere.expect(".student .mark", "✗").expect("#class-status", "Hand-ins: 1.");
    LabPage again =
        lab.inNewTab(School.link(Quiz.FIRST))
            .click("#open-lessons", "#teach-current", "#handout-correct");
    assertTrue(again.locator("#editor-right-1").isChecked());
    assertTrue(again.click(".notice .action").locator("#editor-right-2").isChecked());
  }

  @Test
  void aPictureThatAnswersAnotherQuestionIsOnlyInTheKey() {
    LabPage lab = open(School.STILL.withScript("window.print = () => {};"), School.ELSEWHERE);
    lab.click("#open-lessons", "[data-lesson=tsunami] + .teach", "#handout-print");
    assertEquals(3, lab.locator("#sheet canvas:not([hidden])").count());
    assertEquals(4, lab.click("#handout-key").locator("#sheet canvas:not([hidden])").count());
  }
}
