package solitonlab.ui.basin.diorama;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.dom.html.HTMLCanvasElement;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.scenario.Scenario;
import solitonlab.text.Message;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.stage.Appearance;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;

/** The button that tilts the basin, the glide that follows it, and WebGL's coming and going. */
public final class Tilting {
  private static final String NOTICE = "basin.tilt";
  private static final double GLIDE_MILLISECONDS = 700;

  private @Nullable Lab lab;

  /** Null until the basin is first tilted: a context takes time and memory. */
  private @Nullable HTMLCanvasElement canvas;

  private @Nullable DioramaRenderer renderer;
  private double pressedAt = Double.NEGATIVE_INFINITY;

  /** Adds the 3D button to the plot's tools. */
  public void install(Lab shown, Predicate<Scenario> isBasin) {
    lab = shown;
    HTMLElement button = Dom.byId("tilt-basin");
    Dom.byId("plot-tools").insertBefore(button, Dom.byId("plot-hint"));
    Dom.onClick(button, () -> toggle(shown));
    shown.onScenario(
        () -> {
          Dom.setState(button, "aria-pressed", isWanted(shown));
          if (!isWanted(shown) || !isBasin.test(shown.scenario())) {
            shown.notices().clear(NOTICE);
            // The next press asks the browser again.
            canvas = renderer == null ? null : canvas;
          }
        });
  }

  /** How far the basin has tilted, from 0 (from above) to 1. An export shows the glide's end. */
  double progress(Scene scene) {
    double share = Math.min(1, (Performance.now() - pressedAt) / GLIDE_MILLISECONDS);
    if (scene.mode() == Scene.Mode.EXPORT) {
      share = 1;
    } else if (share < 1) {
      scene.budget().postpone();
    }
    share = share * share * (3 - 2 * share);
    return scene.view().isOn(ViewKey.TILTED) ? share : 1 - share;
  }

  /** Null while the view from above has to stand in. */
  @Nullable DioramaRenderer renderer() {
    if (canvas == null && lab != null) {
      connect(lab);
    }
    return renderer == null || renderer.isLost() ? null : renderer;
  }

  /** Without a page there is neither a clock nor WebGL. */
  boolean isInstalled() {
    return lab != null;
  }

  private void toggle(Lab shown) {
    boolean glides = !Appearance.prefersStillness() && (!isWanted(shown) || renderer != null);
    shown.setView(ViewKey.TILTED.key(), isWanted(shown) ? "" : "on");
    // Compiling the shaders must not use up the glide.
    pressedAt = glides && renderer() != null ? Performance.now() : Double.NEGATIVE_INFINITY;
  }

  private void connect(Lab shown) {
    HTMLCanvasElement fresh = (HTMLCanvasElement) Dom.create("canvas", "");
    canvas = fresh;
    Dom.on(
        fresh,
        "webglcontextlost",
        event -> {
          // Without this the browser never gives the context back.
          event.preventDefault();
          use(shown, fresh, null, "basin.tilt.lost");
        });
    Dom.on(
        fresh,
        "webglcontextrestored",
        event -> use(shown, fresh, DioramaRenderer.on(fresh), "basin.tilt.lost"));
    use(shown, fresh, DioramaRenderer.on(fresh), "basin.tilt.none");
  }

  @SuppressWarnings("ReferenceEquality") // An abandoned canvas may still send events.
  private void use(
      Lab shown, HTMLCanvasElement source, @Nullable DioramaRenderer next, String whyNotId) {
    if (source == canvas) {
      renderer = next;
      if (next == null && isWanted(shown)) {
        shown.notices().show(NOTICE, Notice.info(Message.of(whyNotId)));
      } else {
        shown.notices().clear(NOTICE);
      }
      shown.redraw();
    }
  }

  private static boolean isWanted(Lab shown) {
    return shown.view(ViewKey.TILTED.key()).equals("on");
  }
}
