package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.Sweep;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.lesson.Lesson;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.lesson.Step;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Parameter;
import solitonlab.tank.setup.Defence;

/** The wave has room in every layout. */
class RoomIT extends BrowserTest {
  private static final int[][] SIZES = {{360, 740}, {820, 1180}, {1024, 768}, {1280, 720}};

  /** What is too small, covered or clipped. A narrow page may scroll as a whole. */
  private static final String FLAWS =
      """
      () => {
        const flaws = [];
        const all = selector => [...document.querySelectorAll(selector)].filter(e => e.checkVisibility());
        const box = element => element.getBoundingClientRect();
        const plots = all('main .plot');
        for (const plot of plots) {
          const {top, bottom, left, right, height} = box(plot);
          if (height < 120) flaws.push(`${plot.id} is ${height} px`);
          for (const bar of all('#top, #timeline, #tab-row, #plot-tools, #sliders'))
            if (box(bar).top < bottom - 1 && box(bar).bottom > top + 1 && box(bar).left < right - 1 && box(bar).right > left + 1)
              flaws.push(`${plot.id} is under ${bar.id}`);
        }
        const subject = all('.is-roomy #tab-body, .is-study #tab-body, .is-large #tab-body')[0] ?? all('#wave-plot')[0];
        if (document.documentElement.matches('.is-presenting') && box(subject).height < 0.4 * innerHeight)
          flaws.push(`${subject.id} is ${box(subject).height} px when presented`);
        for (const text of all('#guide, #stage, #story, #lesson p, #lesson button, #defences button, #clock, #plot-hint, #sliders label, .notice p, .is-study #tab-panels'))
          if (text.scrollHeight > text.clientHeight + 2 && text.clientHeight > 0 || text.scrollWidth > text.clientWidth + 2)
            flaws.push(`${text.id || text.tagName} is clipped`);
        if (document.documentElement.scrollWidth > innerWidth) flaws.push('the page is too wide');
        return flaws;
      }""";

  private static final String PLAIN_AND_PRESENTED =
      """
      [0, 1].flatMap(() => {
        document.getElementById('present').click();
        return (%s)().map(flaw => (document.documentElement.matches('.is-presenting') ? ' presented: ' : ': ') + flaw);
      })"""
          .formatted(FLAWS);

  /** Both are measured at once, since a short page's timeline moves with what is above it. */
  private static final String ABOVE_TIMELINE =
      """
      part => {
        const {top, bottom, height} = part.getBoundingClientRect();
        return height > 0 && top >= 0 && bottom <= timeline.getBoundingClientRect().top + 1;
      }""";

  private static final String HIDE =
      """
      hidden => {
        Object.defineProperty(document, 'hidden', {value: hidden, configurable: true});
        document.dispatchEvent(new Event('visibilitychange'));
      }""";

  /** A tilted basin has the same room, and takes long to draw without a graphics card. */
  private static final String NO_WEBGL =
      """
      { const {getContext} = HTMLCanvasElement.prototype;
        HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
          return kind === 'webgl2' ? null : getContext.call(this, kind, ...rest);
        }; }""";

  private final List<String> flaws = new ArrayList<>();

  /** The sample has a chart beside a tank, and a protractor in a basin. */
  static List<Lesson> lessons() {
    List<String> sample = List.of("wavelength", "snell");
    List<Lesson> lessons = new ArrayList<>(Lessons.all());
    lessons.sort(Comparator.comparing(lesson -> !sample.contains(lesson.name())));
    return Sweep.cases(sample.size(), lessons);
  }

  /** In Spanish, whose words are the longer. */
  @ParameterizedTest(name = "lesson {index}")
  @MethodSource("lessons")
  void everyStepFitsEveryScreen(Lesson lesson) {
    LabPage lab =
        open(
            Device.DESK.withReducedMotion().withScript(NO_WEBGL),
            "lang=es&view.check=off&lesson=" + lesson.name());
    for (Step step : lesson.steps()) {
      inspect(lab, lesson.name() + " " + step.number() + " before");
      if (step.right() instanceof Step.Choice right) {
        // A wrong answer has the longer verdict.
        lab.locator(right == Step.Choice.A ? "#lesson-choice-b" : "#lesson-choice-a").click();
      } else {
        lab.locator(":is(#lesson-number, #lesson-words):visible").fill("1");
        lab.locator("#lesson-send").click();
      }
      if (step.simulation().get("view.chart").contains(":")) {
        if (step.simulation().has("view.protractor")) {
          lab.click("#measure-reading");
        } else if (step.simulation().has("paddle")) {
          lab.click("#measure-train", "#play");
        } else {
          lab.click("#measure-crest");
        }
        lab.locator("#measure-plot canvas").waitFor();
      }
      inspect(lab, lesson.name() + " " + step.number() + " after");
      if (step.simulation().isPlane()
          && (step.simulation().has("view.ruler") || step.simulation().has("view.protractor"))) {
        assertRoomToMeasure(lab);
      }
      lab.locator("#lesson-next").click();
    }
    assertEquals(List.of(), flaws);
  }

  @Test
  void aPresentedStepHasRoomForItsMap() {
    LabPage lab = open(Device.DESK.withReducedMotion(), "lesson=collision&step=3&present=on");
    lab.locator("#lesson-choice-a").click();
    lab.locator("#tab-spacetime").click();
    inspect(lab, "the map");
    assertEquals(List.of(), flaws);
  }

  @Test
  @Tag("thorough")
  void fiveTriesOfTheCoastsLessonFitEveryScreen() {
    Scenario step = Lessons.named("coast").steps().get(3).setup().with("view.round", "1");
    LabPage lab = open(Device.DESK, Link.write(step) + "&lang=es&view.check=off").waitForFrame();
    for (Defence kind : Defence.values()) {
      String button = "#build-" + kind.word();
      lab.click(button).expect("#try-rows tr:first-child th", lab.text(button + " > svg + span"));
      lab.click("#undo");
    }
    assertEquals(5, lab.locator("#try-rows tr:visible").count());
    inspect(lab, "the tries");
    assertEquals(List.of(), flaws);
  }

  @Test
  void theBedToolFitsEveryScreen() {
    LabPage lab =
        open(Device.DESK.withReducedMotion(), "preset=tank&t=0:0.1&lang=es&view.check=off");
    lab.waitForFrame().click("#tool-bed");
    inspect(lab, "the bed");
    assertEquals(List.of(), flaws);
  }

  @Test
  void theTsunamiAndItsShoreShareAPhonesFirstScreen() {
    LabPage lab = open(Device.PHONE.withReducedMotion(), "preset=tsunami&t=0:0&view.check=off");
    assertEquals(List.of(), lab.waitForFrame().drawn().page().evaluate(FLAWS));
    lab.click("#tab-probe", "#tab-shore");
    assertEquals("shore", lab.scenario().get("view"));
  }

  @Test
  void aPresentedTankKeepsItsRoomOverAChart() {
    LabPage lab = open(Device.DESK.withReducedMotion(), "lesson=russell&step=3&present=on&lang=es");
    lab.waitForFrame().click("#measure-crest").locator("#measure-plot canvas").waitFor();
    assertTrue(lab.drawn().locator("#wave-plot").boundingBox().height > 200);
  }

  @Test
  @Tag("thorough")
  void onAPhoneEachPresetsSlidersAndUndoShareTheFirstScreenWithItsWave() {
    LabPage lab = open(Device.PHONE.withReducedMotion(), "t=0:0.01");
    int withSliders = 0;
    for (Preset preset : Presets.all()) {
      long sliders = Parameter.all(preset.scenario()).stream().filter(Parameter::isSlider).count();
      // Only a tank's paddle has sliders of its own.
      if (sliders > 0 || (preset.scenario().has("paddle") && !preset.scenario().isPlane())) {
        withSliders++;
        lab.go("preset=" + preset.name()).waitForFrame();
        assertTrue(
            lab.locator("#sliders input[type=range]:visible").count() >= Math.max(1, sliders),
            preset.name());
        for (String part : List.of("#undo", "#wave-plot", "#sliders")) {
          assertEquals(
              true, lab.locator(part).evaluate(ABOVE_TIMELINE), preset.name() + " " + part);
        }
      }
    }
    assertTrue(withSliders > 5);
  }

  @Test
  void aLongNoteIsWholeAndOutlastsAChangeOfEquation() {
    LabPage lab =
        open(
            Device.DESK.withReducedMotion(),
            "t=0:0.01&title=Monday&note=" + "Watch+the+crest.%0A".repeat(9));
    lab.locator("#equation-picker").selectOption("linear");
    assertEquals("Monday", lab.text("#story-title"));
    assertEquals(9, lab.text("#story-note").lines().count());
    assertEquals(List.of(), lab.waitForFrame().page().evaluate(FLAWS));
  }

  @Test
  void aSwipeScrollsAndDrawsNothing() {
    LabPage lab = open(Hand.FINGER.device, "preset=hump").waitForFrame();
    lab.locator("#tool-draw").tap();
    BoundingBox plot = lab.locator("#wave-plot").boundingBox();
    DrawnPlot.Spot start = new DrawnPlot.Spot(plot.x + 250, plot.y + plot.height - 50);
    Hand.FINGER.drag(lab, start, start.plus(4, -60), start.plus(9, -140));
    lab.waitFor("scrollY > 50");
    assertFalse(lab.scenario().has("data"));
  }

  /** CarefulStudentTest measures on pictures of these sizes. */
  private static void assertRoomToMeasure(LabPage lab) {
    for (int[] size : new int[][] {{360, 740, 344, 259}, {1280, 720, 550, 540}}) {
      lab.page().setViewportSize(size[0], size[1]);
      BoundingBox plot = lab.locator("#wave-plot").boundingBox();
      assertTrue(plot.width >= size[2] && plot.height >= size[3], plot.width + "×" + plot.height);
    }
  }

  /** The workers rest meanwhile, as in a hidden tab: the layout needs only a first frame. */
  private void inspect(LabPage lab, String what) {
    Page page = lab.waitForRun("running", "complete", "failed").page();
    page.evaluate(HIDE, true);
    for (int[] size : SIZES) {
      page.setViewportSize(size[0], size[1]);
      ((List<?>) page.evaluate(PLAIN_AND_PRESENTED))
          .forEach(flaw -> flaws.add(what + " at " + size[0] + flaw));
    }
    page.evaluate(HIDE, false);
  }
}
