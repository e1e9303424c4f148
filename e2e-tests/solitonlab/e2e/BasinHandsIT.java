package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Keyboard;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a mouse, a finger and the keyboard do in the basin. */
class BasinHandsIT extends BrowserTest {
  private static final String POND =
      "model=shallow&x=0:8&y=0:5&t=0:inf&cells=64&bottom=-0.2&view.check=off";

  /** Of the last term of a formula. */
  private static double argument(LabPage lab, String key, int index) {
    return Double.parseDouble(
        lab.scenario().get(key).replaceAll(".*\\(|\\)", "").split(",")[index]);
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void aPieceIsAddedMovedResizedTurnedAndRemoved(Hand hand) {
    // A phone's picture has no ticks to aim by.
    LabPage lab = open(hand.device.sized(1000, 720), POND + "&view=none").waitForFrame();
    DrawnPlot plot = new DrawnPlot(lab, "#wave-plot");
    hand.press(lab, "#add-piece");
    Axe axe = new Axe(lab);
    axe.audit("#add-menu");
    hand.press(lab, "#add-wall");
    hand.drag(lab, plot.at(argument(lab, "solid", 0), 2.5), plot.at(4, 3), plot.at(5, 2));
    assertEquals(5, argument(lab, "solid", 0), 0.1);
    assertEquals(2, argument(lab, "solid", 1), 0.1);
    hand.drag(lab, plot.at(5, 3.25), plot.at(5, 3.6), plot.at(5, 3.8));
    assertEquals(3.6, argument(lab, "solid", 2), 0.2);
    hand.drag(lab, plot.at(5, 2).plus(-48, 0), plot.at(4, 1.5), plot.at(4, 1));
    assertEquals(135, argument(lab, "solid", 3), 5);
    axe.audit("#handle-menu");
    hand.press(lab, "#handle-remove");
    assertFalse(lab.scenario().get("solid").contains("wall"));
    assertEquals(90, argument(lab.click("#undo", "#undo"), "solid", 3));
    hand.tap(lab, plot.at(1, 1));
    lab.waitFor("document.documentElement.classList.contains('is-changed')");
    assertEquals(0, lab.locator(".notice").count());
    assertEquals(List.of(), axe.violations());
  }

  @Test
  void oneHandleTakesTheKeyboardToEveryPiece() {
    LabPage lab =
        open(Hand.MOUSE.device, POND + "&solid=pillar(1,1,0.5)&view=none&lang=es").waitForFrame();
    Keyboard keys = lab.page().keyboard();
    lab.locator("#add-piece").focus();
    List.of("Enter", "Tab", "Tab", "Enter").forEach(keys::press);
    lab.locator(".handle:focus").waitFor();
    List.of("ArrowUp", "t", "+").forEach(keys::press);
    assertEquals(2.6, argument(lab, "solid", 1));
    assertEquals(3, argument(lab, "solid", 2));
    assertEquals(105, argument(lab, "solid", 3));
    keys.press("n");
    assertTrue(lab.text("#plot-voice").startsWith("Pilar en x = 1"), lab.text("#plot-voice"));
    assertEquals(1, lab.locator(".handle:visible").count());
    keys.press("Delete");
    assertTrue(lab.scenario().get("solid").startsWith("wall("));
  }

  @Test
  void gaugesRulerAndProtractorFeedTheTable() {
    LabPage lab =
        open(
                Hand.MOUSE.device,
                POND + "&paddle=0.001sin(pi t)&right=open&view=measure&view.ruler=1,0.5,2,0.5")
            .waitForFrame();
    DrawnPlot plot = new DrawnPlot(lab, "#wave-plot");
    Hand.MOUSE.drag(lab, plot.at(2, 0.5), plot.at(4, 4.5));
    lab.click("#measure-protractor", "#measure-reading");
    assertEquals(5, cell(lab, 1, 1), 0.05);
    assertEquals(45, cell(lab, 1, 2));
    lab.click("#measure-table button", "#add-piece", "#add-gauge", "#measure-gauges", "#play");
    lab.locator("#measure-table tbody tr").waitFor();
    assertEquals(0.002, cell(lab, 1, 2), 1e-4);
  }

  @Test
  void anExhibitStartsOverWithoutTheVisitorsPieces() {
    LabPage lab = open(Hand.FINGER.device, POND + "&exhibit=600").waitForFrame();
    lab.click("#add-piece", "#add-island");
    assertTrue(lab.drawn().locator("#handle-menu").isVisible());
    lab.click("#start-over").drawn();
    assertEquals(0, lab.locator(":is(.handle, #handle-menu):visible").count());
  }

  private static double cell(LabPage lab, int row, int column) {
    return Double.parseDouble(
        lab.text("#measure-table tbody tr:nth-child(" + row + ") > :nth-child(" + column + ")"));
  }
}
