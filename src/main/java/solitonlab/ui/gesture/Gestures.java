package solitonlab.ui.gesture;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.text.EnumWords;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.stage.Pane.Showing;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;

/** Makes the plots answer the mouse, fingers and the keyboard, and runs their toolbar. */
public final class Gestures {
  /** The tools of the wave plot. Each has a button, tool-WORD. */
  private enum Choice {
    SOLITONS,
    DRAW,
    BED,
    GAUGES
  }

  private final Lab lab;
  private final PlotArea plots;
  private final SolitonEditor editor;
  private final Handles handles;
  private final Tool solitonTool;
  private final Tool drawTool;
  private final BedTool bedTool;
  private final GaugeTool gaugeTool;
  private final HandleSet solitonHandles;
  private final RulerTool rulerTool;
  private final Tool lookTool;
  private Choice preferred = Choice.SOLITONS;
  private List<Object> toolbarShows = List.of();

  private Gestures(Lab lab, PlotArea plots, Zoom zoom, Announcer voice) {
    this.lab = lab;
    this.plots = plots;
    LiveEdit liveEdit = new LiveEdit(lab, plots.waveRange());
    editor = new SolitonEditor(lab, voice);
    handles = new Handles(lab);
    solitonHandles = new SolitonHandles(editor);
    bedTool = new BedTool(lab, liveEdit, zoom, voice);
    gaugeTool = new GaugeTool(lab, zoom, voice);
    solitonTool = new SolitonTool(editor, liveEdit, zoom);
    drawTool = new DrawTool(lab, liveEdit, voice);
    rulerTool = new RulerTool(lab, zoom, voice);
    lookTool = new LookTool(zoom);
  }

  public static void install(Lab lab, PlotArea plots) {
    Zoom zoom = new Zoom(lab);
    Announcer voice = text -> Dom.setText(Dom.byId("plot-voice"), text);
    Gestures gestures = new Gestures(lab, plots, zoom, voice);
    Tool onWave = new Markers(lab, gestures::tool);
    Tool overTime = new TimeTool(lab, zoom);
    Tool onSurface = new TurnTool(lab, overTime);
    PaneControl wave = new PaneControl(lab, plots.wavePane(), zoom, () -> onWave);
    listen(wave, voice);
    listen(
        new PaneControl(
            lab, plots.secondPane(), zoom, () -> plots.isShowing("surface") ? onSurface : overTime),
        voice);
    plots.wavePane().decorate(gestures::update);
    for (Choice choice : Choice.values()) {
      Dom.onClick("tool-" + EnumWords.of(choice), () -> gestures.choose(choice));
    }
    Dom.onClick("zoom-in", () -> wave.zoom(Zoom.STEP, 0));
    Dom.onClick("zoom-out", () -> wave.zoom(1 / Zoom.STEP, 0));
    Dom.onClick("zoom-reset", zoom::reset);
  }

  /** Offers keys to a handler. One that it has a use for goes no further. */
  static void onKey(HTMLElement element, Predicate<KeyboardEvent> handler) {
    Dom.on(
        element,
        "keydown",
        event -> {
          KeyboardEvent key = (KeyboardEvent) event;
          if (!key.isCtrlKey() && !key.isMetaKey() && !key.isAltKey() && handler.test(key)) {
            event.preventDefault();
            event.stopPropagation();
          }
        });
  }

  private static void listen(PaneControl control, Announcer voice) {
    PointerInput.install(control);
    KeyInput keys = new KeyInput(control, voice);
    onKey(control.pane().element(), event -> keys.press(event.getKey(), event.isShiftKey()));
    Dom.on(control.pane().element(), "blur", event -> keys.leave());
  }

  /** A profile is a function of x alone, so a plane cannot be drawn; and only water has a bed. */
  private Choice chosen() {
    Showing showing = plots.wavePane().showing();
    boolean water =
        showing != null
            && showing.scene().water() != null
            && lab.scenario().setting(showing.scene().spec(0).key()) != null;
    boolean possible = preferred == Choice.DRAW ? !lab.scenario().isPlane() : water;
    return possible ? preferred : Choice.SOLITONS;
  }

  private boolean hasRuler() {
    return !lab.view(ViewKey.RULER.key()).isEmpty() && !lab.scenario().isPlane();
  }

  private Tool tool() {
    if (hasRuler() || plots.isLocked()) {
      return hasRuler() ? rulerTool : lookTool;
    }
    return switch (chosen()) {
      case SOLITONS -> solitonTool;
      case DRAW -> drawTool;
      case BED -> bedTool;
      case GAUGES -> gaugeTool;
    };
  }

  private @Nullable HandleSet handleSet() {
    if (hasRuler() || plots.isLocked()) {
      return hasRuler() ? rulerTool : null;
    }
    return switch (chosen()) {
      case SOLITONS -> solitonHandles;
      case DRAW -> null;
      case BED -> bedTool;
      case GAUGES -> gaugeTool;
    };
  }

  private void choose(Choice choice) {
    preferred = choice;
    lab.setView(ViewKey.RULER.key(), "");
    lab.redraw();
  }

  private void update(Showing showing) {
    Scene scene = showing.scene();
    handles.update(showing, handleSet());
    boolean zoomed = Zoom.isZoomed(scene);
    String hint = lab.text(hintId(scene));
    List<Object> wanted = List.of(chosen(), scene.isPlane(), zoomed, hint);
    if (!wanted.equals(toolbarShows)) {
      toolbarShows = wanted;
      Dom.setText(Dom.byId("plot-hint"), hint);
      for (Choice choice : Choice.values()) {
        Dom.byId("tool-" + EnumWords.of(choice))
            .setAttribute("aria-pressed", Boolean.toString(choice == chosen() && !hasRuler()));
      }
      Dom.show(Dom.byId("tool-draw"), !scene.isPlane());
      Dom.byId("zoom-out").setAttribute("aria-disabled", Boolean.toString(!zoomed));
      Dom.byId("zoom-reset").setAttribute("aria-disabled", Boolean.toString(!zoomed));
    }
  }

  private String hintId(Scene scene) {
    if (hasRuler()) {
      return "view.hint.ruler";
    }
    if (chosen() != Choice.SOLITONS) {
      return "view.hint." + EnumWords.of(chosen());
    }
    if (scene.view().showsProbe() && scene.water() == null) {
      return "view.hint.probe";
    }
    if (plots.isShowing("surface")) {
      return "view.hint.surface";
    }
    if (editor.isBarren()) {
      return "view.hint.barren";
    }
    if (editor.solitons().terms().isEmpty()) {
      return scene.isPlane() ? "view.hint.plane" : "view.hint.add";
    }
    return scene.isPlane() ? "view.hint.rings" : "view.hint.solitons";
  }
}
