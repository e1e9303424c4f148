package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Locator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.Sweep;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.lesson.Step;
import solitonlab.scenario.read.Setup;
import solitonlab.text.English;
import solitonlab.text.EnumWords;

class LessonsIT extends BrowserTest {
  private static final Device STILL = Device.DESK.withReducedMotion();

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Engine#swept")
  void aLessonIsCompletedByKeyboardAlone(Engine engine) {
    LabPage lab = open(Device.DESK.in(engine), "t=0:0.01&view.time=0").waitForFrame();
    activate(lab, "#open-lessons");
    for (Locator listed : lab.locator("[data-lesson]").all()) {
      String name = listed.getAttribute("data-lesson");
      activate(lab, "[data-lesson=" + name + "]", "[data-lesson=balance]");
      if (name.equals("balance")) {
        break;
      }
    }
    for (Step step : Lessons.named("balance").steps()) {
      assertEquals(English.TEXTS.get(step.questionId()), lab.text(":focus"));
      assertEquals(0, lab.waitForFrame().time());
      // The second prediction is a wrong one, and only the first run is watched to its end.
      Step.Choice choice = step.number() == 2 ? Step.Choice.A : (Step.Choice) step.right();
      activate(lab, "#lesson-choice-" + EnumWords.of(choice));
      if (step.number() > 1) {
        activate(lab, "#lesson-skip, #lesson-next:not([hidden])", "#lesson-skip");
      }
      lab.locator("#lesson-next").waitFor();
      assertEquals(Setup.of(step.outcome()).problem().end(), lab.waitForRun("complete").time());
      assertEquals(choice == step.right(), lab.text("#lesson-verdict").equals("You were right."));
      assertEquals(English.TEXTS.get(step.explanationId()), lab.text("#lesson-why"));
      activate(lab, "#lesson-next");
    }
    assertTrue(lab.text("#summary-work").contains("3 of 4 right"));
  }

  @Test
  void aLinkOpensAnyStepAndAPredictionUndoesChanges() {
    LabPage lab = open(STILL, "lesson=balance&step=3&title=Monday").waitForFrame();
    assertEquals("Step 3 of 4", lab.text("#lesson-place"));
    assertEquals("-6:14", lab.locator("#set-x").inputValue());
    assertFalse(lab.locator("#lesson-altered").isVisible());
    assertTrue(lab.locator("#predict-first").isVisible());
    lab.locator("#lesson-controls").click();
    assertFalse(lab.locator("#predict-first").isVisible());
    lab.type("x", "-5:5").locator("#lesson-altered").waitFor();

    lab.locator("#lesson-choices button").first().click();
    assertEquals(2, lab.waitForRun("complete").time(), "with less motion, straight to the end");
    lab.waitFor("/One crest: height 2 at x = 8\\./.test(" + textOf("wave-voice") + ")");
    lab.locator("#lesson-next").click();
    assertEquals("4", lab.scenario().get("step"));
    assertEquals("Monday", lab.locator("#story-title").innerText());

    lab.locator("#lesson-leave").click();
    assertFalse(lab.locator("#lesson").isVisible());
    assertEquals("4", lab.scenario().get("eps"));
    lab.go("lesson=balance&step=9");
    assertTrue(lab.text(".notice").contains("“balance 9”"));
  }

  @Test
  void aTravellingWaveIsAnnouncedOnceAndAgainWhenPaused() {
    LabPage lab = open("u0=soliton(2,0)&t=0:0.5&cells=48");
    lab.waitFor(textOf("wave-voice"));
    String first = lab.text("#wave-voice");
    for (int update = 0; update < 2; update++) {
      lab.waitFor(textOf("wave-words") + " !== '" + lab.text("#wave-words") + "'");
    }
    assertEquals(first, lab.text("#wave-voice"));
    lab.locator("#scrub").press("End");
    lab.waitFor(textOf("wave-voice") + ".startsWith('At time 0.5. One crest: height 2 at x = 2.')");
  }

  /** A 1280×720 window at 200% zoom, and at 400%, where WCAG asks for no sideways scrolling. */
  @ParameterizedTest
  @CsvSource({"640, 360", "320, 256"})
  void aMagnifiedPageLosesNothing(int width, int height) {
    LabPage lab = open(STILL.sized(width, height), "lesson=balance&lang=es").waitForFrame();
    assertEquals(0, overflow(lab, "html"));
    lab.locator("#lesson-choice-c").click();
    lab.locator("#lesson-next").click();
    lab.locator("#lesson-controls").click();
    for (String button : List.of("lessons", "help", "about", "share", "export", "import")) {
      lab.locator("#open-" + button).click();
      assertEquals(0, overflow(lab, "dialog[open]"), button);
      lab.locator("dialog[open] .close").click();
    }
    lab.locator("#open-gallery").focus();
    while (lab.locator("#open-about:focus").count() == 0) {
      lab.page().keyboard().press("Tab");
      assertEquals("", lab.page().evaluate(OBSCURED), "hidden while it has the focus");
    }
  }

  /** The focused element, if something else lies over its middle and all its edges. */
  private static final String OBSCURED =
      """
      () => {
        const focused = document.activeElement;
        const box = focused.getBoundingClientRect();
        const shows = share => focused.contains(
          document.elementFromPoint(box.left + box.width / 2, box.top + share * box.height));
        return [0.1, 0.5, 0.9].some(shows) ? '' : focused.outerHTML.slice(0, 120);
      }""";

  private static double overflow(LabPage lab, String selector) {
    return lab.number(
        "(e => e.scrollWidth - e.clientWidth)(document.querySelector('" + selector + "'))");
  }

  private static String textOf(String id) {
    return "document.getElementById('" + id + "').textContent";
  }

  static List<String> schoolLessons() {
    return Sweep.cases(
        1,
        List.of(
            "energy",
            "harbour",
            "wavelength",
            "travel",
            "standing",
            "groups",
            "coast",
            "ripple-tank",
            "snell",
            "diffraction",
            "interference",
            "island"));
  }

  @ParameterizedTest
  @MethodSource("schoolLessons")
  void aSchoolLessonIsDoneByKeyboardAndPassesAxe(String name) {
    LabPage lab =
        open(Device.DESK.withReducedMotion(), "view.check=off&lesson=" + name).waitForFrame();
    Axe axe = new Axe(lab);
    lab.locator("#lesson :is(#lesson-choice-a, #lesson-number):visible").focus();
    for (Step step : Lessons.named(name).steps()) {
      if (step.right() instanceof Step.Choice right) {
        activate(lab, "#lesson-choice-" + EnumWords.of(right));
      } else if (step.right() instanceof Step.OwnWords) {
        lab.locator("#lesson-words").focus();
        lab.page().keyboard().type("It faces the bank.");
        activate(lab, "#lesson-send");
      } else {
        activate(lab, "#lesson-number", "#lesson-send");
        lab.page().keyboard().type(((Step.Amount) step.right()).value() + "\n");
      }
      lab.expect(
          "#lesson-verdict",
          step.right() instanceof Step.OwnWords
              ? "Your answer: “It faces the bank.”."
              : "You were right.");
      if (step.number() == 4) {
        axe.audit("#lesson-next");
      }
      activate(lab, "#lesson-next");
    }
    assertEquals(List.of(), axe.violations());
  }

  private static void activate(LabPage lab, String selector) {
    activate(lab, selector, selector);
  }

  /** Tabs to the first selector, whose focus must show, and presses Enter if it fits the second. */
  private static void activate(LabPage lab, String reached, String wanted) {
    for (int presses = 0; lab.locator(":focus:is(" + reached + ")").count() == 0; presses++) {
      assertTrue(presses < 10, "Tab does not lead to " + reached);
      lab.page().keyboard().press("Tab");
    }
    assertEquals(
        "solid", lab.page().evaluate("getComputedStyle(document.activeElement).outlineStyle"));
    if (lab.locator(":focus:is(" + wanted + ")").count() > 0) {
      lab.page().keyboard().press("Enter");
    }
  }
}
