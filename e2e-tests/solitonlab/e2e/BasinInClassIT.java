package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Media;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A teacher's activity in the basin, from the editor and the worksheet to the class's CSV. */
class BasinInClassIT extends BrowserTest {
  private static final Device DESK = School.STILL.withScript("window.print = () => {};");

  /** Waves of 2 s, 2 mm high. */
  private static final String POND =
      "model=shallow&x=0:8&y=0:5&t=0:inf&cells=48&bottom=-0.2&paddle=0.001sin(pi t)&right=open"
          + "&view.check=off&view.pace=30";

  /** By how much the light varies along a line through the first printed picture. */
  private static final String BANDS =
      """
      (canvas => {
        const row = canvas.getContext('2d').getImageData(0.15 * canvas.width, 0.3 * canvas.height, 0.7 * canvas.width, 1).data;
        const greens = row.filter((_, i) => i % 4 === 1);
        return Math.max(...greens) - Math.min(...greens);
      })(document.querySelector('#sheet canvas'))""";

  @Test
  @Tag("thorough")
  void isWrittenPrintedAnsweredAndCollected() throws IOException {
    LabPage teacher =
        open(DESK, POND + "&view=measure&view.time=9&view.ruler=1,1,4,5").waitForFrame();
    teacher.click("#measure-protractor", "#open-lessons", "#teach-new");
    teacher.fill("#editor-title", "Ripples").fill("#editor-text", "Measure.");
    addStep(teacher, POND + "&view=measure&view.map=heights&view.gauges=3:2");
    addStep(teacher, POND + "&view.3d=on&view.turn=40&view.tilt=35");
    addStep(teacher, HarbourIT.QUICK + "&view=measure");
    String link = teacher.click("#editor-done").locator("#handout-link").inputValue();

    teacher.click("#handout-print").waitFor("document.querySelector('#sheet canvas')");
    assertEquals(4, teacher.locator("#sheet canvas[width]").count());
    assertTrue(teacher.number(BANDS) > 60, "crests and troughs, and not the still start");
    Page paper = teacher.page();
    paper.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
    paper.setViewportSize(680, 900);
    assertEquals(680, teacher.number("document.documentElement.scrollWidth"), "as on A4");
    paper.setViewportSize(1280, 720);
    paper.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));

    School.collect(School.openTable(teacher.click("#handout .close")), answer(link));
    List<List<String>> csv =
        Files.readAllLines(Downloads.byClicking(teacher, ".measurements")).stream()
            .map(line -> Arrays.asList(line.replace("\"", "").split(",", -1)))
            .toList();
    assertEquals(4, csv.size());
    assertEquals(5, cell(csv, 1, "distance"));
    assertEquals(45, cell(csv, 1, "angle"));
    assertEquals(2, cell(csv, 2, "place_y"));
    assertEquals(0.002, cell(csv, 2, "height"), 2e-4);
    assertEquals(40, cell(csv, 3, "breakwater"));
    assertEquals(20, cell(csv, 3, "entrance"), 1);
  }

  private static void addStep(LabPage teacher, String link) {
    teacher.click("#editor-add").go(link).click("#editor-adopt").fill("#editor-text", "Go on.");
  }

  private String answer(String link) {
    LabPage lab = openAddress(DESK, link).waitForFrame();
    lab.waitFor("document.querySelector('[data-time]').dataset.time > 8.9");
    lab.click("#measure-reading", "#lesson-next", "#measure-gauges", "#play");
    lab.locator("#measure-table tbody tr:nth-child(2)").waitFor();
    lab.click("#lesson-next");
    assertEquals("on 40", lab.scenario().get("view.3d") + " " + lab.scenario().get("view.turn"));
    lab.click("#lesson-next", "#build-breakwater", "#send-storm", "#measure-harbour");
    lab.locator("#measure-table tbody tr:nth-child(3)").waitFor();
    return School.handIn(lab, "Ana");
  }

  private static double cell(List<List<String>> csv, int row, String column) {
    return Double.parseDouble(csv.get(row).get(csv.get(0).indexOf(column)));
  }
}
