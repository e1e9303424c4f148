package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import java.util.List;
import java.util.Map;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;

/** The built page in WebKit: the little of {@link LabPage} that WebDriver makes easy. */
final class WebKitPage {
  /** WebDriver's codes for keys. */
  static final String END = Character.toString(0xe010);

  private static final String ENTER = Character.toString(0xe007);
  private static final String ELEMENT = "element-6066-11e4-a52e-4f735466cecf";

  private final WebKit browser;

  /** Loads the address afresh. */
  WebKitPage(WebKit browser, String address) {
    this.browser = browser;
    browser.post("/url", Map.of("url", "about:blank"));
    browser.post("/url", Map.of("url", address));
    value("(window.faults = [], addEventListener('error', event => faults.push(event.message)))");
    waitFor("document.documentElement.dataset.run");
  }

  /** The value of an expression, or of its promise. It may use arguments[0] and so on. */
  JsonElement value(String expression, Object... arguments) {
    return browser.post(
        "/execute/sync", Map.of("script", "return " + expression, "args", List.of(arguments)));
  }

  String text(String selector) {
    return value("document.querySelector(arguments[0]).textContent", selector).getAsString();
  }

  /** Fails on any uncaught error so far. */
  WebKitPage waitFor(String expression) {
    WebKit.until(
        () -> value("faults.length > 0 || Boolean(" + expression + ")").getAsBoolean(),
        () -> "Never true: " + expression);
    assertEquals("[]", value("faults").toString());
    return this;
  }

  WebKitPage waitForRun(String state) {
    return waitFor("document.documentElement.dataset.run == '" + state + "'").drawn();
  }

  WebKitPage drawn() {
    value("new Promise(done => requestAnimationFrame(() => setTimeout(done)))");
    return this;
  }

  WebKitPage click(String selector) {
    browser.post("/element/" + element(selector) + "/click", Map.of());
    return this;
  }

  /** Clicks halfway between an element's middle and its right edge. */
  WebKitPage clickRightHalf(String selector) {
    int right = value("document.querySelector(arguments[0]).offsetWidth", selector).getAsInt() / 4;
    Object origin = Map.of(ELEMENT, element(selector));
    List<Object> steps =
        List.of(
            Map.of("type", "pointerMove", "origin", origin, "x", right, "y", 0),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerUp", "button", 0));
    Object mouse = Map.of("type", "pointer", "id", "mouse", "actions", steps);
    browser.post("/actions", Map.of("actions", List.of(mouse)));
    return this;
  }

  WebKitPage press(String selector, String keys) {
    browser.post("/element/" + element(selector) + "/value", Map.of("text", keys));
    return this;
  }

  /** Fills the field of a link key, and presses Enter. */
  WebKitPage type(String key, String text) {
    return fill("#set-" + key, text).press("#set-" + key, ENTER);
  }

  WebKitPage fill(String selector, String text) {
    value(
        """
        (field => {
          field.focus();
          field.value = arguments[1];
          for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, {bubbles: true}));
        })(document.querySelector(arguments[0]))""",
        selector,
        text);
    return this;
  }

  Scenario scenario() {
    waitFor("!document.documentElement.hasAttribute('data-address-behind')");
    return Link.read(value("location.hash.slice(1)").getAsString()).scenario();
  }

  Solved solve(String link, String options) {
    return Solved.parse(value("(" + Solved.call(options) + ")(arguments[0])", link).getAsString());
  }

  private String element(String selector) {
    return browser
        .post("/element", Map.of("using", "css selector", "value", selector))
        .getAsJsonObject()
        .get(ELEMENT)
        .getAsString();
  }
}
