package solitonlab.ui.page;

import java.util.List;
import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.formula.print.MathNode;
import solitonlab.scenario.read.Typeset;
import solitonlab.text.Numbers;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.dom.MathMl;
import solitonlab.ui.state.Lab;

/** The equation in the header, as MathML, shrunk if that makes it fit. */
public final class EquationDisplay {
  private static final double SMALLEST = 0.6;

  private final Lab lab;
  private final HTMLElement element = Dom.byId("equation");
  private List<MathNode> shown = List.of();
  private boolean fitted;
  private boolean fontChecked;

  private EquationDisplay(Lab lab) {
    this.lab = lab;
  }

  public static void install(Lab lab) {
    EquationDisplay display = new EquationDisplay(lab);
    lab.onSetUp(display::show);
    lab.wording().onChange(display::refit);
    lab.onFrame(display::fit);
    Dom.on(Window.current(), "resize", event -> display.refit());
  }

  private void show() {
    List<MathNode> equations = Typeset.equations(lab.scenario());
    if (!equations.equals(shown)) {
      shown = equations;
      Dom.clear(element);
      for (MathNode equation : equations) {
        element.appendChild(MathMl.build(equation));
      }
      Dom.toggleClass(element, "pair", equations.size() > 1);
      refit();
    }
  }

  /** Measuring forces a layout, so it waits for the one that drawing needs anyway. */
  private void refit() {
    fitted = false;
  }

  private void fit() {
    if (fitted) {
      return;
    }
    fitted = true;
    if (!fontChecked) {
      fontChecked = true;
      MathMl.checkSubscripts();
    }
    element.getStyle().setProperty("--fit", "1");
    if (element.getScrollWidth() > element.getClientWidth()) {
      double fit = 0.97 * element.getClientWidth() / element.getScrollWidth();
      element.getStyle().setProperty("--fit", Numbers.fixed(Math.max(SMALLEST, fit), 3));
    }
  }
}
