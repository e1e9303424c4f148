package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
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
  void aProfileCanBeExportedWithDecimalCommas() throws IOException {
    LabPage lab = open(STILL, "u0=x/4&x=0:2&t=0:0&cells=4&degree=1").waitForFrame();
    lab.locator("#open-export").click();
    lab.locator("#export-commas").check();
    List<String> lines = Files.readAllLines(Downloads.byClicking(lab, "#export-profile"));
    assertEquals(List.of("x;u", "0;0", "0,5;0,125"), lines.subList(1, 4));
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

  @Test
  void whatThePageSavedOpensItsSimulationWhenItIsDropped() throws IOException {
    LabPage lab =
        open(STILL, "u0=3sech(x)^2&t=0:0.01&cells=32&title=A%20%26%20%22B%22").waitForFrame();
    Scenario saved = lab.scenario();
    Path page = Downloads.byClicking(lab.click("#open-share"), "#share-save");
    lab.page().keyboard().press("Escape");
    lab.click("#open-export");
    List<Path> files =
        List.of(
            page,
            Downloads.byClicking(lab, "#export-png"),
            Downloads.byClicking(lab, "#export-svg"),
            Downloads.byClicking(lab, "#export-profile"));
    for (Path file : files) {
      // The first file is dropped while the Export dialog is open.
      lab.go("t=0:0.02&cells=32");
      drop(lab, file.getFileName().toString(), Files.readAllBytes(file));
      lab.waitFor("location.hash.includes('3sech')");
      assertEquals(saved, lab.scenario().without("view.time"));
      assertEquals(0, lab.locator("dialog[open]").count());
    }
    lab.click("#notices button:text('Import its table instead')").locator("#import-wave").waitFor();
    assertEquals("0:0.02", lab.scenario().get("t"));
  }

  @Test
  void whatIsPlainlyNoTableNeverOpensTheImport() {
    LabPage lab = open(STILL, "t=0:0.01&cells=32").waitForFrame();
    paste(lab, "u_t + u u_x + u_xxx = 0");
    assertEquals("u_t + u u_x + u_xxx = 0", lab.scenario().get("pde"));
    paste(lab, "exp(-x^2)");
    assertEquals("exp(-x^2)", lab.scenario().get("u0"));
    paste(lab, "Try this:\nindex.html#format=1&model=sgn&t=0:0.01&end\nSee you");
    assertEquals("sgn", lab.scenario().get("model"));
    Scenario tank = lab.scenario();
    paste(lab, "Good morning");
    assertTrue(lab.text("#notices").contains("“Good morning” could not be read"));
    drop(lab, "Photo.JPG", new byte[] {-1, -40, -1, 0});
    lab.locator("#notices :text('“Photo.JPG” holds no Soliton Lab link')").waitFor();
    assertEquals(tank, lab.scenario());
    paste(lab, "u_t + u_xxx = 0");
    assertEquals(Scenario.DEFAULT.with("pde", "u_t + u_xxx = 0"), lab.scenario());
    assertEquals(0, lab.locator("dialog[open]").count());
    paste(lab, "Soliton Lab activity 1\nstep: Look\nsimulation: format=1&t=0:0.01&end\nend");
    assertTrue(lab.scenario().has("activity"));
    assertEquals(0, lab.locator("dialog[open]").count());
  }

  private static void paste(LabPage lab, String text) {
    lab.page()
        .evaluate(
            """
            text => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text/plain', text);
              document.body.dispatchEvent(new ClipboardEvent('paste', {clipboardData, bubbles: true}));
            }""",
            text);
  }

  private static void drop(LabPage lab, String name, byte[] file) {
    lab.page()
        .evaluate(
            """
            ([name, base64]) => {
              const text = atob(base64), bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([bytes], name));
              document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}));
            }""",
            List.of(name, Base64.getEncoder().encodeToString(file)));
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
            "1.234567890123456789e-105",
            "9007199254740993",
            "6.0221407600000001e+47",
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
    paste(lab, "1,5\n2,25\n1,75\n0,5");
    lab.locator("#import-options button:focus").waitFor();
    assertEquals("Line 1 says “1,5”. Is that one number or two?", lab.text("#import-message"));
    lab.page().keyboard().press("Enter");
    lab.locator("#import-wave:focus").waitFor();
    lab.page().keyboard().press("Enter");
    String start = Link.write(lab.scenario().with("t", "0:0"));
    assertArrayEquals(
        new double[] {1.5, 2.25, 1.75, 0.5}, lab.solve(start, "{samples: 4}").orFail().u(), 1e-12);
  }

  @Test
  void tablesAsPeopleBringThemAreReadRight() {
    LabPage lab = open(STILL, "t=0:0").waitForFrame();
    assertEquals(
        "5 points: x from 0 to 0.2, u from 0.3 to 0.42.", preview(lab, "time-position.csv"));
    assertEquals(
        "3 points: x from 0 to 2, u from 0 to 0.1.", preview(lab, "eta-and-velocity.csv", "“eta”"));
    assertEquals(
        "4 points: x from 0 to 0.1, u from 0.02 to 0.09.",
        preview(lab, "tracker-float-t-x-y.txt", "“y”", "“t”"));
    assertEquals(
        "4 points: x from −10 to 5, u from 0.0001 to 0.0009.",
        preview(lab, "matlab-scale-factor.txt"));
    assertEquals(
        "3 points: x from 0.5 to 2.5, u from 0.1 to 0.9.", preview(lab, "python-list.txt"));
    assertEquals(
        "4 points: x from 0 to 3, u from 1.5e−7 to 0.9.", preview(lab, "mathematica-exponent.txt"));

    preview(lab, "trough-then-widen-domain.csv");
    lab.locator("#import-wave").click();
    int cleanNodes = lab.solve(lab.link(), "{}").orFail().nodes();
    double[] wide = lab.solve(lab.type("x", "0:210").link(), "{samples: 105}").orFail().u();
    assertEquals(-0.08, wide[8], 1e-3);
    assertArrayEquals(new double[84], Arrays.copyOfRange(wide, 21, 105), 1e-3);

    preview(lab.go("t=0:0"), "digitised-close-clicks.csv");
    lab.locator("#import-smooth").click();
    lab.waitFor("document.getElementById('import-notes').textContent.includes('were smoothed')");
    lab.locator("#import-wave").click();
    assertTrue(lab.solve(lab.link(), "{}").orFail().nodes() <= 1.5 * cleanNodes);
  }

  /** Chooses a file, gives the answers that have these words, and returns the summary. */
  private static String preview(LabPage lab, String name, String... answers) {
    lab.locator("#import-file").setInputFiles(Path.of("src/test/resources/inputs/tables", name));
    lab.waitFor("document.getElementById('import-name').textContent === '" + name + "'");
    for (String answer : answers) {
      lab.locator("#import-options button:has-text('" + answer + "')").click();
    }
    lab.locator("#import-wave").waitFor();
    return lab.text("#import-summary");
  }

  @Test
  void aLongFileShowsItsProgress() {
    LabPage lab = open(STILL, "t=0:0").waitForFrame();
    lab.page()
        .evaluate(
            """
            () => {
              const bar = document.getElementById('import-progress');
              window.shares = new Set();
              new MutationObserver(() => bar.hidden || shares.add(bar.value)).observe(bar, {attributes: true});
            }""");
    byte[] file = "0.25\n0.75\n".repeat(50_000).getBytes(StandardCharsets.UTF_8);
    lab.locator("#import-file").setInputFiles(new FilePayload("long.txt", "text/plain", file));
    lab.locator("#import-wave").waitFor();
    assertTrue(lab.text("#import-summary").startsWith("100000 points"));
    assertTrue(lab.number("shares.size") > 1 && !lab.locator("#import-progress").isVisible());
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
