package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The badge, export and import in a basin. */
class BasinSharingIT extends BrowserTest {
  private static final String BASIN = "model=shallow&gravity=1&x=0:4&y=0:2&bottom=-1&cells=32&";

  @Test
  void anEndlessBasinIsCheckedWhenAsked() {
    LabPage lab = open(Device.DESK, BASIN + "paddle=0.002sin(3t)&t=0:inf").waitForFrame();
    lab.withFormulas().expect("#badge-headline", "Not checked");
    lab.click("#badge-try").waitFor(says("#badge-detail", "s, for this set-up run untouched"));
    lab.click("#badge").waitFor(says("#accuracy-how", "map of heights"));
    lab.page().keyboard().press("Escape");
    lab.type("solid", "wall(2,1,1,90,0.02)").expect("#badge-headline", "Not checked");
    lab.waitFor(says("#warnings", "wall"));
    assertTrue(lab.locator("#badge-try").isVisible());
  }

  /** The standing wave cos(πx/4) cos(πy/2) has the frequency π √5 / 4. */
  @Test
  void theMapIsExportedCellByCellAndOnlyItsLinkComesBack() throws IOException {
    LabPage lab =
        open(Device.DESK, BASIN + "eta0=0.001cos(pi x/4)cos(pi y/2)&t=0:1.5&view.time=1.5")
            .waitForRun("complete");
    lab.reveal("#open-export").click();
    String csv =
        Files.readString(lab.page().waitForDownload(() -> lab.click("#export-profile")).path());
    List<String> lines = csv.lines().toList();
    assertEquals("x,y,eta,bottom,height", lines.get(1));
    assertEquals(32 * 16, lines.size() - 2);
    double swing = 0.001 * Math.cos(1.5 * Math.PI * Math.sqrt(5) / 4);
    for (String line : lines.subList(2, lines.size())) {
      double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      double shape = Math.cos(Math.PI * row[0] / 4) * Math.cos(Math.PI * row[1] / 2);
      assertEquals(swing * shape, row[2], 1e-5);
    }
    lab.page().keyboard().press("Escape");
    assertFalse(lab.locator("#open-import").isVisible());
    lab.locator("#import-file")
        .setInputFiles(
            new FilePayload("map.csv", "text/csv", csv.getBytes(StandardCharsets.UTF_8)));
    lab.waitFor(says("#import-message", "The basin cannot import a table"));
    assertTrue(lab.locator("#import-origin").isVisible());
  }

  private static String says(String selector, String words) {
    return "document.querySelector('" + selector + "').textContent.includes('" + words + "')";
  }
}
