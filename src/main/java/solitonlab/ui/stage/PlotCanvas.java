package solitonlab.ui.stage;

import org.teavm.jso.browser.Window;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.dom.Resizing;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.CanvasPainter;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Theme;

/** A canvas that fills an element, with one of its pixels on each of the screen's. */
public final class PlotCanvas {
  private static final double MOST_DENSITY = 3;
  private static final double LEAST_SIDE = 40;

  private final HTMLElement element;
  private final HTMLCanvasElement canvas;
  private final CanvasPainter painter;
  private String size = "";

  public PlotCanvas(HTMLElement element) {
    this.element = element;
    canvas = (HTMLCanvasElement) Dom.create("canvas", "");
    canvas.setAttribute("aria-hidden", "true");
    element.insertBefore(canvas, element.getFirstChild());
    painter = new CanvasPainter(canvas);
  }

  /** Paints the picture, unless the element is hidden or has no room. */
  public void show(Picture picture, Theme theme) {
    show(picture, theme, measure());
  }

  /** Forces a layout if the page has changed. */
  Box measure() {
    return new Box(0, 0, element.getClientWidth(), element.getClientHeight());
  }

  void show(Picture picture, Theme theme, Box box) {
    if (box.width() < LEAST_SIDE || box.height() < LEAST_SIDE) {
      return;
    }
    double density = Math.min(MOST_DENSITY, Window.current().getDevicePixelRatio());
    painter.begin(box, density);
    String wanted = canvas.getWidth() + "×" + canvas.getHeight() + "/" + density;
    if (!wanted.equals(size)) {
      size = wanted;
      canvas.getStyle().setProperty("width", canvas.getWidth() / density + "px");
      canvas.getStyle().setProperty("height", canvas.getHeight() / density + "px");
    }
    picture.paint(painter, theme, box);
  }

  /** Runs the action whenever the element changes size, in browsers that can tell. */
  public void onResize(Runnable action) {
    Resizing.watch(element, action);
  }
}
