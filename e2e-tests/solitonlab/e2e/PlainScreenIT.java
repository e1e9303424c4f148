package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.link.Link;

/** The rooms, and those of water before their formulas are asked for. */
class PlainScreenIT extends BrowserTest {
  private static final Device STILL = Device.DESK.withReducedMotion();
  private static final String TANK = "model=sgn&cells=16&t=0:0.1&view=none&view.check=off";

  /** How many of the header's controls are cut off, or lie on another. */
  private static final String OVERLAPS =
      """
      [...document.querySelectorAll('#top :is(button, select, #equation)')]
        .filter(each => each.checkVisibility()).map(each => each.getBoundingClientRect())
        .filter((a, i, all) => a.left < 0 || a.right > innerWidth || all.some((b, j) => i != j
          && a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1))
        .length""";

  @ParameterizedTest
  @EnumSource
  void aFirstScreenHasAtMostTwentyControlsAndNoFormula(Hand hand) {
    LabPage lab = open(hand.device, "t=0:0&lang=es");
    assertTrue(lab.controls().containsAll(List.of("equation", "set-u0", "Esquema")));
    assertEquals(0, lab.number(OVERLAPS));
    hand.press(lab, "#room-tank");
    assertEquals(Presets.scenario("pool").with("lang", "es"), lab.scenario());
    assertEquals("true", lab.locator("#room-tank").getAttribute("aria-current"));
    Axe axe = new Axe(lab);
    for (String preset : List.of("pool", "waves", Presets.openingBasin().name(), "coast")) {
      List<String> controls = lab.go("lang=es&preset=" + preset).waitForFrame().controls();
      assertTrue(controls.size() <= 20, preset + " " + controls);
      assertTrue(controls.containsAll(List.of("room-basin", "tab-measure", "formulas")), preset);
      assertNotEquals(controls.contains("tool-bed"), controls.contains("show-heights"), preset);
      assertEquals(hand == Hand.MOUSE, controls.contains("open-share"), preset);
      assertEquals(0, lab.locator(":is(math, textarea, [type=text]):visible").count(), preset);
      assertEquals(0, lab.number(OVERLAPS), preset);
      axe.audit("#clock");
    }
    assertEquals(List.of(), axe.violations());
    hand.press(lab, "#more-controls");
    assertTrue(
        lab.drawn()
            .controls()
            .containsAll(
                List.of(
                    "open-share",
                    "open-export",
                    "language",
                    "pace",
                    "step-forward",
                    "view-options")));
    assertEquals(0, lab.number(OVERLAPS));
  }

  @Test
  void theFormulasStayOpenInTheLinkAndThroughAnotherRoom() {
    LabPage lab = open(STILL, TANK).waitForFrame().click("#formulas").drawn();
    List<String> specialists =
        List.of("equation", "set-bottom", "Scheme", "Compare", "open-import", "tab-spacetime");
    assertTrue(lab.controls().containsAll(specialists));
    assertEquals("on", lab.click("#room-solitons").scenario().get("view.formulas"));
    assertTrue(lab.click("#room-tank").reload().waitForFrame().controls().containsAll(specialists));
    assertTrue(lab.click("#formulas").drawn().controls().stream().noneMatch(specialists::contains));
    assertEquals(Link.read(TANK).scenario(), lab.scenario());
    lab.click("#room-solitons").locator("#equation-picker").selectOption("sgn");
    assertTrue(lab.drawn().controls().contains("equation-picker"));
    assertFalse(lab.go("lesson=russell").waitForFrame().controls().contains("equation"));
  }

  @Test
  void aMistakeAComparisonAndASpecialistsTabStayInSight() {
    LabPage lab = open(STILL, TANK + "&cfl=fast").waitForRun("mistake");
    assertEquals(
        List.of("set-cfl"), lab.controls().stream().filter(id -> id.startsWith("set-")).toList());
    lab.fill("#set-cfl", "0.5").waitForFrame();
    assertTrue(lab.locator("#set-cfl:focus").isVisible());
    lab.go(TANK + "&p.a=1:0:oops").waitForRun("mistake");
    assertTrue(lab.locator("#parameters .more").isVisible());
    lab.go("model=sgn&cells=16&t=0:0.1&view=conserved&compare=model:shallow").waitForFrame();
    assertTrue(lab.controls().containsAll(List.of("tab-conserved", "compare-add")));
    assertFalse(lab.controls().contains("set-bottom"));
  }

  @Test
  void thePaddleAndTheFarEndAreOfferedOnlyWhereTheySuit() {
    LabPage lab = open(STILL, TANK).waitForFrame();
    assertTrue(lab.controls().contains("paddle-height"));
    lab.locator("#far-end-choice").selectOption("absorbs");
    assertEquals("open", lab.scenario().get("right"));
    for (String keys :
        List.of(
            "paddle=0.01sin(t)^3",
            "paddle=a sin(2pi t/3)&p.a=0.01:0:0.1",
            "bottom=-d&p.d=1.5:1:2")) {
      assertFalse(
          lab.go(TANK + "&" + keys).waitForFrame().controls().contains("paddle-height"), keys);
    }
    assertEquals("1.5", lab.text("#parameters .shown:visible"));
    for (String keys : List.of("bottom=x/10-1", "left=periodic&right=periodic")) {
      assertFalse(
          lab.go(TANK + "&" + keys).waitForFrame().controls().contains("far-end-choice"), keys);
    }
  }

  @Test
  void aGamesControlsStayInSightAmongTheFormulas() {
    LabPage lab = open(STILL, "t=0:0");
    for (String game : List.of("coast", "breakwater")) {
      lab.go("view.formulas=on&preset=" + game).waitForFrame();
      PlaywrightAssertions.assertThat(lab.locator("#send-storm")).isInViewport();
    }
  }

  @Test
  void onAPhoneAChosenPanelComesOutFromBehindTheTimeline() {
    LabPage lab = open(Device.PHONE.withReducedMotion(), "preset=two-dippers").waitForFrame();
    BoundingBox ruler = lab.click("#tab-measure").drawn().locator("#measure-ruler").boundingBox();
    assertTrue(ruler.y + ruler.height <= lab.locator("#timeline").boundingBox().y);
  }

  @Test
  void theBadgeSpeaksUpOnlyWhenSomethingIsWrong() {
    LabPage lab = open(STILL, "model=sgn&eta0=soliton(0.2,0)&t=0:0.1");
    lab.locator("#badge-tick[data-grade=good]").waitFor();
    assertFalse(lab.locator("#badge").isVisible());
    lab.go("model=sgn&eta0=0.8+0.1exp(-x^2/4)&vel0=right&t=0:1");
    lab.locator("#warnings button").first().waitFor();
    assertTrue(lab.locator("#badge").isVisible());
  }
}
