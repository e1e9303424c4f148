package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import solitonlab.scenario.catalog.Presets;
import solitonlab.tools.PageServer;

/** The one file: its size, its policy, and the places that it runs in. */
class HostingIT extends BrowserTest {
  @Test
  void gzipsToAtMost1000Kilobytes() throws IOException {
    assumeFalse(LabPage.FILE.endsWith("strict/index.html"), "The strict page is not published.");
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream stream = new GZIPOutputStream(packed)) {
      Files.copy(LabPage.FILE, stream);
    }
    assertTrue(packed.size() <= 1_000_000, packed.size() + " bytes");
  }

  @Test
  void thePolicyAllowsNoOtherHostAndOnlyThePagesOwnScript() throws IOException {
    String policy =
        Files.readString(LabPage.FILE)
            .split("Content-Security-Policy\" content=\"")[1]
            .split("\"")[0];
    assertTrue(policy.startsWith("default-src 'none';"), policy);
    for (String directive : policy.split("; ")) {
      assertTrue(
          directive.matches("[a-z-]+( ('none'|'sha256-[^']+'|'wasm-unsafe-eval'|blob:|data:))+")
              || directive.matches("(worker|manifest|img)-src( blob:| data:)* 'self'"),
          directive);
    }
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void opensOnMovingSolitonsUnderASubPath(Engine engine) throws IOException {
    // The page closes first, or its service worker might ask a server that has gone.
    try (PageServer server = new PageServer(LabPage.FILE, "/physics/waves/", 0);
        LabPage lab = new LabPage(Device.DESK.in(engine), server.address())) {
      lab.waitFor("clock.dataset.time > 0");
      assertEquals(Presets.opening().scenario(), lab.scenario());
      assertTrue(
          ((String) lab.page().evaluate("location.href"))
              .startsWith(server.address() + "#format=1&"));
    }
  }

  @Test
  void startsWithTheModuleCompiledAheadAndEachLanguageNamed() {
    String spy =
        """
        const compile = WebAssembly.compileStreaming;
        WebAssembly.compileStreaming = source =>
          (window.ahead = !document.getElementById('code'), compile(source));""";
    LabPage lab = open(Device.DESK.withScript(spy), "t=0:0").waitForRun("complete");
    assertEquals(true, lab.page().evaluate("ahead"), "before the main script was read");
    lab.expect("#language option", "English", "Español");
  }

  @Test
  void worksFromDiskInFirefox() {
    LabPage lab =
        open(Device.DESK.in(Engine.FIREFOX), "t=0:0.25&view.time=0").waitForRun("complete");
    lab.type("u0", "soliton(4,-2)").waitForRun("complete");
    lab.locator("#scrub").press("End");
    assertEquals(0.25, lab.time());
    Solved result = lab.solve(lab.link(), "{samples: 20}").orFail();
    assertEquals("wasm", result.engine());
    assertEquals(4, result.u()[10], 4e-3);
  }

  @ParameterizedTest
  @CsvSource({"360, 740", "640, 360", "900, 700", "1280, 720"})
  void nothingOverflowsAndControlsAreLargeEnoughToTouch(int width, int height) {
    LabPage lab =
        open(
                Device.DESK.sized(width, height).withReducedMotion(),
                "p.a=2:0:5&u0=a sech(x)^2&t=0:0.1")
            .waitForFrame();
    assertEquals(1, lab.number("+(play.getBoundingClientRect().bottom <= innerHeight)"));
    lab.page()
        .evaluate(
            "document.querySelectorAll('#settings details').forEach(section => section.open = true)");
    assertEquals(width, lab.number("document.documentElement.scrollWidth"));
    Object small =
        lab.page()
            .evaluate(
                """
            [...document.querySelectorAll(':is(#top, #timeline, #settings) :is(button, select, textarea, summary, input)')]
              .map(control => [control, (control.closest('label') ?? control).getBoundingClientRect()])
              .filter(([control, box]) => control.checkVisibility() && Math.min(box.width, box.height) < 43.9)
              .map(([control]) => control.outerHTML.slice(0, 80))""");
    assertEquals(List.of(), small);
  }
}
