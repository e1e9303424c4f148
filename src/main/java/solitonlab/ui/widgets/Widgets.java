package solitonlab.ui.widgets;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.study.Variant;
import solitonlab.text.InputException;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.state.Lab;

/** Bits of page that several of the tools need. */
public final class Widgets {
  private Widgets() {}

  /** Adds a row whose first cell names it, and returns that cell. */
  public static HTMLElement row(HTMLElement body, List<String> texts) {
    HTMLElement row = Dom.append(body, "tr", "", "");
    HTMLElement head = Dom.append(row, "th", "", texts.get(0));
    head.setAttribute("scope", "row");
    for (int i = 1; i < texts.size(); i++) {
      Dom.append(row, "td", "", texts.get(i));
    }
    return head;
  }

  public static void progress(String id, double fraction) {
    Dom.byId(id).setAttribute("value", Numbers.fixed(fraction > 0 ? Math.min(1, fraction) : 0, 3));
  }

  /** A mistake with the key that it is about, unless its own words name that. */
  public static String explain(Lab lab, InputException mistake) {
    String key = mistake.key();
    return (key.isEmpty() || key.equals(Variant.KEY) ? "" : key + ": ")
        + lab.wording().text(mistake.reason());
  }
}
