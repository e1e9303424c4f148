package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.e2e.DrawnPlot.Spot;
import solitonlab.ui.basin.harbour.HarbourRound;

class HarbourIT extends BrowserTest {
  /** A coarse mesh, a short round and a fast pace. */
  static final String QUICK =
      "preset=breakwater&cells=72&view.round=45&view.pace=30&view.check=off";

  @Test
  void aBreakwaterIsBuiltScoredAndRuledOutByKeyboard() {
    LabPage lab = open(Hand.MOUSE.device, QUICK + "&view=measure&view.loop=off").waitForFrame();
    Keyboard keys = lab.page().keyboard();
    assertFalse(lab.locator("#add-piece").isVisible() || lab.locator("#defences").isVisible());
    new Keys(lab).activate("#build-breakwater");
    lab.expect("#harbour-length", "Length: 40 m (max. 120 m)").locator(".handle:focus").waitFor();
    lab.locator("#send-storm").press("Enter");
    lab.expect("#try-rows th", "Too rough").locator("#measure-harbour").press("Enter");
    double waves = Double.parseDouble(lab.text("#try-rows td:last-child").replaceAll("\\D", ""));
    assertEquals(100 * HarbourRound.of(lab.scenario()).score(), waves, 1);
    assertEquals(
        waves / 100, Double.parseDouble(lab.text("#measure-table tbody td:nth-child(2)")), 1e-9);
    assertEquals("40", lab.text("#measure-table tbody td:first-child"));

    lab.locator(".handle").focus();
    List.of("+", "+", "+", "+", "+").forEach(keys::press);
    lab.expect("#breakwaters .broken", "Entrance: 0 m (min. 16 m)")
        .expect("#round-status", "This won’t count: the way in to a boat is too narrow.")
        .expect("#try-rows th", "Too narrow", "Too rough");
    lab.locator("#measure-harbour").press("Enter");
    lab.expect("#measure-status", "The score comes after a round that keeps the rules.");
    Axe axe = new Axe(lab);
    axe.audit("#tries");
    assertEquals(List.of(), axe.violations());

    lab.go("preset=coast&cells=40").waitForFrame().expect("#send-storm", "Send the storm");
    assertFalse(lab.locator("#breakwaters").isVisible() || lab.locator("#tries").isVisible());
  }

  @Test
  void aRoundThatAHandHasTouchedDoesNotCount() {
    LabPage lab = open(Hand.MOUSE.device, QUICK + "&view.loop=off").waitForFrame();
    lab.locator("#wave-plot").press("Enter");
    lab.expect("#round-status", "You touched the water, so this try won’t count.");
  }

  @Test
  void anExhibitIsPlayedByTouchAndForgetsTheVisitor() {
    LabPage lab =
        open(Hand.FINGER.device.sized(1280, 720), QUICK + "&exhibit=600&view.loop=off")
            .waitForFrame();
    lab.expect("#try-rows td:nth-child(2)", "0 m");
    Hand.FINGER.press(lab, "#build-breakwater");
    BoundingBox box = lab.drawn().locator(".handle").boundingBox();
    Spot wall = new Spot(box.x + box.width / 2, box.y + box.height / 2);
    Hand.FINGER.drag(lab, wall, wall.plus(-20, 20), wall.plus(-30, 40));
    assertEquals(box.y + 40, lab.locator(".handle").boundingBox().y, 3);
    lab.expect("#try-rows tr:first-child td:nth-child(2)", "40 m");
    assertTrue(lab.controls().size() <= 12, "" + lab.controls());
    assertTrue(lab.locator("#build-breakwater").boundingBox().height >= 48);

    lab.click("#start-over")
        .expect("#harbour-length", "Length: 0 m (max. 120 m)")
        .expect("#try-rows td:nth-child(2)", "0 m");
  }
}
