package solitonlab.ui.stage;

import org.teavm.jso.JSBody;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.plot.Theme;

/** Reads from the browser how plots should look and move. */
public final class Appearance {
  private static final double USUAL_REM = 16;

  private Appearance() {}

  /** Light or dark as the page is, with type that grows with the page's. */
  static Theme theme(double width, double magnification) {
    double rem = rootFontSize();
    double text = rem > 0 ? rem / USUAL_REM : 1;
    double room = width < 480 ? 0.9 : 1;
    double scale = magnification * text * room;
    // On a phone, margins for larger type than this would leave no plot.
    return new Theme(
        Dom.matches("(prefers-color-scheme: dark)"), Math.min(scale, Math.max(0.9, width / 330)));
  }

  public static boolean prefersStillness() {
    return Dom.matches("(prefers-reduced-motion: reduce)");
  }

  @JSBody(script = "return parseFloat(getComputedStyle(document.documentElement).fontSize);")
  private static native double rootFontSize();
}
