package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.htmlunit.BrowserVersion;
import org.htmlunit.SilentCssErrorHandler;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.html.HtmlTextArea;
import org.htmlunit.javascript.host.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The built page in a browser written in Java: the check that needs nothing installed. */
class HtmlUnitIT {
  private static final String TINY =
      "flux=u&eps=0&u0=sin(pi*x/10)&degree=1&cells=8&dt=0.25&t=0:0.5&view=none";

  private final WebClient client = new WebClient(BrowserVersion.CHROME);
  private HtmlPage page;

  @AfterEach
  void close() {
    client.close();
  }

  @Test
  void solvesEditsAndWritesItsLink() throws IOException, InterruptedException {
    client.setCssErrorHandler(new SilentCssErrorHandler());
    page = client.getPage(LabPage.address(TINY + "&view.time=0.5"));
    waitFor("document.getElementById('clock').getAttribute('data-time') == 0.5");
    assertEquals("complete", page.getDocumentElement().getAttribute("data-run"));

    page.executeJavaScript(
        "solitonLab.solve('" + TINY + "').then(function(r) { window.result = r; })");
    waitFor("window.result");
    assertEquals("js 8 2", script("[result.engine, result.nodes, result.steps].join(' ')"));
    // The wave is carried at speed 1, so at x = 0 it has reached sin(-π/20).
    assertEquals(Math.sin(-Math.PI / 20), Double.parseDouble(script("result.u[4]")), 0.02);

    HtmlTextArea formula = page.getHtmlElementById("set-u0");
    formula.setText("");
    formula.type("2sech(x");
    waitFor(
        "document.documentElement.getAttribute('data-run') == 'mistake' && /sech/.test(location.hash)");
    assertTrue(page.getElementById("set-u0-mistake").getTextContent().contains("not closed"));
  }

  private String script(String expression) {
    return page.executeJavaScript("String(" + expression + ")").getJavaScriptResult().toString();
  }

  private void waitFor(String expression) throws InterruptedException {
    long deadline = System.currentTimeMillis() + 120_000;
    while (!script("Boolean(" + expression + ")").equals("true")) {
      assertTrue(
          System.currentTimeMillis() < deadline,
          "Never true: " + expression + " " + page.getElementById("notices").getTextContent());
      Thread.sleep(100);
      page.getEnclosingWindow().<Window>getScriptableObject().animateAnimationsFrames();
    }
  }
}
