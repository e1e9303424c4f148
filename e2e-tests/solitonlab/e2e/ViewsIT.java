package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.e2e.DrawnPlot.Spot;

/** What the plots show, read from the canvases of the built page. */
class ViewsIT {
  private static final String SOLITON = "u0=soliton(2,-5)&cells=64&t=0:2";

  @AutoClose private static LabPage lab;
  private static DrawnPlot wave;
  private static DrawnPlot second;

  @BeforeAll
  static void openPage() {
    lab = new LabPage(Hand.MOUSE.device, LabPage.address("t=0:0"));
    wave = new DrawnPlot(lab, "#wave-plot");
    second = new DrawnPlot(lab, "#second-plot");
  }

  private static void show(String link) {
    lab.page().mouse().move(0, 0);
    lab.go(link);
    second.settled();
  }

  private static List<Double> numbersAfter(String word, DrawnPlot plot) {
    return plot.texts().stream()
        .filter(text -> text.startsWith(word))
        .map(text -> Double.parseDouble(text.substring(word.length())))
        .toList();
  }

  private static int red(DrawnPlot plot, double x, double y) {
    return ((Number) plot.color(plot.at(x, y)).get(0)).intValue();
  }

  @Test
  void solitonsOfHeights2And4AreMeasuredToMoveAt4And8() {
    show("u0=soliton(2,-10)+soliton(4,0)&x=-20:20&t=0:1&view=crests&view.time=0.5");
    assertEquals(List.of(4.0, 2.0), numbersAfter("height ", wave));
    assertEquals(8, numbersAfter("speed ", wave).get(0), 0.08);
    assertEquals(4, numbersAfter("speed ", wave).get(1), 0.04);
    assertTrue(
        lab.locator("#second-plot").getAttribute("aria-label").contains("height 4.00, speed "));
  }

  @Test
  void theReadOutGivesTheWaveUnderThePointer() {
    show(SOLITON + "&view.time=2");
    Spot spot = wave.at(4, 1.7);
    lab.page().mouse().move(spot.x(), spot.y());
    String[] words =
        wave.texts().stream()
            .filter(text -> text.startsWith("x = "))
            .findAny()
            .orElseThrow()
            .split("[ ,]+");
    double x = Double.parseDouble(words[2]);
    assertEquals(4, x, 0.05);
    assertEquals(2 / Math.pow(Math.cosh(x - 3), 2), Double.parseDouble(words[5]), 0.01);
  }

  @Test
  void theMapShowsThePathAndAMovingFrameStandsItUpright() {
    show(SOLITON + "&view.time=2");
    assertTrue(red(second, -1, 1) < 80 && red(second, -5, 1.5) > 220);
    lab.locator("#view-options").click();
    lab.locator("#view-follow").click();
    lab.page().keyboard().press("Escape");
    String speed = lab.scenario().get("view.speed");
    assertEquals(4, Double.parseDouble(speed), 0.04);
    assertTrue(second.settled().texts().contains("x − " + speed + " t"));
    assertTrue(red(second, -1, 1) > 220 && red(second, -5, 1.5) < 80);
  }

  @ParameterizedTest
  @CsvSource({"one-soliton", "two-solitons", "three-solitons"})
  void thePapersFigureIsOneClickFromItsPreset(String preset) {
    show("preset=" + preset);
    lab.locator("#tab-surface").click();
    // The surface and its contour map each have their own x, t and u.
    for (String title : List.of("x", "t", "u")) {
      assertEquals(2, Collections.frequency(second.settled().texts(), title), title);
    }
    double ridge =
        lab.number(
            """
            (canvas => {
              const data = canvas.getContext('2d').getImageData(0, 0, canvas.width * 0.6, canvas.height).data;
              let count = 0;
              for (let i = 0; i < data.length; i += 4) count += data[i + 3] == 255 && data[i + 2] > data[i] + 60;
              return count;
            })(document.querySelector('#second-plot canvas'))""");
    assertTrue(ridge > 3000, ridge + " blue pixels");
  }

  @Test
  void nothingIsPaintedWhileNothingChanges() {
    show(SOLITON + "&view=surface");
    double before = wave.paintings() + second.paintings();
    Activity.atRest(lab);
    assertEquals(before, wave.paintings() + second.paintings());
  }

  @Test
  void aMovingPictureFollowsTheWindowAndTheColours() {
    String fits =
        """
        [...document.querySelectorAll('#wave-plot canvas, #second-plot canvas')].every(
          c => c.width == c.parentNode.clientWidth && c.height == c.parentNode.clientHeight)""";
    String lightInk =
        """
        (c => c.getContext('2d').getImageData(0, 0, 45, c.height).data.some(
          (red, i, data) => i % 4 == 0 && red > 150 && data[i + 3] > 200)
        )(document.querySelector('#wave-plot canvas'))""";
    try (LabPage playing = new LabPage(Device.DESK, LabPage.address(SOLITON))) {
      playing.waitForRun("complete").page().setViewportSize(1000, 800);
      playing.drawn().waitFor("innerWidth == 1000 && " + fits);
      assertEquals(false, playing.page().evaluate(lightInk));
      playing.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
      playing.waitFor(lightInk);
      assertEquals(1, playing.locator("#play.playing").count());
    }
  }

  @Test
  void anUnreadableViewKeyIsNamedAndTheWaveStillShows() {
    show(SOLITON + "&view.x=<b>5</b>");
    assertTrue(lab.text("#notices").contains("view.x can't be “<b>5</b>”"));
    assertTrue(wave.texts().containsAll(List.of("−10", "10")));
  }

  @Test
  void onAPhoneTheCanvasIsSharpAndEveryTargetIs44PixelsWide() {
    Device dense = Device.PHONE.withReducedMotion().withScript("devicePixelRatio = 2.5;");
    try (LabPage phone = new LabPage(dense, LabPage.address(SOLITON + "&view=surface"))) {
      phone.waitForFrame().locator(".handle").focus();
      phone.drawn();
      assertEquals(
          2.5,
          phone.number(
              "(c => c.width / c.clientWidth)(document.querySelector('#wave-plot canvas'))"),
          0.01);
      for (String opener : List.of("#handle-taller", "#view-options")) {
        phone.locator(opener).tap();
        Object small =
            phone
                .drawn()
                .page()
                .evaluate(
                    """
                [...document.querySelectorAll('#plots :is(button, label)')].filter(target => {
                  const box = target.getBoundingClientRect();
                  return box.width > 0 && Math.min(box.width, box.height) < 43.9;
                }).map(target => target.outerHTML)""");
        assertEquals(List.of(), small);
      }
      assertEquals(360, phone.number("document.documentElement.scrollWidth"));
    }
  }
}
