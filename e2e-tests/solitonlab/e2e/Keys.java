package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertTrue;

/** Works a page by keyboard alone. */
record Keys(LabPage lab) {
  private static final int MOST_PRESSES = 80;

  /** Tabs to the element, forwards or backwards as it lies. */
  Keys reach(String selector) {
    lab.locator(selector).waitFor();
    String way =
        "e => e === document.activeElement ? '' : e.compareDocumentPosition(document.activeElement) & Node.DOCUMENT_POSITION_FOLLOWING ? 'Shift+Tab' : 'Tab'";
    for (int presses = 0;
        lab.locator(selector).evaluate(way) instanceof String key && !key.isEmpty();
        presses++) {
      assertTrue(presses < MOST_PRESSES, "Tab does not lead to " + selector);
      press(key);
    }
    return this;
  }

  Keys press(String key) {
    lab.page().keyboard().press(key);
    return this;
  }

  Keys activate(String selector) {
    return reach(selector).press("Enter");
  }

  Keys type(String selector, String text) {
    reach(selector).press("Control+a");
    lab.page().keyboard().insertText(text);
    return this;
  }
}
