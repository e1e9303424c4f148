package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.link.Link;

class ImportIT extends BrowserTest {
  private static final Device STILL = Device.DESK.withReducedMotion();

  @Test
  void ourOwnProfileComesBackUnchanged() throws IOException {
    LabPage lab = open(STILL, "u0=6sech(x)^2&x=-8:12&t=0:0.1&cells=64&view.time=0.1");
    lab.waitForRun("complete").locator("#open-export").click();
    Path file = Downloads.byClicking(lab, "#export-profile");
    List<String> exported = Files.readAllLines(file);
    lab.page().keyboard().press("Escape");

    lab.go("t=0:0.01&cells=64").locator("#open-import").click();
    lab.page().waitForFileChooser(() -> lab.locator("#import-choose").click()).setFiles(file);
    lab.locator("#import-wave").click();
    assertEquals("-8:12", lab.scenario().get("x"));
    lab.waitForFrame().locator("#open-export").click();
    List<String> again = Files.readAllLines(Downloads.byClicking(lab, "#export-profile"));
    assertEquals(exported.subList(1, exported.size()), again.subList(1, again.size()));
  }

  @Test
  void aDroppedFileIsPreviewedBeforeItBecomesPoints() {
    LabPage lab = open(STILL, "t=0:0.01").waitForFrame();
    lab.page()
        .evaluate(
            """
            text => {
              const dataTransfer = new DataTransfer();
              const utf16 = Uint16Array.from(text, letter => letter.charCodeAt(0));
              dataTransfer.items.add(new File([utf16], 'tank.csv'));
              document.getElementById('wave-plot').dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
            }""",
            "\ufeff<img src=x>\r\nx (m);u (cm)\r\n2,5;0,5\r\n\r\n-1;1,25\r\n0;2\r\n");
    lab.locator("#import-plot canvas").waitFor();
    assertEquals("3 points: x from −1 to 2.5, u from 0.5 to 2.", lab.text("#import-summary"));
    assertTrue(lab.text("#import-notes").contains("<img src=x>"));
    assertFalse(lab.scenario().has("points"));
    lab.locator("#import-points").click();
    assertEquals("-1:1.25;0:2;2.5:0.5", lab.scenario().get("points"));
    lab.locator("#remove-points").click();
    assertFalse(lab.scenario().has("points"));
  }

  /** The page's own reader of numbers is not the JVM's. */
  @Test
  void oddNumbersMeanWhatTheyDoOnTheJvm() {
    List<String> heights =
        List.of(
            "2.",
            ".5",
            "+007",
            "1.e3",
            "1E-99",
            "0e999",
            "1e-400",
            "5e-324",
            "0.10000000000000000555111512",
            "9.999999999999999161e-02",
            "99999999999999999999");
    StringBuilder table = new StringBuilder();
    for (int i = 0; i < heights.size(); i++) {
      table.append(i).append('\t').append(heights.get(i)).append('\n');
    }
    LabPage lab = open(STILL, "t=0:0.01").waitForFrame();
    lab.locator("#open-import").click();
    lab.locator("#import-text").fill(table + "20\t1e999");
    lab.waitFor("document.getElementById('import-message').textContent.includes('too large')");
    lab.locator("#import-options button").click();
    lab.locator("#import-points").click();
    double[] expected = heights.stream().mapToDouble(Double::parseDouble).toArray();
    assertArrayEquals(expected, Points.parse(lab.scenario().get("points")).u());
  }

  @Test
  void anAmbiguousPasteIsSettledByKeyboard() {
    LabPage lab = open(STILL, "t=0:0.01&cells=32").waitForFrame();
    lab.page()
        .evaluate(
            """
            () => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text/plain', '1,5\\n2,25\\n1,75\\n0,5');
              document.body.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
            }""");
    lab.locator("#import-options button:focus").waitFor();
    assertEquals("Line 1 says “1,5”. Is that one number or two?", lab.text("#import-message"));
    lab.page().keyboard().press("Enter");
    lab.page().keyboard().press("Enter");
    String start = Link.write(lab.scenario().with("t", "0:0"));
    assertArrayEquals(
        new double[] {1.5, 2.25, 1.75, 0.5}, lab.solve(start, "{samples: 4}").orFail().u(), 1e-12);
  }

  @Test
  void aFileOverTheLimitIsRefusedAndChangesNothing() {
    LabPage lab = open(STILL, "t=0:0.01").waitForFrame();
    Scenario before = lab.scenario();
    lab.page()
        .evaluate(
            """
            () => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([new Uint8Array(10 * 1024 * 1024 + 1)], 'big.csv'));
              document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
            }""");
    lab.waitFor("document.getElementById('import-message').textContent.includes('10 MB')");
    byte[] workbook = {'P', 'K', 3, 4};
    lab.locator("#import-file")
        .setInputFiles(new FilePayload("a.xlsx", "application/zip", workbook));
    lab.waitFor("document.getElementById('import-message').textContent.includes('workbook')");
    assertEquals(before, lab.scenario());
  }
}
