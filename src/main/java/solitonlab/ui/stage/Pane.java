package solitonlab.ui.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;
import solitonlab.ui.plot.Painter;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Scene;

/** A place on the page that shows one plot at a time, and remembers where its axes fell. */
public final class Pane {
  private final HTMLElement element;
  private final PlotCanvas canvas;
  private final List<Consumer<Showing>> decorations = new ArrayList<>();
  private @Nullable Showing showing;
  private @Nullable Box size;
  private String description = "";

  /** A plot as it was last painted. */
  public record Showing(
      Plot plot, Scene scene, @Nullable Axes axes, Painter painter, Theme theme, Box box) {
    public boolean isTilted() {
      return axes != null && axes.isTilted();
    }

    /** Whether its level axis is the wave's, and so zooms with it. */
    public boolean sharesX() {
      return axes != null
          && axes.x().range().equals(scene.shownX())
          && axes.x().title().startsWith(scene.xScale().title());
    }
  }

  Pane(HTMLElement element, Runnable onResize) {
    this.element = element;
    canvas = new PlotCanvas(element);
    canvas.onResize(onResize);
  }

  public HTMLElement element() {
    return element;
  }

  public @Nullable Showing showing() {
    return showing;
  }

  /** Adds something that is drawn over every plot on the screen, but is no part of an export. */
  public void decorate(Consumer<Showing> decoration) {
    decorations.add(decoration);
  }

  /** The next showing measures the element again. */
  void forgetSize() {
    size = null;
  }

  void show(Plot plot, Scene scene, Theme theme) {
    showing = null;
    if (size == null) {
      size = canvas.measure();
    }
    canvas.show(
        (painter, style, box) -> {
          Axes axes = plot.paint(painter, style, box, scene);
          Showing painted = new Showing(plot, scene, axes, painter, style, box);
          showing = painted;
          decorations.forEach(decoration -> decoration.accept(painted));
        },
        theme,
        size);
    String wanted = plot.describe(scene);
    if (!wanted.equals(description)) {
      description = wanted;
      element.setAttribute("aria-label", wanted);
    }
  }

  void hide() {
    showing = null;
  }
}
