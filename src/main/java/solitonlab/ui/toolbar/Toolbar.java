package solitonlab.ui.toolbar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.gesture.Announcer;
import solitonlab.ui.gesture.DragEdit;
import solitonlab.ui.gesture.Handles;
import solitonlab.ui.gesture.KeyInput;
import solitonlab.ui.gesture.PaneControl;
import solitonlab.ui.gesture.PointerInput;
import solitonlab.ui.gesture.Tool;
import solitonlab.ui.gesture.WaveTool;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.gesture.Zoom;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.scene.Depiction;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.stage.Pane;
import solitonlab.ui.stage.Pane.Showing;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Leap;
import solitonlab.ui.tools.LookTool;
import solitonlab.ui.tools.Markers;
import solitonlab.ui.tools.RulerTool;
import solitonlab.ui.tools.TimeTool;
import solitonlab.ui.tools.TurnTool;

/** Offers the tools of the view on screen, and hands the plots' gestures to the chosen one. */
public final class Toolbar {
  private final Lab lab;
  private final PlotArea plots;
  private final Zoom zoom;
  private final Announcer voice = text -> Dom.setText(Dom.byId("plot-voice"), text);
  private final DragEdit dragEdit;
  private final Handles handles;
  private final WaveTool ruler;
  private final Tool look;
  private final Map<ModelView, List<WaveTool>> toolsOfViews = new HashMap<>();
  private final List<HTMLElement> buttons = Dom.all(Dom.byId("plot-tools"), ".tool-pair button");
  private String preferred = "";
  private List<Object> shown = List.of();

  private Toolbar(Lab lab, PlotArea plots) {
    this.lab = lab;
    this.plots = plots;
    zoom = new Zoom(lab);
    dragEdit = new DragEdit(lab, plots.waveRange());
    handles = new Handles(lab);
    ruler = new RulerTool(new Workbench(lab, zoom, dragEdit, voice, () -> true));
    look = new LookTool(zoom);
  }

  public static void install(Lab lab, PlotArea plots) {
    new Toolbar(lab, plots).listen();
  }

  private void listen() {
    Tool onWave = new Markers(lab, this::tool);
    Tool overTime = new TimeTool(lab, zoom);
    Tool onSurface = new TurnTool(lab, overTime);
    PaneControl wave = control(plots.wavePane(), () -> onWave);
    control(plots.secondPane(), () -> plots.isShowing("surface") ? onSurface : overTime);
    plots.wavePane().decorate(this::update);
    buttons.forEach(button -> Dom.onClick(button, () -> choose(button.getId())));
    lab.onLeap(leap -> preferred = leap == Leap.START_OVER ? "" : preferred);
    Dom.onClick("zoom-in", () -> wave.zoom(Zoom.STEP, 0));
    Dom.onClick("zoom-out", () -> wave.zoom(1 / Zoom.STEP, 0));
    Dom.onClick("zoom-reset", zoom::reset);
  }

  private PaneControl control(Pane pane, Supplier<Tool> tool) {
    PaneControl control = new PaneControl(lab, pane, zoom, tool);
    PointerInput.install(control);
    KeyInput.install(control, voice);
    return control;
  }

  private List<WaveTool> tools() {
    return toolsOfViews.computeIfAbsent(
        ModelViews.of(lab.scenario()),
        view ->
            view.tools(
                new Workbench(lab, zoom, dragEdit, voice, () -> view.shows(lab.scenario()))));
  }

  private WaveTool chosen() {
    if (hasRuler()) {
      return ruler;
    }
    for (WaveTool tool : tools()) {
      if (buttonId(tool).equals(preferred)) {
        return tool;
      }
    }
    return tools().get(0);
  }

  private boolean hasRuler() {
    return !lab.view(ViewKey.RULER.key()).isEmpty()
        && !ModelViews.of(lab.scenario()).depiction().has(Depiction.Trait.MAP);
  }

  /**
   * Null if a hand may only look. While a link has a mistake, the picture may still be that of
   * another view.
   */
  private @Nullable WaveTool inHand() {
    Showing showing = plots.wavePane().showing();
    boolean foreign =
        showing != null
            && !showing.scene().depiction().equals(ModelViews.of(lab.scenario()).depiction());
    return foreign ? null : plots.isLocked() && !hasRuler() ? chosen().whileLocked() : chosen();
  }

  private Tool tool() {
    WaveTool tool = inHand();
    return tool == null ? look : tool;
  }

  private void choose(String buttonId) {
    preferred = buttonId;
    lab.setView(ViewKey.RULER.key(), "");
    lab.redraw();
  }

  private void update(Showing showing) {
    Scene scene = showing.scene();
    WaveTool held = inHand();
    handles.update(showing, held == null ? null : held.handles());
    boolean zoomed = Zoom.isZoomed(scene);
    String hint = lab.wording().text(showing.isTilted() ? "view.hint.tilted" : hintId(scene));
    List<Object> wanted = List.of(tools(), chosen(), zoomed, hint);
    if (!wanted.equals(shown)) {
      shown = wanted;
      Dom.setText(Dom.byId("plot-hint"), hint);
      List<String> offered = new ArrayList<>();
      tools().forEach(tool -> offered.add(buttonId(tool)));
      for (HTMLElement button : buttons) {
        Dom.show(button, offered.contains(button.getId()));
        Dom.setState(button, "aria-pressed", button.getId().equals(buttonId(chosen())));
      }
      Dom.setState(Dom.byId("zoom-out"), "aria-disabled", !zoomed);
      Dom.setState(Dom.byId("zoom-reset"), "aria-disabled", !zoomed);
    }
  }

  /** Until a tool is chosen, the hint is about the open tab if that has something to drag. */
  private String hintId(Scene scene) {
    if (chosen().equals(tools().get(0))) {
      if (scene.view().showsProbe() && !scene.hasGauges()) {
        return "view.hint.probe";
      }
      if (plots.isShowing("surface")) {
        return "view.hint.surface";
      }
    }
    return chosen().hintId(scene);
  }

  private static String buttonId(WaveTool tool) {
    return "tool-" + tool.name();
  }
}
