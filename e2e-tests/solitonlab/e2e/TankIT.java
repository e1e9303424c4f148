package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.model.Water;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.edit.SinePaddle;
import solitonlab.scenario.edit.SolitonTerms;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.scenario.read.Setup;
import solitonlab.ui.scene.ViewSettings;

/** The wave tank as a visitor meets it. */
class TankIT extends BrowserTest {
  private static final String TANK =
      "model=sgn&bottom=polyline(0,-1,8,0.4)&eta0=soliton(0.3,-5)&cells=24&t=0:0.5&view=none";

  private LabPage lab;
  private DrawnPlot water;

  private void open(Hand hand, String link) {
    lab = open(hand.device, link);
    water = new DrawnPlot(lab, "#wave-plot").settled();
  }

  private double bedAt(double x) {
    return Water.in(Setup.of(lab.scenario()).problem().model()).bed().at(x, 0, 0);
  }

  private void keys(String... keys) {
    for (String key : keys) {
      lab.page().keyboard().press(key);
      lab.drawn();
    }
  }

  /** Which of red, green and blue is strongest at a point. */
  private int strongest(double x, double z) {
    List<Integer> color =
        water.color(water.at(x, z)).stream().map(part -> ((Number) part).intValue()).toList();
    return color.indexOf(Collections.max(color));
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void isOneClickAwayAndHasSeaAndSandInMetres(Hand hand) {
    open(hand, "t=0:0");
    hand.press(lab, "#room-tank");
    assertEquals(Presets.scenario("pool"), lab.scenario());
    lab.go("preset=tank");
    water.settled();
    assertEquals(2, strongest(10, -0.6));
    assertEquals(0, strongest(33, -0.6));
    assertTrue(water.texts().contains("x (m)"), water.texts().toString());
    assertTrue(water.texts().stream().anyMatch(text -> text.matches(".*stretched [\\d.]+×.*")));
    lab.go(lab.link() + "&view.time=15");
    assertTrue(
        water.settled().texts().stream().anyMatch(text -> text.matches("run-up 7\\d\\.\\d.*cm")),
        water.texts().toString());
    hand.press(lab, "#room-solitons");
    assertFalse(lab.scenario().has("model"));
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void shapesTheBed(Hand hand) {
    open(hand, TANK);
    hand.press(lab, "#tool-bed");
    hand.drag(lab, water.at(0, -1), water.at(1, -0.8), water.at(2, -0.6));
    assertEquals(-0.6, bedAt(2), 0.05);
    hand.tap(lab, water.settled().at(-7, -0.4));
    assertEquals(-0.4, bedAt(-7), 0.04);
    hand.tap(lab, water.settled().at(-7, -0.4));
    hand.press(lab, "#handle-remove");
    assertEquals(-0.6, bedAt(-7), 0.04);
    for (int i = 0; i < 3; i++) {
      lab.reveal("#undo");
      hand.press(lab, "#undo");
    }
    assertEquals("polyline(0,-1,8,0.4)", lab.scenario().get("bottom"));
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void placesAWaveTurnsItAndDraws(Hand hand) {
    open(hand, TANK);
    hand.tap(lab, water.at(0, 0.2));
    Term added = SolitonTerms.of(lab.scenario()).list().get(1);
    assertEquals(0.2, added.height(), 0.03);
    hand.tap(lab, water.settled().at(-5, 0.3));
    hand.press(lab, "#handle-turn");
    assertTrue(
        lab.scenario().get("eta0").startsWith("soliton(0.3,-5,-1)"), lab.scenario().get("eta0"));
    hand.press(lab, "#tool-draw");
    hand.drag(lab, water.settled().at(-8, 0), water.at(-6, 0.2), water.at(-2, 0.2), water.at(0, 0));
    assertEquals("data(x)", lab.scenario().get("eta0"));
    assertEquals(
        0.2, Setup.of(lab.scenario()).problem().fields().get(0).initial().at(-4, 0, 0), 0.02);
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void dropsAndMovesGauges(Hand hand) {
    open(hand, TANK);
    hand.press(lab, "#tool-gauges");
    hand.tap(lab, water.at(-6, -0.4));
    hand.tap(lab, water.settled().at(2, -0.4));
    hand.drag(lab, water.settled().at(-6, -0.4), water.at(-3, -0.4));
    List<Double> gauges = new ViewSettings(lab.scenario()).gauges();
    assertEquals(-3, gauges.get(0), 0.2);
    assertEquals(2, gauges.get(1), 0.2);
    assertEquals("probe", lab.scenario().get("view"));
    hand.press(lab, "#undo");
    assertEquals(-6, new ViewSettings(lab.scenario()).gauges().get(0), 0.2);
  }

  @Test
  void theKeyboardDoesItAll() {
    open(Hand.MOUSE, TANK);
    lab.locator("#wave-plot").focus();
    keys("Tab", "t");
    assertEquals("soliton(0.3,-5,-1)", lab.scenario().get("eta0"));
    lab.locator("#tool-bed").press("Enter");
    lab.drawn().locator("#wave-plot").focus();
    keys("Tab", "ArrowUp", "Tab", "Delete");
    assertTrue(
        lab.scenario().get("bottom").matches("polyline\\(0,-0\\.9\\d*\\)"),
        lab.scenario().get("bottom"));
    lab.locator("#tool-gauges").press("Enter");
    lab.drawn().locator("#wave-plot").focus();
    keys("ArrowRight", "Enter");
    assertEquals(1, new ViewSettings(lab.scenario()).gauges().size());
    lab.reveal("#set-right").selectOption("open");
    lab.locator("#paddle-height").focus();
    keys("ArrowRight", "ArrowRight");
    assertTrue(SinePaddle.read(lab.scenario().get("paddle")).height() > 0);
    assertEquals("open", lab.scenario().get("right"));
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void sketchesTheBed(Hand hand) {
    open(hand, TANK);
    hand.press(lab, "#tool-bed");
    hand.drag(lab, water.at(-3, -0.7), water.at(0, -0.3), water.at(3, -0.3));
    assertEquals(-0.3, bedAt(1.5), 0.05);
    assertEquals(-1, bedAt(-8), 1e-9);
  }

  @Test
  void theCrosshairKeepsItsHeightWhenTheAxisRescales() {
    open(Hand.MOUSE, TANK);
    lab.locator("#tool-bed").press("Enter");
    lab.drawn().locator("#wave-plot").focus();
    keys(
        "Shift+ArrowDown",
        "Shift+ArrowDown",
        "Shift+ArrowDown",
        "Shift+ArrowDown",
        "Shift+ArrowRight",
        "Enter");
    double dug = bedAt(1);
    assertTrue(dug < -1.1, "the new corner is the deepest, so the axis grows: " + dug);
    water.settled();
    keys("Shift+ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight", "Enter");
    assertEquals(dug, bedAt(4), 0.011);
  }

  @Test
  void theExportsNameEveryRun() throws IOException {
    open(Hand.MOUSE, TANK + "&compare=model:shallow;friction:0&view.gauges=-5,-4&view.time=0.5");
    lab.waitForRun("complete").click("#open-export");
    String svg = Files.readString(Downloads.byClicking(lab, "#export-svg"));
    for (String name : List.of("Serre–Green–Naghdi", "Shallow water", "friction = 0")) {
      assertTrue(svg.contains(">" + name + "<"), name);
    }
    for (String table : List.of("profile", "probe")) {
      List<String> lines = Files.readAllLines(Downloads.byClicking(lab, "#export-" + table));
      assertTrue(
          lines.get(1).endsWith("x,eta,vel,bottom,eta_run2_model_shallow,eta_run3_friction_0"),
          lines.get(1));
      double otherModel = 0;
      for (String line : lines.subList(2, lines.size())) {
        double[] row = Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray();
        // The last run changes nothing.
        assertEquals(row[row.length - 5], row[row.length - 1], 1e-4, line);
        otherModel = Math.max(otherModel, Math.abs(row[row.length - 5] - row[row.length - 2]));
      }
      assertTrue(otherModel > 0.003, table + " " + otherModel);
    }
  }

  @Test
  void importsABedAndLaysARecordOverAGauge() {
    open(Hand.MOUSE, TANK + "&view.gauges=-5,0&view.formulas=on");
    lab.locator("#open-import").click();
    lab.locator("#import-text").fill("x,depth\n-10,2\n0,2\n10,0.5");
    lab.locator("#import-bed").click();
    assertEquals(-1.25, bedAt(5), 1e-9);
    lab.locator("#open-import").click();
    lab.locator("#import-text").fill("t,level (cm)\n7,30\n7.2,20\n7.5,0");
    lab.locator("#import-record").waitFor();
    assertEquals(
        "3 readings: time from 7 to 7.5 s, surface from 0 to 0.3 m.", lab.text("#import-summary"));
    assertFalse(lab.locator("#import-wave").isVisible());
    lab.locator("#import-text").fill("7 0.3\n7.2 0.2\n7.5 0");
    lab.locator("#import-bed").waitFor();
    lab.locator("#import-meaning").selectOption("a record over time");
    lab.locator("#import-record").click();
    DrawnPlot gauges = new DrawnPlot(lab, "#second-plot").settled();
    assertTrue(gauges.texts().contains("measured"));
    String before = gauges.pixels();
    assertEquals("-7", lab.scenario().get("view.shift"));
    lab.locator("#record-shift").fill("-6.9");
    assertEquals("-6.9", lab.scenario().get("view.shift"));
    assertFalse(before.equals(gauges.settled().pixels()), "the record has moved");
    lab.locator("#remove-record").click();
    assertFalse(gauges.settled().texts().contains("measured"));
  }

  @Test
  void aRecordStaysWithItsGaugeWhenAnotherIsDeleted() {
    open(Hand.MOUSE, TANK + "&view.gauges=-5,0,5&view.gauge=2&view.record=0:0;1:0.1");
    lab.locator("#tool-gauges").press("Enter");
    lab.drawn().locator("#wave-plot").focus();
    keys("Tab", "Delete");
    assertEquals("0,5", lab.scenario().get("view.gauges"));
    assertEquals("1", lab.scenario().get("view.gauge"));
  }

  @Test
  void aLaboratoryPresetShowsThePublishedFigureBesideItsOwn() {
    open(Hand.MOUSE, "preset=breaker");
    assertTrue(lab.text("#laboratory-rows td").startsWith("0.551"));
    assertEquals(0.551, Double.parseDouble(lab.text("#laboratory-rows .computed")), 0.08 * 0.551);
    assertTrue(lab.text("#laboratory-credit").contains("Synolakis"));
  }

  @Test
  void everyTabDrawsAndAxeFindsNothing() {
    open(
        Hand.MOUSE,
        TANK
            + "&lang=es&view.gauges=0&view.record=0:0;0.5:0.1&compare=model:shallow&view.formulas=on");
    for (String tab : List.of("spacetime", "surface", "crests", "conserved", "spectrum", "probe")) {
      lab.tab(tab).click();
      assertTrue(new DrawnPlot(lab, "#second-plot").settled().texts().size() > 4, tab);
    }
    lab.waitFor("/Error numérico/.test(document.getElementById('status').textContent)");
    lab.locator("#tool-bed").click();
    Axe axe = new Axe(lab);
    axe.audit("#record");
    assertEquals(List.of(), axe.violations());
  }
}
