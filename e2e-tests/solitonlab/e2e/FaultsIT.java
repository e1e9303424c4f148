package solitonlab.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that go wrong, workers that die, and browsers that lack something. */
class FaultsIT extends BrowserTest {
  private static final String SMALL = "cells=32&degree=2&dt=0.005&t=0:0.5";
  private static final String ENDLESS = "cells=32&degree=2&t=0:inf";
  private static final Device STILL = Device.DESK.withReducedMotion();

  /** A WebAssembly that lacks something that the module needs. */
  private static final String REFUSED_MODULE =
      "WebAssembly.compileStreaming = () => Promise.reject(new WebAssembly.CompileError());";

  /** Workers that get the module, but cannot link it. */
  private static final String REFUSED_INSTANCE =
      """
      window.Blob = class extends Blob {
        constructor(parts, options) {
          super(["WebAssembly.Instance = function() { throw new WebAssembly.LinkError(); };", ...parts], options);
        }
      };
      """;

  @Test
  void aBlowUpKeepsTheLastGoodFrameAndSaysWhatToChange() {
    LabPage lab =
        open(STILL, "method=leapfrog&cells=128&dt=0.005&view.time=2").waitForRun("failed");
    assertTrue(lab.time() > 0 && lab.time() < 2);
    assertThat(lab.locator(".notice.error")).containsText("step");
    lab.type("dt", "auto").waitForFrame();
    assertThat(lab.locator(".notice.error")).hasCount(0);
  }

  @Test
  void aRunOfHoursSaysSoAndAnEditCancelsIt() {
    LabPage lab = open(STILL, "cells=2000&t=0:3000");
    lab.waitFor("/would take.*hours/.test(notices.textContent)");
    lab.type("t", "0:0.0001").waitForRun("complete");
    assertFalse(lab.text("#notices").contains("hours"));
    lab.locator("#scrub").fill("600");
    assertEquals(0.0001, lab.time());
  }

  @Test
  void anEditCancelsEvenAStepThatNeverEnds() {
    LabPage lab = open(STILL, SMALL).waitForRun("complete");
    lab.page().workers().get(0).evaluate("self.onmessage = () => { for (;;); }, null");
    lab.type("u0", "sech(x)").type("t", "0:0.25").waitForRun("complete");
    lab.locator("#scrub").fill("600");
    assertEquals(0.25, lab.time());
  }

  @Test
  void aWorkerThatDiesIsReplacedAndTheScenarioKept() {
    LabPage lab = open(Device.DESK.withScript(Activity.SPY), ENDLESS).waitForFrame();
    String link = lab.link();
    double time = lab.time();
    lab.page()
        .evaluate("workers[0].terminate(), workers[0].dispatchEvent(new ErrorEvent('error'))");
    assertThat(lab.locator("#notices")).containsText("started again");
    lab.waitFor("clock.dataset.time > " + (time + 0.1));
    assertEquals(link, lab.link());
    assertEquals("js", lab.solve(SMALL, "{}").orFail().engine());
  }

  @Test
  void aLinkThatNeedsMuchMemoryAsksFirstAndOffersACoarserMesh() {
    LabPage lab = open(STILL.withScript(Activity.SPY), "y=-10:10&cells=340").waitForRun("mistake");
    assertThat(lab.locator(".notice.warning")).containsText("MB of memory");
    assertEquals(0, Activity.atRest(lab).number("commands"));
    lab.locator(".notice .action").first().click();
    assertTrue(Integer.parseInt(lab.waitForFrame().scenario().get("cells")) < 200);
    assertThat(lab.locator(".notice:has-text('memory')")).hasCount(0);
  }

  @Test
  void aHiddenTabAsksNothingOfItsWorkers() {
    LabPage lab = open(STILL.withScript(Activity.SPY), "cells=2000&t=0:3000").waitForFrame();
    String setHidden =
        """
        hidden => {
          Object.defineProperty(document, 'hidden', {value: hidden, configurable: true});
          document.dispatchEvent(new Event('visibilitychange'));
          return commands;
        }""";
    int commands = (Integer) lab.page().evaluate(setHidden, true);
    assertEquals(commands, Activity.atRest(lab).number("commands"));
    lab.page().evaluate(setHidden, false);
    lab.waitFor("commands > " + (commands + 10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"delete window.WebAssembly", REFUSED_MODULE, REFUSED_INSTANCE})
  void withoutWebAssemblyItFallsBack(String lack) {
    LabPage lab = open(STILL.withScript(lack), SMALL).waitForRun("complete");
    assertEquals("js", lab.solve(SMALL, "{}").orFail().engine());
    assertTrue(lab.solve(SMALL, "{engine: 'wasm'}").error().startsWith("engine: "));
  }

  @Test
  void eachBadSettingGetsItsMessageInPlace() {
    LabPage lab = open(STILL, SMALL);
    Map<String, String> causes =
        Map.of(
            "x=10:-10",
            "reversed",
            "x=1:1",
            "empty",
            "eps=0/0",
            "finite",
            "dt=0",
            "above zero",
            "dt=-1",
            "above zero",
            "cells=100000",
            "262,144",
            "u0=1e6sech(x)",
            "limit",
            "p.a=b&p.b=a",
            "circle",
            "u0=sqrt(x)",
            "real number");
    for (Map.Entry<String, String> cause : causes.entrySet()) {
      lab.go(cause.getKey()).waitForRun("mistake");
      assertThat(lab.locator("#settings .mistake:visible").first()).containsText(cause.getValue());
    }
  }
}
