package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import solitonlab.Sweep;

/** Hundreds of actions that a class might try, on whatever controls the page has. */
class RandomWalkIT extends BrowserTest {
  private static final int ACTIONS = Integer.getInteger("walk.actions", Sweep.size(160, 2000));
  private static final long SEED = Long.getLong("walk.seed", 1965);
  private static final int CHECKS = Sweep.size(2, 4);

  /** What the screen says of the scenario. */
  private static final String SCREEN =
      """
      [...document.querySelectorAll('[id^=set-]:is(input, textarea, select), .parameter input[type=text], #pace')]
        .map(control => control.id + '=' + control.value.trim()).sort()
        .concat(['#story', '#equation', '[data-run]:not([data-run=mistake]) [role=tab][aria-selected=true]'].map(part => document.querySelector(part)?.textContent))
        .join('\\n')""";

  @Test
  void endsWithNoErrorAndALinkThatReproducesTheScreen() {
    Device device = Device.DESK.withReducedMotion();
    LabPage lab = open(device, "").waitForFrame();
    Walker walker = new Walker(lab, new Random(SEED));
    for (int check = 0; check < CHECKS; check++) {
      for (int action = 0; action < ACTIONS / CHECKS; action++) {
        walker.act();
        assertEquals(List.of(), lab.faults(), walker::recentActions);
      }
      walker.settle();
      try (LabPage reopened = new LabPage(device, LabPage.address(lab.link()))) {
        assertEquals(screen(lab), screen(reopened), lab.link());
      }
    }
    assertTrue(
        walker.controlsUsed() > Math.min(60, ACTIONS / 15),
        "used only " + walker.controlsUsed() + " controls");
    lab.go("t=0:0.1").waitForRun("complete");
  }

  private static Object screen(LabPage lab) {
    return lab.waitForRun("running", "complete", "failed", "mistake").page().evaluate(SCREEN);
  }
}
