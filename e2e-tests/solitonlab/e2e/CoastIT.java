package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.e2e.DrawnPlot.Spot;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.link.Link;

class CoastIT extends BrowserTest {
  /** A coarse mesh and a fast pace, so that a round is over soon. */
  private static final String QUICK = "preset=coast&cells=40&view.pace=30&view.check=off";

  private static Spot middleOf(LabPage lab, String selector) {
    BoundingBox box = lab.locator(selector).boundingBox();
    return new Spot(box.x + box.width / 2, box.y + box.height / 2);
  }

  @ParameterizedTest
  @MethodSource("solitonlab.e2e.Hand#swept")
  void aDefenceIsDraggedInMovedAndDraggedOut(Hand hand) {
    LabPage lab = open(hand.device, QUICK).waitForFrame();
    String ground = lab.scenario().get("bottom");
    DrawnPlot plot = new DrawnPlot(lab, "#wave-plot");
    Spot site = plot.at(40, 0);
    hand.drag(lab, middleOf(lab, "#build-reef"), plot.at(60, -2), site);
    assertEquals(40, place(lab, "reef"), 1);
    hand.drag(lab, middleOf(lab, ".handle"), plot.at(70, 1), plot.at(95, 1));
    assertEquals(76, place(lab, "reef"), "it stops before the village");
    hand.drag(lab, middleOf(lab, ".handle"), site, site.plus(0, -site.y() + 20));
    assertEquals(ground, lab.scenario().get("bottom"));
    assertEquals(76, place(lab.click("#undo"), "reef"));
    assertEquals(0, lab.locator(".notice").count());
  }

  @Test
  void roundsAreListedAndGoIntoTheTableByKeyboard() {
    LabPage lab = open(Hand.MOUSE.device, QUICK + "&view=measure&view.loop=off").waitForFrame();
    lab.locator("#send-storm").press("Enter");
    lab.expect("#try-rows th", "No defence");
    double flood = Double.parseDouble(lab.text("#try-rows td:last-child"));
    Solved solved = lab.solve(QUICK + "&t=0:60", "{behind: 78}");
    assertEquals(1000 * solved.overtopped(), flood, 0.1 * flood);
    lab.locator("#measure-score").press("Enter");
    lab.locator("#build-seawall").press("Enter");
    lab.expect("#try-rows th", "Wall", "No defence")
        .expect("#round-status", "The village stayed dry, for 90 coins!");
    lab.locator("#measure-score").press("Enter");
    lab.expect("#measure-table tbody td:first-child", "0", "90");
    Axe axe = new Axe(lab);
    axe.audit("#tries");
    assertEquals(List.of(), axe.violations());
    double before = place(lab, "seawall");
    lab.locator(".handle").press("ArrowLeft");
    assertEquals(before - 1, place(lab, "seawall"));
    lab.locator(".handle").press("Delete");
    assertFalse(lab.scenario().get("bottom").contains("seawall"));
  }

  @Test
  void theBadgeTellsTheCountsErrorFromThatOfTheWaves() {
    String round = "preset=coast&t=0:60&cells=";
    LabPage lab = open(Device.DESK.withReducedMotion(), round + "24&view.time=60");
    lab.expect("#badge-headline", "Single waves are uncertain");
    String stated = lab.text("#badge-detail").replaceAll(".*about (\\d+) litres", "$1");
    double coarse = lab.solve(round + "24", "{behind: 78}").overtopped();
    double fine = lab.solve(round + "48", "{behind: 78}").overtopped();
    assertEquals(1000 * Math.abs(fine - coarse) * 4 / 3, Double.parseDouble(stated), 30);
    lab.go(round + "12&view.time=60").expect("#badge-headline", "Not to be trusted");
  }

  @Test
  void aLessonExplainsItselfWhenTheRoundIsOver() {
    String step = Link.write(Lessons.named("coast").steps().get(1).setup());
    LabPage lab = open(Device.DESK, step + "&view.check=off").waitForFrame();
    assertFalse(lab.locator("#send-storm").isVisible());
    lab.click("#lesson-choice-b").locator("#pace").selectOption("8");
    lab.expect("#lesson-verdict", "You were right.");
    assertTrue(lab.time() >= 60);
  }

  @Test
  void aStepThatIsMadeFromTheCoastHasItsDefences() {
    LabPage lab =
        open(Hand.MOUSE.device, QUICK).waitForFrame().click("#open-lessons", "#teach-new");
    lab.fill("#editor-text", "Build.").click("#editor-preview", "#build-dike");
    assertTrue(lab.scenario().get("bottom").contains("dike"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "&present=on", "&exhibit=60"})
  void onlyACoastShowsItsControls(String layout) {
    LabPage lab = open(Device.DESK, QUICK + layout).waitForFrame();
    assertTrue(lab.locator("#coast").isVisible());
    for (String other : List.of("preset=tank", "preset=hump")) {
      lab.go(other + layout).waitForFrame();
      assertFalse(lab.locator("#coast").isVisible(), other);
    }
  }

  private static double place(LabPage lab, String kind) {
    return Double.parseDouble(
        lab.scenario().get("bottom").replaceAll(".*" + kind + "\\((.*)\\)", "$1"));
  }
}
