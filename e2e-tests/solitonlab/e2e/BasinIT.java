package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Presets;

/** The basin's room, on the built page. */
class BasinIT extends BrowserTest {
  private static final Device STILL = Device.DESK.withReducedMotion();
  private static final String PICTURE = "document.querySelector('#wave-plot canvas').toDataURL()";
  private static final String GAP =
      "model=sgn&x=0:8&y=0:5&t=0:2&cells=64&bottom=-0.3&paddle=0.01sin(5t)&view.check=off"
          + "&solid=wall(2,2.5,5,90,0.3)+gap(2,2.5,1,90,0.6)&view=none";

  @Test
  void theTankAndTheBasinEachKeepTheirOwn() {
    LabPage lab = open(STILL, "model=sgn&cells=16&t=0:0.1&view.check=off").waitForFrame();
    Scenario tank = lab.scenario();
    assertEquals(Presets.openingBasin().scenario(), lab.click("#room-basin").scenario());
    Scenario basin = lab.go(GAP).waitForFrame().scenario();
    assertEquals(tank, lab.click("#room-tank").scenario());
    assertFalse(lab.locator("#show-heights").isVisible());
    assertEquals(basin, lab.click("#room-solitons", "#room-basin").scenario());
    assertEquals("true", lab.locator("#room-basin").getAttribute("aria-current"));
  }

  @Test
  void anEmptiedRangeOfYMakesATankOnlyOnEnter() {
    LabPage lab = open(STILL, "model=sgn&x=0:8&y=0:5&t=0:0.1&cells=16&view.check=off");
    assertEquals("Serre–Green–Naghdi", lab.text("#set-model option[value=sgn]"));
    lab.waitForFrame().reveal("#set-y").fill("");
    // Longer than the pause after which typing takes effect.
    lab.page().waitForTimeout(800);
    lab.page().keyboard().type("0:6\n");
    assertEquals("0:6", lab.scenario().get("y"));
    assertFalse(lab.type("y", "").scenario().has("y"));
  }

  @Test
  void theWaterMovesAndIsMappedCutAndToldInSpanish() {
    LabPage lab = open(STILL, GAP + "&lang=es").waitForRun("complete").drawn();
    Object calm = lab.page().evaluate(PICTURE);
    lab.locator("#scrub").fill("600");
    Object waves = lab.drawn().page().evaluate(PICTURE);
    assertNotEquals(calm, waves);
    lab.waitFor("document.querySelector('#wave-words').textContent.includes('De cresta a valle')");
    assertTrue(lab.text("#wave-words").contains("un muro, una abertura"));

    assertEquals("heights", lab.click("#show-heights").scenario().get("view.map"));
    assertNotEquals(waves, lab.drawn().page().evaluate(PICTURE));
    assertTrue(lab.locator("#wave-plot").getAttribute("aria-label").startsWith("Un mapa"));

    lab.click("#tab-section").drawn();
    assertTrue(
        lab.locator("#wave-plot").boundingBox().width
            > 1.5 * lab.locator("#second-plot").boundingBox().width);
    Axe axe = new Axe(lab);
    axe.audit("#second-plot");
    assertEquals(List.of(), axe.violations());
  }
}
