package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.exporting.Stamps;
import solitonlab.scenario.link.Link;
import solitonlab.ui.plot.Theme;

/** Exports the soliton u = 2 sech²(x - 4t), and compares each file with that formula. */
class ExportIT extends BrowserTest {
  private static final String TITLE = "=1+1,<script>&\"";
  private static final String LINK =
      "u0=2sech(x)^2&t=0:0.5&cells=64&view.time=0.25&view.pace=8&view.probe=1&title=%3D1+1,%3Cscript%3E%26%22";

  @AutoClose private static LabPage lab;

  @BeforeAll
  static void openTheDialog() {
    lab = new LabPage(Device.DESK, LabPage.address(LINK)).waitForRun("complete");
    lab.locator("#open-export").click();
  }

  @Test
  void theProfile() throws IOException {
    double[][] rows = table("#export-profile", "x,u");
    assertEquals(192, rows.length);
    double time = lab.time();
    for (double[] row : rows) {
      assertEquals(soliton(row[0], time), row[1], 2e-3);
    }
  }

  @Test
  void theHistory() throws IOException {
    double[][] rows = table("#export-history", "t,x,u");
    assertEquals(0, rows.length % 192);
    assertEquals(0.5, rows[rows.length - 1][0]);
    for (double[] row : rows) {
      assertEquals(soliton(row[1], row[0]), row[2], 2e-3);
    }
  }

  @Test
  void theProbe() throws IOException {
    double[][] rows = table("#export-probe", "t,x,u");
    assertEquals(0.5, rows[rows.length - 1][0]);
    for (double[] row : rows) {
      assertArrayEquals(new double[] {row[0], 1, soliton(1, row[0])}, row, 2e-3);
    }
  }

  @Test
  void theInvariants() throws IOException {
    double[][] rows = table("#export-invariants", "t,mass,energy,hamiltonian");
    assertEquals(0.5, rows[rows.length - 1][0]);
    for (double[] row : rows) {
      assertArrayEquals(new double[] {row[0], 4, 16.0 / 3, -32.0 / 5}, row, 5e-3);
    }
  }

  @Test
  void thePngShowsTheCrestWhereItIs() throws IOException {
    BufferedImage image = ImageIO.read(stamped("#export-png").toFile());
    assertEquals(List.of(2560, 1440), List.of(image.getWidth(), image.getHeight()));
    int left = image.getWidth();
    int right = 0;
    int crest = -1;
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        if (image.getRGB(x, y) == new Theme(false, 1).series(0)) {
          crest = crest < 0 ? x : crest;
          left = Math.min(left, x);
          right = Math.max(right, x);
        }
      }
    }
    assertEquals(4 * lab.time(), -10 + 20.0 * (crest - left) / (right - left), 0.15);
  }

  @Test
  void theSvgHasAxesAndItsTitleAsText() throws Exception {
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(stamped("#export-svg").toFile());
    NodeList texts = svg.getElementsByTagName("text");
    List<String> words = new ArrayList<>();
    for (int i = 0; i < texts.getLength(); i++) {
      words.add(texts.item(i).getTextContent());
    }
    assertTrue(words.containsAll(List.of(TITLE, "x", "−10", "10", "2.0")), words.toString());
    assertEquals(0, svg.getElementsByTagName("script").getLength());
    Scenario origin =
        Link.read(svg.getElementsByTagName("desc").item(0).getTextContent()).scenario();
    assertEquals(lab.time(), Double.parseDouble(origin.get("view.time")));
  }

  /**
   * Plays it, and finds the highest blue pixel of each frame: the crest must travel from 0 to 2.
   */
  @Test
  void theVideoShowsTheWholeRun() throws IOException {
    byte[] video = Files.readAllBytes(stamped("#export-video"));
    Object crests =
        lab.page()
            .evaluate(
                """
                async encoded => {
                  const video = document.createElement('video');
                  video.muted = true;
                  video.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(encoded), c => c.charCodeAt(0))]));
                  const crest = () => {
                    const context = new OffscreenCanvas(1280, 720).getContext('2d');
                    context.drawImage(video, 0, 0);
                    const pixels = context.getImageData(0, 0, 1280, 720).data;
                    return pixels.findIndex((red, i) => i % 4 === 0 && pixels[i + 2] - red > 100) / 4 % 1280;
                  };
                  const next = type => new Promise((done, fail) => { video.addEventListener(type, done); video.onerror = fail; });
                  await new Promise(done => video.requestVideoFrameCallback(done));
                  const first = crest();
                  video.play();
                  await next('ended');
                  return crest() - first;
                }""",
                Base64.getEncoder().encodeToString(video));
    // The axis of length 20 takes up between 1,100 and 1,280 pixels.
    assertEquals(119, ((Number) crests).doubleValue(), 15);
  }

  @Test
  void aChosenPictureOffersItsSimulation() {
    Path picture = Downloads.byClicking(lab, "#export-png");
    LabPage other = open(Device.DESK.withReducedMotion(), "t=0:0.01").waitForFrame();
    other.locator("#import-file").setInputFiles(picture);
    other.locator("#import-origin").click();
    assertEquals(lab.scenario().solved(), other.scenario().solved());
  }

  private static double soliton(double x, double t) {
    return 2 / Math.pow(Math.cosh(x - 4 * t), 2);
  }

  /** Downloads a file, and checks that it holds the link that made it. */
  private static Path stamped(String button) throws IOException {
    Path file = Downloads.byClicking(lab, button);
    Scenario origin = Link.read(Stamps.fragmentIn(Files.readAllBytes(file))).accepted();
    assertEquals(lab.scenario().without("view.time"), origin.without("view.time"));
    return file;
  }

  private static double[][] table(String button, String header) throws IOException {
    List<String> lines = Files.readAllLines(stamped(button), StandardCharsets.US_ASCII);
    assertTrue(lines.get(0).matches("#[^,;\"]*"), lines.get(0));
    assertEquals(header, lines.get(1));
    return lines.stream()
        .skip(2)
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }
}
