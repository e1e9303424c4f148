package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.e2e.DrawnPlot.Spot;
import solitonlab.grid.Profile;
import solitonlab.numerics.Interval;
import solitonlab.scenario.edit.SolitonTerms;
import solitonlab.scenario.edit.SolitonTerms.Term;
import solitonlab.scenario.read.Setup;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;

/** Each gesture by mouse and by touch: what it does to the scenario, and that its link holds it. */
class GesturesIT {
  private static final String QUICK = "&cells=64&dt=0.01&t=0:0.5";
  private static final String PAIR = "u0=soliton(2,-5)+soliton(1,3)" + QUICK;
  private static final String PLANE =
      "flux=u^2/2&x=-16:16&y=-16:16&u0=soliton(4,-8,0)&cells=16&degree=2&t=0:0";
  private static final Map<Hand, LabPage> PAGES = new EnumMap<>(Hand.class);

  private LabPage lab;
  private DrawnPlot wave;
  private DrawnPlot second;

  @AfterAll
  static void closePages() {
    PAGES.values().forEach(LabPage::close);
  }

  private void open(Hand hand, String link) {
    lab = PAGES.computeIfAbsent(hand, key -> new LabPage(key.device, LabPage.address("t=0:0")));
    lab.page().mouse().move(0, 0);
    // Another domain in between, so that no test inherits the axes of the last.
    lab.go("x=0:1&u0=0&t=0:0").drawn().go(link);
    wave = new DrawnPlot(lab, "#wave-plot").settled();
    second = new DrawnPlot(lab, "#second-plot").settled();
  }

  private List<Term> terms() {
    return SolitonTerms.of(lab.scenario()).list();
  }

  private static void assertNear(Term expected, Term actual) {
    assertEquals(expected.height(), actual.height(), 0.06, "height");
    assertEquals(expected.x(), actual.x(), 0.25, "x");
    assertEquals(expected.y(), actual.y(), 0.25, "y");
  }

  /** Leaves for another simulation, comes back by the link, and finds the same second plot. */
  private void assertLinkReopens(Hand hand) {
    lab.page().mouse().move(0, 0);
    String link = lab.link();
    String formula = lab.locator("#set-u0").inputValue();
    String pixels = second.settled().pixels();
    open(hand, link);
    assertEquals(link, lab.link());
    assertEquals(formula, lab.locator("#set-u0").inputValue());
    assertTrue(pixels.equals(second.pixels()), "the same picture");
  }

  @ParameterizedTest
  @EnumSource
  void addsMovesResizesAndRemovesSolitons(Hand hand) {
    open(hand, PAIR);
    hand.tap(lab, wave.at(7, 1.5));
    assertNear(new Term(1.5, 7, 0), terms().get(2));

    hand.drag(lab, wave.at(-5, 2), wave.at(-3, 1.8), wave.at(-1, 0.8));
    assertNear(new Term(0.8, -1, 0), terms().get(0));
    hand.press(lab, "#undo");
    assertEquals(new Term(2, -5, 0), terms().get(0));

    hand.drag(lab, wave.settled().at(7, 1.5), wave.at(7, 0));
    assertEquals("soliton(2,-5)+soliton(1,3)", lab.scenario().get("u0"));

    hand.tap(lab, wave.settled().at(3, 1));
    hand.press(lab, "#handle-taller");
    assertEquals(new Term(1.25, 3, 0), terms().get(1));
    hand.tap(lab, wave.at(-9, 2));
    assertEquals(2, terms().size(), "a tap beside a selected soliton only lets go of it");
    hand.tap(lab, wave.at(3, 1.25));
    hand.press(lab, "#handle-remove");
    assertEquals("soliton(2,-5)", lab.scenario().get("u0"));
    assertLinkReopens(hand);
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void catchesATravellingCrestOfAnyFormula(Hand hand) {
    open(hand, "u0=2sech(x+5)^2&cells=64&dt=0.01&t=0:2&view.time=2");
    hand.drag(lab, wave.at(3, 2), wave.at(4, 1));
    assertEquals(1, terms().size());
    assertNear(new Term(1, 4, 0), terms().get(0));
    assertFalse(lab.scenario().get("u0").contains("sech"));
    assertLinkReopens(hand);
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void drawsAProfile(Hand hand) {
    open(hand, PAIR);
    hand.press(lab, "#tool-draw");
    hand.drag(lab, wave.at(-6, 0), wave.at(-3, 1.5), wave.at(0, 1.5), wave.at(6, 0));
    hand.press(lab, "#tool-solitons");
    assertEquals("data(x)", lab.scenario().get("u0"));
    assertTrue(lab.link().length() < 2000);
    Profile drawn = Setup.of(lab.scenario()).problem().fields().get(0).initial();
    assertEquals(1.5, drawn.at(-1.5, 0, 0), 0.05);
    assertEquals(0.75, drawn.at(3, 0, 0), 0.05);
    assertEquals(0, drawn.at(-9, 0, 0), 0.01);
    assertLinkReopens(hand);
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void placesAndMovesOnAPlane(Hand hand) {
    open(hand, PLANE);
    hand.tap(lab, wave.at(6, 8));
    assertNear(new Term(4, 6, 8), terms().get(1));
    hand.drag(lab, wave.settled().at(-8, 0), wave.at(-4, -9));
    assertNear(new Term(4, -4, -9), terms().get(0));

    open(hand, PLANE);
    hand.drag(lab, wave.at(16, 0).plus(8, 0), wave.at(16, 7));
    assertEquals(7, Double.parseDouble(lab.scenario().get("view.section")), 0.25);
    assertLinkReopens(hand);
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void zoomsAndPans(Hand hand) {
    open(hand, PAIR);
    Spot about = wave.at(0, 1.6);
    hand.magnify(lab, about);
    lab.waitFor("location.hash.includes('view.x')");
    Interval zoomed = shown();
    assertEquals(hand == Hand.FINGER ? 10 : 20 / Math.exp(0.5), zoomed.length(), 0.1);
    assertEquals(about.x(), wave.at(0, 1.6).x(), 2);

    hand.drag(lab, about, wave.at(-2, 1.6));
    assertEquals(zoomed.from() + 2, shown().from(), 0.1);
    assertEquals(2, terms().size());
    assertLinkReopens(hand);
  }

  private Interval shown() {
    return new ViewSettings(lab.scenario()).shown(ViewKey.X, new Interval(-10, 10));
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void jumpsInTimeTurnsTheSurfaceAndMovesTheProbe(Hand hand) {
    open(hand, PAIR);
    hand.tap(lab, second.at(0, 0.305));
    assertEquals(0.3, lab.time(), 0.011);
    assertLinkReopens(hand);

    hand.press(lab, "#tab-surface");
    Spot middle = second.settled().share(0.3, 0.5);
    hand.drag(lab, middle, middle.plus(50, 0), middle.plus(100, 25));
    assertEquals("-70", lab.scenario().get("view.turn"));
    assertEquals("50", lab.scenario().get("view.tilt"));
    assertLinkReopens(hand);

    lab.tab("probe");
    hand.press(lab, "#tab-probe");
    hand.drag(lab, wave.settled().at(0, 2.3), wave.at(-4, 2.3));
    assertEquals(-4, Double.parseDouble(lab.scenario().get("view.probe")), 0.15);
    assertLinkReopens(hand);
  }

  @Test
  void theKeyboardDoesItAll() {
    open(Hand.MOUSE, PAIR);
    lab.locator("#wave-plot").focus();
    keys("Shift+ArrowRight", "Shift+ArrowRight", "Enter");
    assertEquals(2, terms().get(2).x());

    keys("Tab", "ArrowRight", "ArrowUp");
    assertEquals(new Term(2.05, -4.8, 0), terms().get(0));
    keys("Tab", "Delete");
    assertEquals(List.of(-4.8, 2.0), terms().stream().map(Term::x).toList());

    keys("+");
    assertEquals(new Interval(-6.25, 6.25), shown());
    keys("0");
    lab.locator("#tool-draw").press("Enter");
    lab.locator("#wave-plot").focus();
    keys("Enter", "Shift+ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight", "Enter");
    lab.locator("#tool-solitons").press("Enter");
    Profile drawn = Setup.of(lab.scenario()).problem().fields().get(0).initial();
    assertTrue(drawn.at(1.5, 0, 0) > 1);
    assertEquals(0, drawn.at(-4.8, 0, 0), 1e-3);

    lab.locator("#tab-spacetime").focus();
    keys("ArrowRight");
    lab.locator("#second-plot").focus();
    keys("ArrowLeft");
    assertEquals("surface", lab.scenario().get("view"));
    assertEquals("-25", lab.scenario().get("view.turn"));
  }

  private void keys(String... keys) {
    for (String key : keys) {
      lab.page().keyboard().press(key);
      lab.drawn();
    }
  }

  @Test
  void aComputedSolitonTakesItsNewHeightOnRelease() {
    open(Hand.MOUSE, "flux=u^2/2&beta=-1&x=-30:30&u0=soliton(1,0)&cells=32&t=0:0");
    Hand.MOUSE.drag(lab, wave.at(0, 1), wave.at(5, 0.6));
    assertNear(new Term(0.6, 5, 0), terms().get(0));
    lab.locator("#undo").click();
    assertEquals(List.of(new Term(1, 0, 0)), terms());
  }

  @Test
  void aSolitonThatCannotBeIsRefusedWithItsReason() {
    open(Hand.MOUSE, "flux=0&u0=exp(-x^2)" + QUICK);
    Hand.MOUSE.tap(lab, wave.at(5, 0.5));
    assertEquals("exp(-x^2)", lab.scenario().get("u0"));
    assertTrue(lab.text("#notices").contains("linear"), lab.text("#notices"));
  }
}
