package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.assertions.LocatorAssertions.IsInViewportOptions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import solitonlab.e2e.DrawnPlot.Spot;

/** A student measures in the basin's lessons, by what she sees and hears. */
class BasinLessonsIT extends BrowserTest {
  private static final String GREENS =
      """
      spots => {
        const canvas = document.querySelector('#wave-plot canvas'), box = canvas.getBoundingClientRect();
        return spots.map(([x, y]) => canvas.getContext('2d').getImageData(x - box.x, y - box.y, 1, 1).data[1]);
      }""";

  @Test
  @Tag("thorough")
  void snellsLawIsFoundWithTheMouse() {
    LabPage lab = open(Hand.MOUSE.device, "lesson=snell&step=3&view.check=off");
    DrawnPlot plot = new DrawnPlot(lab, "#wave-plot");
    frozen(lab);
    Spot corner = plot.at(0.95, 0.5);
    double arm = corner.y() - plot.at(0.95, 0.92).y();
    DoubleFunction<Spot> tip =
        degrees ->
            corner.plus(
                arm * Math.cos(Math.toRadians(degrees)), -arm * Math.sin(Math.toRadians(degrees)));
    Hand.MOUSE.drag(lab, plot.at(0.85, 0.07), lightest(lab, tip, -100, -75));
    Spot upper = plot.at(1, 0.93);
    for (String angle : List.of("40", "30", "55")) {
      if (!angle.equals("40")) {
        // Out of the way, and then the slider brings a new frozen picture.
        Hand.MOUSE.drag(lab, upper, tip.apply(60));
        upper = tip.apply(60);
        lab.locator("#sliders input[type=range]").fill(angle);
        frozen(lab);
      }
      Spot crest = lightest(lab, tip, 90, 120);
      Hand.MOUSE.drag(lab, upper, crest);
      upper = crest;
      lab.click("#measure-reading");
    }
    assertEquals(3, lab.drawn().locator("#measure-table tbody tr").count());
    PlaywrightAssertions.assertThat(lab.locator("#measure-fit"))
        .isInViewport(new IsInViewportOptions().setRatio(1));
    String line = lab.text("#measure-fit");
    lab.fill("#lesson-number", line.replaceAll("sin i = (.*) × sin r", "$1")).click("#lesson-send");
    assertEquals("You were right.", lab.text("#lesson-verdict"), line);
    Axe axe = new Axe(lab);
    axe.audit("#lesson-next");
    assertEquals(List.of(), axe.violations());
  }

  @Test
  void theRulerIsMovedByKeyboardAndTheCalmLinesAreSpoken() {
    LabPage lab =
        open(Device.DESK.withReducedMotion(), "lesson=interference&step=2&view.check=off");
    frozen(lab);
    lab.waitFor("document.getElementById('wave-voice').textContent.includes('4 calm lines')");
    Keyboard keys = lab.page().keyboard();
    lab.locator(".handle").focus();
    List.of("n", "ArrowUp", "ArrowUp").forEach(keys::press);
    keys.press("Delete");
    assertFalse(lab.locator("#handle-remove").isVisible());
    String ruler = lab.scenario().get("view.ruler");
    assertTrue(ruler.startsWith("0.2,0.8,0.9,0.5") && !ruler.endsWith(",0.5"), ruler);
    lab.drawn();
    String said = lab.locator(".handle").getAttribute("aria-label");
    assertTrue(Pattern.compile("7\\d\\.\\d.cm").matcher(said).find(), said);
  }

  private static void frozen(LabPage lab) {
    lab.waitForRun("complete").waitFor("document.getElementById('clock').dataset.time == 6");
    lab.drawn();
  }

  /** The spot between two directions at which the picture is lightest. */
  private static Spot lightest(LabPage lab, DoubleFunction<Spot> tip, int from, int to) {
    List<List<Double>> spots = new ArrayList<>();
    for (double degrees = from; degrees <= to; degrees += 0.5) {
      spots.add(List.of(tip.apply(degrees).x(), tip.apply(degrees).y()));
    }
    List<Integer> greens =
        ((List<?>) lab.drawn().page().evaluate(GREENS, spots))
            .stream().map(green -> ((Number) green).intValue()).toList();
    int most = greens.stream().max(Integer::compare).orElseThrow();
    return tip.apply(from + (greens.indexOf(most) + greens.lastIndexOf(most)) / 4.0);
  }
}
