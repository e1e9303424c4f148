package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import solitonlab.scenario.edit.SolitonTerms;

/** What most visitors do, from end to end, in each browser. */
class MainFlowsIT extends BrowserTest {
  @ParameterizedTest
  @EnumSource(Engine.class)
  void playChooseTouchAndLook(Engine engine) {
    LabPage lab = open(Device.DESK.in(engine), "");
    lab.waitFor("Number(document.getElementById('clock').dataset.time) > 0");
    lab.locator("#open-gallery").click();
    lab.click(
        "#gallery details:has([data-preset=one-soliton]) summary", "[data-preset=one-soliton]");
    assertEquals("One soliton", lab.text("#story-title"));
    lab.locator("#play").click();

    lab.type("t", "0:0.1").type("u0", "soliton(2,-5)").waitForRun("complete");
    BoundingBox plot = lab.locator("#wave-plot").boundingBox();
    lab.page().mouse().click(plot.x + 0.75 * plot.width, plot.y + 0.5 * plot.height);
    List<SolitonTerms.Term> solitons = SolitonTerms.of(lab.scenario()).list();
    assertEquals(2, solitons.size());
    assertEquals(5, solitons.get(1).x(), 1);
    lab.locator("#undo").click();
    assertEquals("soliton(2,-5)", lab.scenario().get("u0"));

    lab.waitForRun("complete").locator("#scrub").press("End");
    Set<Object> pictures = new HashSet<>();
    for (String tab : List.of("spacetime", "surface", "crests", "conserved", "spectrum", "probe")) {
      lab.tab(tab).dispatchEvent("click");
      assertTrue(
          pictures.add(
              lab.drawn().locator("#second-plot canvas").first().evaluate("c => c.toDataURL()")),
          tab);
    }
    lab.waitFor("document.getElementById('badge').dataset.grade === 'good'");
    lab.tab("convergence").dispatchEvent("click");
    lab.locator("#study-tables td").first().waitFor();

    lab.locator("#language").selectOption("es");
    assertEquals("es", lab.locator("html").getAttribute("lang"));
    assertTrue(lab.locator("#colophon .translation-note").innerText().contains("modelo"));
    assertEquals("es", lab.scenario().get("lang"));
  }

  /** Whether a browser without a screen has WebGL depends on the machine. */
  @ParameterizedTest
  @EnumSource(Engine.class)
  void touchBuildMapTiltAndExportTheBasin(Engine engine) throws IOException {
    LabPage lab = open(Device.DESK.in(engine), "t=0:0").click("#room-basin");
    lab.waitFor("clock.dataset.time > 1").click("#add-piece", "#add-wall");
    assertTrue(lab.scenario().get("solid").startsWith("wall("));
    BoundingBox plot = lab.locator("#wave-plot").boundingBox();
    lab.page().mouse().click(plot.x + 0.7 * plot.width, plot.y + 0.3 * plot.height);
    lab.waitFor("document.documentElement.classList.contains('is-changed')").click("#play");
    Object water = lab.drawn().page().evaluate(DioramaIT.PICTURE);
    assertNotEquals(water, lab.click("#show-heights").drawn().page().evaluate(DioramaIT.PICTURE));
    lab.click("#show-heights", "#tilt-basin");
    lab.waitFor(DioramaIT.TILTED_IF_IT_CAN_BE).reveal("#open-export").click();
    assertTrue(
        ImageIO.read(Downloads.byIntercepting(lab, "#export-png").toFile()).getWidth() >= 1280);
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void shareExportAndImport(Engine engine) throws IOException {
    Device device = Device.DESK.in(engine);
    LabPage lab =
        open(device, "u0=3sech(x)^2&t=0:0.05&cells=48&view.time=0").waitForRun("complete");
    lab.locator("#open-export").click();
    Path picture = Downloads.byIntercepting(lab, "#export-png");
    assertTrue(ImageIO.read(picture.toFile()).getWidth() >= 1280);
    String profile = Files.readString(Downloads.byIntercepting(lab, "#export-profile"));
    lab.page().keyboard().press("Escape");

    lab.locator("#open-import").click();
    lab.locator("#import-text").fill(profile);
    lab.locator("#import-wave").click();
    assertEquals("data(x)", lab.scenario().get("u0"));

    lab.locator("#open-share").click();
    lab.locator("#share-title").fill("Monday");
    Path copy = Downloads.byIntercepting(lab, "#share-save");
    LabPage saved = openAddress(device, copy.toUri().toString()).waitForRun("complete");
    assertEquals("Monday", saved.text("#story-title"));
    saved.locator("#scrub").press("Home");
    saved.waitFor("/height 3 at x = 0\\./.test(document.getElementById('wave-words').textContent)");
  }
}
