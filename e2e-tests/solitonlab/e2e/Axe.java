package solitonlab.e2e;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Audits a page with axe-core, in light and in dark, and collects what it finds. */
final class Axe {
  /** Every rule of WCAG 2.2 at levels A and AA. */
  private static final String AUDIT =
      """
      axe.run({runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'],
               resultTypes: ['violations'], preload: false})
        .then(result => result.violations.flatMap(rule => rule.nodes.map(
          node => `${rule.id} ${node.target}: ${node.failureSummary}`)))""";

  private final LabPage lab;
  private final List<String> violations = new ArrayList<>();

  Axe(LabPage lab) {
    this.lab = lab;
    try (InputStream script = Axe.class.getResourceAsStream("/axe.min.js")) {
      lab.page().evaluate(new String(script.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  /** Waits until the element is visible, so that an audit cannot pass for want of its subject. */
  void audit(String selector) {
    lab.locator(selector).first().waitFor();
    for (ColorScheme colors : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
      lab.page().emulateMedia(new Page.EmulateMediaOptions().setColorScheme(colors));
      for (Object violation : (List<?>) lab.drawn().page().evaluate(AUDIT)) {
        violations.add(selector + " in " + colors + ": " + violation);
      }
    }
  }

  List<String> violations() {
    return violations;
  }
}
