package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import solitonlab.kdv.PaperRow;
import solitonlab.kdv.References;
import solitonlab.scenario.activity.Quiz;
import solitonlab.scenario.edit.SolitonTerms;

/** The main flows, the tank and the accuracy, in the engine of every iPad. */
class WebKitIT extends BrowserTest {
  private static final String GOOD_BADGE =
      "document.getElementById('badge').dataset.grade == 'good'";

  /** Makes the next WebAssembly workers trap in earnest, some commands into their job. */
  private static final String TRAP =
      """
      document.getElementById('starter').address = URL.createObjectURL(new Blob([`
        let heard = 0;
        const unreachable = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0,
            8, 1, 0, 10, 5, 1, 3, 0, 0, 11);
        addEventListener('message', () => ++heard == 6 && new WebAssembly.Instance(new WebAssembly.Module(unreachable)));
        `, document.getElementById('starter').textContent], {type: 'text/javascript'}))""";

  /**
   * Loads the module in a new worker up to the making of its instance, allocates so many kilobytes
   * more, and tells whether garbage was collected by then.
   */
  private static final String COLLECTS =
      """
      new Promise(done => {
        const worker = new Worker(URL.createObjectURL(new Blob([`
          const canary = new WeakRef({});
          WebAssembly.Instance = function() {
            self.ballast = Array.from({length: ${arguments[0]} / 32}, () => new ArrayBuffer(32768));
            setTimeout(() => postMessage(!canary.deref()), 20);
          };`, document.getElementById('starter').textContent], {type: 'text/javascript'})));
        worker.onmessage = event => (worker.terminate(), done(event.data));
        document.getElementById('module').compiled.then(module => worker.postMessage(module));
      })""";

  /** How far the highest subscript of the equation hangs below its letter, in pixels. */
  private static final String SUBSCRIPT_DROP =
      """
      Math.min(...[...document.querySelectorAll('#equation msub')].map(pair =>
        pair.lastChild.getBoundingClientRect().bottom - pair.firstChild.getBoundingClientRect().bottom))""";

  @AutoClose private static WebKit browser;

  @BeforeAll
  static void start() throws IOException {
    browser = WebKit.start();
  }

  private static WebKitPage webKit(String link) {
    return new WebKitPage(browser, LabPage.address(link));
  }

  @Test
  void solvesInWebAssemblyAsChromiumDoes() {
    WebKitPage lab = webKit("t=0:0");
    LabPage chromium = open(Device.DESK.withReducedMotion(), "t=0:0");
    for (String link :
        List.of(
            "cells=40&dt=0.005&t=0:0.2",
            "method=fourier&cells=128&dt=0.002&t=0:0.2",
            "y=-10:10&u0=exp(-x^2-y^2)&cells=12&dt=0.01&t=0:0.05",
            "model=sgn&eta0=soliton(0.3,0)&cells=40&dt=0.01&t=0:0.5",
            "model=sgn&x=-6:6&y=-4:4&eta0=0.1exp(-x^2-y^2)&solid=pillar(3,1,1)&cells=48&t=0:1")) {
      Solved ours = lab.solve(link, "{}").orFail();
      Solved theirs = chromium.solve(link, "{}").orFail();
      assertEquals("wasm", ours.engine());
      assertEquals(theirs.steps(), ours.steps());
      boolean tank = link.startsWith("model");
      assertArrayEquals(
          tank ? theirs.eta() : theirs.u(), tank ? ours.eta() : ours.u(), 1e-11, link);
    }
  }

  /**
   * A collection while the instance is made can crash the page: see WasmWorker. The browser is a
   * new one, since WebKit also collects when earlier pages have left it short of memories.
   */
  @Test
  void theModuleLoadsWellBeforeAWorkersFirstCollection() throws IOException {
    try (WebKit own = WebKit.start()) {
      WebKitPage lab = new WebKitPage(own, LabPage.address("t=0:0&view.check=off"));
      assertFalse(lab.value(COLLECTS, 2048).getAsBoolean());
      assertTrue(lab.value(COLLECTS, 8192).getAsBoolean());
    }
  }

  /** In a browser of its own, so that no other test inherits the killed workers. */
  @Test
  void aWasmWorkerThatTrapsGivesWayToJavaScriptWithTheSameResult() throws IOException {
    String link = "cells=200&dt=0.0002&t=0:0.5";
    Solved wasm = webKit("t=0:0").solve(link, "{}").orFail();
    try (WebKit own = WebKit.start()) {
      WebKitPage lab = new WebKitPage(own, LabPage.address("t=0:0")).waitForRun("complete");
      lab.value(TRAP);
      Solved rescued = lab.solve(link, "{}").orFail();
      assertEquals(List.of("wasm", "js"), List.of(wasm.engine(), rescued.engine()));
      assertArrayEquals(wasm.u(), rescued.u(), 1e-10);
    }
  }

  @Test
  void meetsThePapersCoarserRowsAndAnIndependentSolution() {
    WebKitPage lab = webKit("t=0:0");
    List<PaperRow> rows = PaperRow.all().stream().filter(row -> row.dofs() < 500).toList();
    assertTrue(rows.size() >= 3);
    for (PaperRow row : rows) {
      double error = AccuracyIT.error(row, lab.solve(AccuracyIT.link(row), "{}").orFail());
      assertTrue(error <= 1.1 * row.published(), row + ": " + error);
    }
    References reference = References.ZABUSKY_KRUSKAL;
    Solved result = lab.solve(reference.link(), "{samples: " + reference.samples() + "}").orFail();
    assertEquals(0, reference.errorOf(result.u()), 1e-3);
  }

  @Test
  void playChooseTouchLookAndShare() {
    WebKitPage lab = webKit("").waitFor("clock.dataset.time > 0").click("#play");
    lab.type("t", "0:0.1").type("x", "-10:10").type("u0", "soliton(2,-5)").waitForRun("complete");
    lab.clickRightHalf("#wave-plot").waitFor("/soliton.*soliton/.test(location.hash)");
    assertEquals(5, SolitonTerms.of(lab.scenario()).list().get(1).x(), 1.5);
    lab.click("#undo");
    assertEquals("soliton(2,-5)", lab.scenario().get("u0"));

    lab.waitForRun("complete").press("#scrub", WebKitPage.END).waitFor("clock.dataset.time == 0.1");
    Set<Object> pictures = new HashSet<>();
    for (String tab : List.of("spacetime", "surface", "crests", "conserved", "spectrum", "probe")) {
      lab.value("document.getElementById(arguments[0]).click()", "tab-" + tab);
      Object picture =
          lab.drawn().value("document.querySelector('#second-plot canvas').toDataURL()");
      assertTrue(pictures.add(picture), tab);
    }
    lab.waitFor(GOOD_BADGE).click("#open-share").fill("#share-title", "Monday");
    String link = lab.value("document.getElementById('share-link').value").getAsString();

    WebKitPage other = new WebKitPage(browser, link).waitForRun("complete");
    assertEquals("Monday", other.text("#story-title"));
    other.click("#open-gallery").click("#gallery [data-preset=hump]");
    assertNotEquals("soliton(2,-5)", other.scenario().get("u0"));
    assertEquals("es", other.fill("#language", "es").scenario().get("lang"));
  }

  @Test
  void aStudentsWorkIsStoredClaimedAndCollected() {
    String link = School.link(Quiz.FIRST);
    webKit(link).click("#lesson-choice-b").waitFor("localStorage.length > 0");
    WebKitPage lab =
        webKit(link).click("#claim-works button").waitFor("!document.getElementById('claim').open");
    assertEquals("You were right.", lab.text("#lesson-verdict"));
    assertEquals(
        "Ana",
        webKit(School.handInLink("Ana"))
            .waitFor("document.querySelector('.student')")
            .text(School.NAMES));
  }

  @Test
  void exportsAProfileAndImportsIt() {
    WebKitPage lab = webKit("u0=3sech(x)^2&t=0:0.05&cells=48&view.time=0").waitForRun("complete");
    assertEquals(2560, exportedWidth(lab));
    String profile = lab.click("#export-profile").value("file.text()").getAsString();
    lab.click("#export-dialog .close").click("#open-import").fill("#import-text", profile);
    lab.waitFor("!document.getElementById('import-preview').hidden").click("#import-wave");
    assertEquals("data(x)", lab.scenario().get("u0"));
  }

  @Test
  void theTankPlaysAndItsBreakerRunsUpAsInTheLaboratory() {
    WebKitPage lab =
        webKit("model=sgn&eta0=soliton(0.3,0)&t=0:1&view.time=0").waitForRun("complete");
    String picture = "document.querySelector('#wave-plot canvas').toDataURL()";
    Object first = lab.value(picture);
    lab.press("#scrub", WebKitPage.END).waitFor("clock.dataset.time == 1").waitFor(GOOD_BADGE);
    assertNotEquals(first, lab.value(picture));
    Solved breaker = lab.solve("preset=breaker", "{}").orFail();
    assertEquals(0.551, breaker.runup() / 0.156, 0.08 * 0.551);
    assertEquals(1, breaker.mass()[1] / breaker.mass()[0], 1e-12);
  }

  @Test
  void touchBuildMapTiltAndExportTheBasin() {
    WebKitPage lab = webKit("t=0:0").click("#room-basin").waitFor("clock.dataset.time > 1");
    assertTrue(
        lab.click("#add-piece").click("#add-wall").scenario().get("solid").startsWith("wall("));
    lab.clickRightHalf("#wave-plot")
        .waitFor("document.documentElement.classList.contains('is-changed')")
        .click("#play");
    Object water = lab.drawn().value(DioramaIT.PICTURE);
    assertNotEquals(water, lab.click("#show-heights").drawn().value(DioramaIT.PICTURE));
    lab.click("#show-heights").click("#tilt-basin").waitFor(DioramaIT.TILTED_IF_IT_CAN_BE);
    assertEquals(2560, exportedWidth(lab.click("#more-controls")));
  }

  /** From then on, the page's window.file is what it last offered to save. */
  private static int exportedWidth(WebKitPage lab) {
    lab.value(
        "void (create => URL.createObjectURL = blob => create(window.file = blob))(URL.createObjectURL)");
    lab.value("void (HTMLAnchorElement.prototype.click = () => {})");
    lab.click("#open-export").click("#export-png").waitFor("window.file?.type == 'image/png'");
    return lab.value("createImageBitmap(file).then(image => image.width)").getAsInt();
  }

  @Test
  void subscriptsHangBelowTheLineAndTheSpeedMenuHoldsOnlyWhatItShows() {
    WebKitPage lab = webKit("t=0:0.01").waitForRun("complete");
    double drop = lab.value(SUBSCRIPT_DROP).getAsDouble();
    assertTrue(drop > 2 && drop < 9, "" + drop);
    String paces = "[...pace.options].map(option => option.value).join(' ')";
    assertEquals("0.1 0.25 0.5 1 2 4 8", lab.value(paces).getAsString());
    lab.value("location.hash = 'model=sgn&t=0:0.1&view.pace=3'");
    lab.waitFor("pace.value == 3");
    assertEquals("0.1 0.25 0.5 1 2 4 8 real 3", lab.value(paces).getAsString());
  }
}
