package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A teacher's activity, from the editor to the class's table. */
class ClassroomIT extends BrowserTest {
  private static final Device STILL = Device.DESK.withReducedMotion();
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @Test
  void writtenAnsweredAndCollectedByKeyboardAlone() throws IOException {
    LabPage teacher =
        open(STILL, "u0=soliton(a,0)&p.a=2:1:4&t=0:0.05&cells=48&view.check=off").waitForFrame();
    Axe axe = new Axe(teacher);
    String link = write(teacher, axe);
    String first = answer(link, "=Student A", "b", "4,1", true);
    String second = answer(link, "Student B", "a", "5", false);
    new Keys(teacher)
        .press("Escape")
        .activate("#open-lessons")
        .activate("#teach-collect")
        .type("#class-pasted", "From A: " + first + "\n" + second + " " + first)
        .activate("#class-add");
    assertEquals("Hand-ins: 2. Already in the table: 1.", teacher.text("#class-status"));
    assertEquals(
        List.of("=Student A2/2✓Faster✓4,1" + MARKUP, "Student B0/2✗Slower✗5" + MARKUP),
        teacher.locator(".student").all().stream()
            .map(row -> String.join("", row.locator(".name, td").allTextContents()))
            .toList());
    assertEquals(
        List.of("1Slower", "1Faster", "1right", "1wrong"),
        teacher.locator(".count").allTextContents());
    axe.audit(".counts");
    assertEquals(List.of(), axe.violations());
    assertEquals(
        "\"'=Student A\",2,\"Faster\",\"right\",4.1,\"right\",\"" + MARKUP + "\",\"open\"",
        Files.readAllLines(Downloads.byClicking(teacher, ".answers"))
            .get(1)
            .replaceFirst(",\"[-\\d]{10}T[:.\\d]{12}Z\",0,$", ""));
    teacher.page().reload();
    teacher
        .go(first.substring(first.indexOf('#') + 1))
        .waitFor("document.querySelectorAll('.student').length === 2");
    assertFalse(teacher.scenario().has("handin"));
  }

  private static String write(LabPage lab, Axe axe) {
    Keys keys =
        new Keys(lab)
            .activate("#open-lessons")
            .activate("#teach-new")
            .type("#editor-title", "Race " + MARKUP)
            .type("#editor-text", "Is a taller one faster?")
            .reach("#editor-kind")
            .press("ArrowDown")
            .activate("#editor-done");
    assertEquals("Step 1 needs at least two options.", lab.text("#editor-flaw"));
    keys.type("#editor-option-1", "Slower")
        .type("#editor-option-2", "Faster")
        .reach("#editor-right-1")
        .press("ArrowDown")
        .type("#editor-explanation", "Speed goes with height.")
        .type("#editor-labels input", "Height");
    axe.audit("#editor-choice");
    keys.activate("#editor-add")
        .type("#editor-text", "Why?")
        .reach("#editor-kind")
        .press("End")
        .activate("#editor-add")
        .type("#editor-text", "How fast?")
        .reach("#editor-kind")
        .press("ArrowDown")
        .press("ArrowDown")
        .type("#editor-value", "4")
        .type("#editor-tolerance", "5%")
        .activate("#editor-earlier")
        .activate("#editor-preview");
    assertEquals("Step 2 of 3How fast?", lab.text("#lesson-place") + lab.text("#lesson-question"));
    keys.activate("#lesson-edit").activate("#editor-done");
    return lab.locator("#handout-link").inputValue();
  }

  private String answer(String link, String name, String choice, String number, boolean audited) {
    LabPage lab = openAddress(STILL, link).waitForFrame();
    assertEquals("Race " + MARKUP, lab.text("#lesson-title"));
    assertEquals("Height", lab.text("#sliders .parameter > label"));
    Keys keys = new Keys(lab).activate("#lesson-choice-" + choice);
    assertEquals("Speed goes with height.", lab.text("#lesson-why"));
    keys.activate("#lesson-next").type("#lesson-number", "fast").press("Enter");
    assertTrue(lab.text("#lesson-mistake").contains("not a number"));
    keys.type("#lesson-number", number)
        .press("Enter")
        .activate("#lesson-again")
        .type("#lesson-number", "4")
        .press("Enter")
        .activate("#lesson-next");
    lab.link();
    lab.page().reload();
    lab.waitForFrame();
    Axe axe = new Axe(lab);
    if (audited) {
      axe.audit("#claim-works");
    }
    keys.activate("#claim-works button")
        .type("#lesson-words", MARKUP)
        .activate("#lesson-send")
        .activate("#lesson-next")
        .type("#summary-name", name)
        .activate("#summary-copy");
    if (audited) {
      axe.audit("#summary-link");
    }
    assertEquals(List.of(), axe.violations());
    String handIn = lab.locator("#summary-link").inputValue();
    keys.activate("#summary-clear").press("Enter");
    lab.locator("#lesson-choice-a").waitFor();
    assertEquals(0, lab.number("localStorage.length"));
    return handIn;
  }

  @Test
  void aStudentFindsGravityInHerOwnTable() throws IOException {
    LabPage lab = open(STILL, "lesson=russell&step=3");
    for (String depth : List.of("0.8", "1.4", "2")) {
      lab.locator("#strip-depth").fill(depth);
      lab.waitForRun("complete").locator("#scrub").fill("300");
      lab.drawn().locator("#measure-crest").click();
    }
    String fit = lab.drawn().text("#measure-fit");
    assertEquals(9.81, Double.parseDouble(fit.split(" ")[2]), 0.1, fit);
    Axe axe = new Axe(lab);
    axe.audit("#measure-table");
    assertEquals(List.of(), axe.violations());
    assertTrue(
        Files.readAllLines(Downloads.byClicking(lab, "#measure-csv")).get(3).startsWith("\"si\","));

    lab.locator("#lesson-back").click();
    lab.waitForRun("complete").locator("#measure-watch").click();
    lab.locator("#scrub").fill("400");
    lab.locator(".handle").last().press("ArrowRight");
    lab.locator("#measure-reading").click();
    assertTrue(
        lab.drawn()
            .locator("#measure-table tbody tr:last-child td")
            .allTextContents()
            .containsAll(List.of("20.5", "6", "3.417")));
  }

  @Test
  void wavesThatDifferLittleGiveGravityTooAndAPhoneShowsEveryRow() {
    LabPage lab =
        open(Device.PHONE.withReducedMotion(), "lesson=russell&step=3").fill("#strip-depth", "2");
    for (String height : List.of("0.3", "0.4", "0.5", "0.35", "0.45")) {
      lab.fill("#strip-height", height)
          .waitForRun("complete")
          .fill("#scrub", "200")
          .drawn()
          .click("#measure-crest");
    }
    assertEquals(9.81, Double.parseDouble(lab.drawn().text("#measure-fit").split(" ")[2]), 0.03);
    assertEquals(
        0,
        lab.number(
            "(e => e.scrollHeight - e.clientHeight)(document.getElementById('measure-rows'))"));
    lab.fill("#lesson-number", "9.8 m/s^2")
        .click("#lesson-send")
        .expect("#lesson-verdict", "You were right.");
  }

  @Test
  void aLongActivityComesAsAFileAndWorksWithoutStorage(@TempDir Path folder) throws IOException {
    String step = "step: " + "word ".repeat(390) + "\nsimulation: t=0:0.01\nquestion: text\n";
    Path file =
        Files.writeString(
            folder.resolve("long.txt"), "Soliton Lab activity 1\n" + step.repeat(8) + "end");
    String noStorage =
        "Object.defineProperty(window, 'localStorage', {get() { throw new DOMException('', 'SecurityError'); }});";
    LabPage lab = open(STILL.withScript(noStorage), "activity=kept:1");
    assertTrue(lab.text(".notice").contains("comes as a file"));
    lab.locator("#classroom-files").setInputFiles(file);
    lab.locator("#lesson-words").fill("Mine");
    lab.locator("#lesson-send").click();
    lab.locator("#lesson-store .save").waitFor();
    for (int i = 0; i < 8; i++) {
      lab.locator("#lesson-forward").click();
    }
    assertTrue(
        lab.text("#summary-work").contains("Mine")
            && lab.text("#summary-kept").contains("not stored"));
  }

  @Test
  void aLessonIsPrintedWithOrWithoutItsKeyAndEditedAsACopy() {
    LabPage lab = open(STILL.withScript("window.print = () => {};"), "t=0:0.01");
    lab.locator("#open-lessons").click();
    lab.locator("[data-lesson=russell] + .teach").click();
    lab.locator("#handout-print").click();
    assertEquals(8, lab.locator("#sheet :is(canvas[width], path[d])").count());
    assertFalse(lab.text("#sheet").contains("3.57"));
    lab.locator("#handout-key").click();
    assertTrue(
        lab.text("#sheet").contains("☑ A little faster")
            && lab.text("#sheet").contains("3.57 m/s"));
    lab.locator("#handout-edit").click();
    lab.locator("#editor-remove").click();
    assertEquals("3.57", lab.locator("#editor-value").inputValue());
    lab.locator(".notice .action").click();
    lab.link();
    lab.page().reload();
    lab.locator("#editor").waitFor();
    assertEquals("A little faster", lab.locator("#editor-option-2").inputValue());
  }
}
