package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.e2e.DrawnPlot.Spot;
import solitonlab.numerics.Interval;
import solitonlab.scenario.catalog.Presets;

/** Water that answers the hand, on the built page. */
class LiveIT extends BrowserTest {
  private static final String STILL =
      "model=sgn&x=0:20&t=0:inf&cells=40&view=none&view.pace=real&view.check=off";

  private LabPage lab;
  private DrawnPlot water;

  private void open(Hand hand, String link) {
    lab = open(hand.device, link).waitForFrame();
    water = new DrawnPlot(lab, "#wave-plot");
  }

  private void playUntil(double time) {
    lab.waitFor("Number(document.querySelector('#clock').dataset.time) >= " + time);
  }

  /** The x and η of the paused frame, from its export. */
  private List<double[]> profile() throws IOException {
    lab.page().evaluate("document.querySelector('#play.playing')?.click()");
    lab.drawn().click("[data-opens=export-dialog]");
    List<String> lines = Files.readAllLines(Downloads.byClicking(lab, "#export-profile"));
    assertEquals(
        lines.get(0).contains("from its start"), lab.locator("#export-changed").isVisible());
    lab.page().keyboard().press("Escape");
    return lines.stream()
        .skip(2)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private double tallest() throws IOException {
    return profile().stream().mapToDouble(row -> Math.abs(row[1])).max().orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void aSwipeMakesWavesAndOneButtonCalmsThem(Hand hand) throws IOException {
    open(hand, STILL);
    hand.drag(lab, water.at(6, -0.4), water.at(7, -0.4), water.at(8, -0.4), water.at(10, -0.4));
    playUntil(1);
    assertTrue(tallest() > 0.01);
    // The waves have been described by then, and the calm must be too, at the same time.
    Activity.atRest(lab);
    hand.press(lab, "#calm");
    lab.waitFor("document.querySelector('#wave-words').textContent.includes('No crest')");
    assertEquals(0, tallest(), 1e-12);
    assertTrue(lab.time() >= 1);
    assertEquals("", lab.text("#notices"));
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void aTapAddsItsWaveNowAndShareSaysThatTheLinkLacksIt(Hand hand) throws IOException {
    open(hand, STILL);
    lab.click("#play");
    playUntil(1);
    hand.tap(lab, water.at(4, 0.3));
    playUntil(lab.time() + 0.5);
    assertEquals(0.3, tallest(), 0.03);
    lab.click("[data-opens=share-dialog]");
    assertTrue(lab.locator("#share-changed").isVisible());
    assertFalse(lab.locator("#share-link").inputValue().matches(".*(view.time|eta0).*"));
  }

  @Test
  void anUprightSwipeMakesWavesOnAPhoneAndUndoTakesThemBack() throws IOException {
    open(Hand.FINGER, STILL);
    lab.click("#play");
    playUntil(0.5);
    Spot low = water.at(9, -0.8);
    double scrolled = lab.number("scrollY");
    Hand.FINGER.drag(lab, low, low.plus(0, -25), low.plus(0, -50), low.plus(0, -75));
    playUntil(lab.time() + 0.3);
    assertEquals(scrolled, lab.number("scrollY"));
    assertTrue(tallest() > 0.003);
    double touched = lab.time();
    lab.click("#undo").waitFor("Number(clock.dataset.time) < " + touched).click("#play");
    playUntil(touched);
    assertEquals(0, tallest(), 1e-12);
  }

  @Test
  void onAPhoneAnEditLeavesTheWaveInPlaceAndAChosenPlotComesIntoView() {
    open(Hand.FINGER, "preset=pool&lang=es");
    String top = "document.querySelector('#wave-plot').getBoundingClientRect().top + scrollY";
    double before = lab.drawn().number(top);
    String story = lab.text("#story-note");
    lab.locator("#paddle-period").press("PageUp");
    assertNotEquals(story, lab.drawn().text("#story-note"));
    assertEquals(before, lab.number(top), 1);
    lab.click("#tab-probe").drawn();
    BoundingBox plot = lab.locator("#second-plot").boundingBox();
    assertTrue(plot.y + plot.height <= lab.locator("#timeline").boundingBox().y + 1);
  }

  @Test
  void aSolitonKeepsItsShapeWhenItsEquationIsTakenAway() {
    open(Hand.MOUSE, "u0=soliton(2,-4)&t=0:inf&view.check=off");
    lab.click("#play");
    playUntil(0.2);
    lab.click("#play");
    double time = lab.drawn().time();
    lab.type("flux", "u");
    lab.page().getByText("Keep its shape, and go on").click();
    assertEquals(time, lab.waitForRun("running").drawn().time());
    assertEquals("data(x)", lab.scenario().get("u0"));
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void thePaddleCanBeTaken(Hand hand) throws IOException {
    open(hand, STILL);
    hand.drag(lab, water.at(0.4, -0.2), water.at(1.5, -0.2), water.at(3, -0.2));
    playUntil(2);
    assertTrue(profile().stream().anyMatch(row -> row[0] > 3 && row[1] > 0.02));
  }

  @Test
  void aSliderTheBedAndUndoActOnTheRunningWave() {
    open(Hand.MOUSE, "preset=pool&view=probe&view.gauges=3&compare=model:shallow");
    lab.click("#play");
    playUntil(1);
    lab.page()
        .evaluate(
            "window.times = []; new MutationObserver(() => times.push(Number(clock.dataset.time))).observe(clock, {attributes: true})");
    lab.locator("#paddle-period").press("PageUp");
    playUntil(1.5);
    lab.type("bottom", "-1");
    playUntil(lab.time() + 0.5);
    lab.click("#undo", "#undo");
    playUntil(lab.time() + 0.5);
    assertEquals(Presets.scenario("pool").solved(), lab.scenario().solved());
    assertEquals(
        1,
        lab.number(
            "Number(times.every((time, i) => time >= 1 && time > (times[i - 1] ?? 0) - 0.1))"));
    lab.click("#play").waitFor("/good|fair/.test(badge.dataset.grade)");
    lab.click("#restart").waitFor("!document.documentElement.classList.contains('is-changed')");
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void aWavesMenuHidesNoneOfThePicture(Hand hand) {
    open(hand, "model=sgn&eta0=soliton(0.3,-5)+soliton(0.3,5,-1)&t=0:1&cells=24");
    hand.tap(lab, water.settled().at(-5, 0.3));
    lab.drawn();
    assertTrue(water.at(0, -1).y() < lab.locator("#handle-menu").boundingBox().y);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wasm", "js"})
  void aScriptsChangesApplyAtTheirTimes(String engine) {
    open(Hand.MOUSE, "t=0:0");
    String options = "{engine: '" + engine + "', samples: 4, changes: %s}";
    Solved sine =
        lab.solve("flux=0&u0=sin(x)&x=0:2pi&t=0:2", options.formatted("[[0.5, 'eps=3']]")).orFail();
    assertEquals(Math.sin(0.5 + 3 * 1.5), sine.u()[0], 1e-5);
    Solved lake =
        lab.solve(
                "model=sgn&bottom=polyline(0,-1,9,0.5)&t=0:3",
                options.formatted("[[1, 'bottom=polyline(-5,0.3,5,-2)'], [2, 'right=open']]"))
            .orFail();
    assertArrayEquals(new double[] {0.3, 0.3, 0, 0}, lake.eta(), 1e-3);
    assertEquals(0, Interval.spanning(lake.vel()).magnitude(), 1e-10);
    for (String bad :
        List.of(
            "'eps=2'", "[1, 'eps=2']", "[['1', 'eps=2']]", "[[1, {eps: 2}]]", "[[9, 'eps=2']]")) {
      assertTrue(lab.solve("", options.formatted(bad)).error().startsWith("changes: Give"), bad);
    }
  }

  @Test
  void aGaugeExportsEveryWaveOfALongRun() throws IOException {
    open(
        Hand.MOUSE,
        "model=sgn&x=0:8&t=0:600&right=open&paddle=0.003sin(2pi t/2.1)&cells=8&view.check=off");
    lab.click("[data-opens=export-dialog]");
    double[] crests = new double[200];
    for (String line :
        Files.readAllLines(Downloads.byClicking(lab, "#export-probe")).stream().skip(2).toList()) {
      String[] cells = line.split(",");
      int wave = Math.min(199, (int) (Double.parseDouble(cells[0]) / 3));
      crests[wave] = Math.max(crests[wave], Double.parseDouble(cells[2]));
    }
    assertEquals(0.003, Interval.spanning(Arrays.copyOfRange(crests, 10, 200)).from(), 2e-4);
  }
}
