package solitonlab.ui.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.browser.Performance;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.text.Message;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.plot.Theme;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.Scenes;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;
import solitonlab.ui.view.RulerMarks;
import solitonlab.ui.view.StartLine;
import solitonlab.ui.view.WidthMarks;

/** The page's plots: the wave, and the tabs beside it. Other parts add tabs and overlays here. */
public final class PlotArea {
  /** The milliseconds of an animation frame that go to each task of filling in a plot. */
  private static final double WORK_PLAYING = 4;

  private static final double WORK_PAUSED = 8;

  private static final double LONGEST_GLIDE_STEP = 34;

  private final Lab lab;
  private final HTMLElement root = Dom.byId("plots");
  private final Scenes scenes;
  private final TabBar tabs;
  private final ViewOptions options;
  private final Pane wavePane;
  private final Pane secondPane;
  private final WaveRange range = new WaveRange();
  private final List<Overlay> overlays = new ArrayList<>();
  private final List<Staged> views = new ArrayList<>();
  private final Map<Tab, Plot> plotsOfTabs = new HashMap<>();
  private double magnification = 1;
  private boolean locked;
  private double lastPainted;
  private @Nullable Theme measuredTheme;

  /** The scene of the wave on screen; null once the scenario has changed. */
  private @Nullable Scene drawn;

  /** A model's plots, as this page holds them. */
  private record Staged(ModelPlots source, Plot wave, List<Tab> tabs) {}

  private PlotArea(Lab lab, List<? extends ModelPlots> models) {
    this.lab = lab;
    for (ModelPlots model : models) {
      views.add(new Staged(model, model.wave(range, overlays), model.tabs(range, overlays)));
    }
    scenes = new Scenes(lab, scenario -> staged(scenario).source().depiction());
    tabs = new TabBar(lab);
    options = new ViewOptions(lab);
    wavePane = new Pane(Dom.byId("wave-plot"), this::restyle);
    secondPane = new Pane(Dom.byId("second-plot"), this::restyle);
  }

  /** The action follows each drawing of the wave. */
  public static PlotArea install(Lab lab, List<? extends ModelPlots> models, Runnable waveDrawn) {
    PlotArea area = new PlotArea(lab, models);
    area.views.forEach(view -> view.tabs().forEach(area.tabs::introduce));
    area.addOverlay(new StartLine());
    area.addOverlay(new WidthMarks());
    area.addOverlay(new RulerMarks());
    Dom.onClick(
        "second-large",
        () -> lab.setView(ViewKey.SIZE.key(), area.scenes.view().isLarge() ? "" : "large"));
    lab.onScenario(area::reportUnreadable);
    lab.onScenario(() -> area.drawn = null);
    lab.onScenario(area::forgetMeasures);
    Dom.onColorScheme(area::restyle);
    lab.onFrame(
        () -> {
          area.paintWave();
          waveDrawn.run();
        });
    lab.onFrame(area::paintSecond);
    return area;
  }

  public void addTab(Tab tab) {
    tabs.add(tab);
  }

  /** Puts all but the named tabs behind "More". With no names, each tab says where it belongs. */
  public void offerFirst(List<String> names) {
    tabs.offerFirst(names);
  }

  public void addOverlay(Overlay overlay) {
    overlays.add(overlay);
  }

  public boolean isShowing(String tabName) {
    Tab open = tabs.open();
    return open != null && open.name().equals(tabName);
  }

  public Theme theme() {
    if (measuredTheme == null) {
      measuredTheme = Appearance.theme(root.getClientWidth(), magnification);
    }
    return measuredTheme;
  }

  /** Makes type and lines this much larger than the page's own size asks for. */
  public void magnify(double factor) {
    magnification = factor;
    restyle();
  }

  /** Null while there is no wave to show. */
  public @Nullable Snapshot snapshot() {
    Scene scene = scenes.current(TimeBudget.unlimited());
    if (scene == null) {
      return null;
    }
    Tab open = tabs.open();
    Supplier<Plot> second = open == null ? null : open.plots();
    return new Snapshot(
        scene,
        frame -> Objects.requireNonNullElse(lab.problemOf(frame), scene.problem()),
        staged(scenes.source()).source().wave(range, overlays),
        second == null ? null : second.get());
  }

  /** As {@link Overlay#computeUntil}, for the slowest of them. */
  public double computeOverlaysUntil(double time) {
    double reached = Double.POSITIVE_INFINITY;
    for (Overlay overlay : overlays) {
      reached = Math.min(reached, overlay.computeUntil(time));
    }
    return reached;
  }

  public List<Overlay.OtherRun> otherRuns() {
    return Overlay.otherRuns(overlays);
  }

  /** The computed frame at the playhead, never a blend of two. Null while there is none. */
  public @Nullable Scene measuredScene() {
    Scene scene = scenes.current(TimeBudget.unlimited());
    Frame frame = lab.frame();
    return scene == null || frame == null ? null : scene.at(frame);
  }

  /** While the wave is locked, no gesture changes it. */
  public void lock(boolean on) {
    locked = on;
  }

  public boolean isLocked() {
    return locked;
  }

  public Pane wavePane() {
    return wavePane;
  }

  public Pane secondPane() {
    return secondPane;
  }

  public WaveRange waveRange() {
    return range;
  }

  private Staged staged(Scenario scenario) {
    for (Staged view : views) {
      if (view.source().shows(scenario)) {
        return view;
      }
    }
    throw new IllegalArgumentException("No view shows this scenario");
  }

  private void restyle() {
    forgetMeasures();
    lab.redraw();
  }

  /** Measuring forces a layout, so a moving picture does it only after a change. */
  private void forgetMeasures() {
    measuredTheme = null;
    wavePane.forgetSize();
    secondPane.forgetSize();
  }

  private void paintWave() {
    boolean moving = lab.playback().isMoving();
    if (!moving) {
      forgetMeasures();
    }
    TimeBudget budget = new TimeBudget(Performance::now, moving ? WORK_PLAYING : WORK_PAUSED);
    Scene scene = scenes.current(budget);
    drawn = scene;
    Dom.toggleClass(root, "is-stale", lab.problem() == null);
    Dom.show(Dom.byId("plot-more"), scene != null);
    if (scene == null) {
      return;
    }
    Staged view = staged(scenes.source());
    tabs.update(view.tabs(), scene.problem(), scene.view().text(ViewKey.TAB));
    Tab open = tabs.open();
    options.update(scene, open == null ? "" : open.name());
    arrange(scene, open);
    double now = Performance.now();
    double elapsed = Math.min(LONGEST_GLIDE_STEP, now - lastPainted);
    lastPainted = now;
    range.follow(scene, overlays, Appearance.prefersStillness() ? Double.MAX_VALUE : elapsed);
    wavePane.show(view.wave(), scene, theme());
  }

  private void paintSecond() {
    if (drawn == null) {
      paintWave();
    }
    Scene scene = drawn;
    if (scene == null) {
      return;
    }
    Tab open = tabs.open();
    Supplier<Plot> maker = open == null ? null : open.plots();
    if (open == null || maker == null) {
      secondPane.hide();
    } else {
      secondPane.show(plotsOfTabs.computeIfAbsent(open, tab -> maker.get()), scene, theme());
    }
    if (scene.budget().hasLeftovers()) {
      lab.redraw();
    }
  }

  private void arrange(Scene scene, @Nullable Tab open) {
    boolean large = open != null && scene.view().isLarge();
    Dom.toggleClass(root, "is-plane", scene.isMap());
    Dom.toggleClass(root, "is-alone", open == null);
    Dom.toggleClass(root, "is-roomy", open != null && (open.isRoomy() || scene.view().isRoomy()));
    Dom.toggleClass(root, "is-large", large);
    Dom.toggleClass(root, "has-panel", open != null && open.element() != null);
    HTMLElement button = Dom.byId("second-large");
    if (!Boolean.toString(large).equals(button.getAttribute("aria-pressed"))) {
      Dom.setState(button, "aria-pressed", large);
    }
  }

  private void reportUnreadable() {
    ViewSettings view = scenes.view();
    List<ViewKey> keys =
        tabs.knows(view.text(ViewKey.TAB)) ? view.unreadable() : List.of(ViewKey.TAB);
    if (keys.isEmpty()) {
      lab.notices().clear("view.unreadable");
    } else {
      Message message = Message.of("view.unreadable", keys.get(0).key(), view.text(keys.get(0)));
      lab.notices().show("view.unreadable", Notice.warning(message));
    }
  }
}
