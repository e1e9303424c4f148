package solitonlab.ui.measure;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Problem;
import solitonlab.model.Units;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.lesson.StoreNotes;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.model.ReadOuts;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Decimals;
import solitonlab.ui.scene.Depiction;
import solitonlab.ui.scene.Protractor;
import solitonlab.ui.scene.Ruler;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.stage.Pane;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.Tab;
import solitonlab.ui.state.Lab;
import solitonlab.ui.store.Notebook;
import solitonlab.ui.store.Store;

/** The tab with the instruments, and the buttons that add their readings to the table. */
public final class MeasurePanel {
  private static final String TAB = "measure";

  /** An instrument that waits tries so many times in a span. */
  private static final int TRIES_PER_SPAN = 40;

  private final Lab lab;
  private final PlotArea plots;
  private final Notebook notebook;
  private final TableView table;
  private final StoreNotes notes;
  private Stopwatch stopwatch = new Stopwatch();

  /** The instrument whose press still waits for something to read. */
  private ReadOuts.@Nullable Instrument waiting;

  private @Nullable ModelView waitsIn;
  private double triedAt;

  private MeasurePanel(Lab lab, PlotArea plots, Notebook notebook, Store store) {
    this.lab = lab;
    this.plots = plots;
    this.notebook = notebook;
    table = new TableView(lab, plots, notebook);
    notes = new StoreNotes(lab, store, "measure-store", table::save);
  }

  public static void install(Lab lab, PlotArea plots, Notebook notebook, Store store) {
    plots.addTab(Tab.panel(TAB, "measure.tab", Dom.byId("measure-panel")));
    new MeasurePanel(lab, plots, notebook, store).listen();
  }

  private void listen() {
    Dom.onClick(
        "measure-ruler",
        () -> toggle(ViewKey.RULER, (scene, axes) -> Ruler.across(scene, axes).text()));
    Dom.onClick(
        "measure-protractor",
        () -> toggle(ViewKey.PROTRACTOR, (scene, axes) -> Protractor.within(axes).text()));
    Dom.onClick(
        "measure-watch",
        () -> {
          stopwatch.press(lab.playback().time());
          Dom.clear(Dom.byId("measure-status"));
          lab.redraw();
        });
    Dom.onClick(
        "measure-crest",
        () ->
            add(
                scene -> {
                  List<Observation> all = crests(scene);
                  return all.subList(0, Math.min(1, all.size()));
                },
                "measure.none.crest"));
    Dom.onClick("measure-crests", () -> add(this::crests, "measure.none.crest"));
    for (ModelView view : ModelViews.all()) {
      if (view instanceof ReadOuts own) {
        for (ReadOuts.Instrument instrument : own.instruments()) {
          Dom.onClick("measure-" + instrument.name(), () -> read(instrument));
        }
      }
    }
    Dom.onClick(
        "measure-reading",
        () -> add(scene -> Readings.instruments(scene, duration()), "measure.none.reading"));
    lab.onRun(() -> stopwatch = new Stopwatch());
    lab.onSetUp(this::forgetForeignInstrument);
    lab.playback().onRepeat(this::repeat);
    lab.onFrame(
        () -> {
          if (plots.isShowing(TAB)) {
            show();
          } else if (waiting != null) {
            waiting = null;
            Dom.clear(Dom.byId("measure-status"));
          }
        });
  }

  private List<Observation> crests(Scene scene) {
    return Readings.crests(scene, ModelViews.of(lab.scenario()));
  }

  /** An instrument cannot read another model's wave. */
  private void forgetForeignInstrument() {
    if (!ModelViews.of(lab.scenario()).equals(waitsIn)) {
      waiting = null;
    }
  }

  private void repeat() {
    if (!lab.history().isEmpty()
        && stopwatch.repeat(lab.playback().time(), lab.history().first().time())) {
      Dom.setText(Dom.byId("measure-status"), lab.wording().text("measure.repeated"));
    }
  }

  private double duration() {
    return stopwatch.reading(lab.playback().time());
  }

  /** Lays an instrument out on the wave, or puts it away. */
  private void toggle(ViewKey key, BiFunction<Scene, Axes, String> laidOut) {
    Pane.Showing showing = plots.wavePane().showing();
    Axes axes = showing == null ? null : showing.axes();
    boolean wanted = lab.view(key.key()).isEmpty();
    lab.setView(
        key.key(),
        wanted && showing != null && axes != null ? laidOut.apply(showing.scene(), axes) : "");
  }

  private void read(ReadOuts.Instrument instrument) {
    boolean found = add(instrument.reader(), "measure.none." + instrument.name());
    waiting = instrument.waits() && !found ? instrument : null;
    waitsIn = ModelViews.of(lab.scenario());
    triedAt = lab.playback().time();
  }

  private boolean add(Function<Scene, List<Observation>> reader, String noneId) {
    waiting = null;
    Scene scene = plots.measuredScene();
    List<Observation> fresh = scene == null ? List.of() : reader.apply(scene);

    String id =
        fresh.isEmpty() ? noneId : notebook.addRows(fresh) ? "measure.added" : "measure.full";
    Dom.setText(Dom.byId("measure-status"), lab.wording().text(id, "" + notebook.table().size()));
    return !fresh.isEmpty();
  }

  /** Offers only the buttons that could find something. */
  private void offerInstruments(Scene scene) {
    for (ModelView view : ModelViews.all()) {
      if (view instanceof ReadOuts own) {
        for (ReadOuts.Instrument instrument : own.instruments()) {
          Dom.show(
              Dom.byId("measure-" + instrument.name()),
              view.shows(lab.scenario()) && instrument.suits().test(scene));
        }
      }
    }
    Dom.show(Dom.byId("measure-reading"), !Readings.instruments(scene, duration()).isEmpty());
  }

  private void show() {
    Problem problem = lab.problem();
    Dom.setState(
        Dom.byId("measure-ruler"), "aria-pressed", !lab.view(ViewKey.RULER.key()).isEmpty());
    Dom.setState(
        Dom.byId("measure-protractor"),
        "aria-pressed",
        !lab.view(ViewKey.PROTRACTOR.key()).isEmpty());
    Dom.setState(Dom.byId("measure-watch"), "aria-pressed", stopwatch.isRunning());
    String time =
        Double.isNaN(duration()) || problem == null
            ? ""
            : Units.after(
                Decimals.toResolution(duration(), lab.history().horizon() / 600),
                problem.model().units().time());
    Dom.setText(
        Dom.byId("measure-time"), time.isEmpty() ? lab.wording().text("measure.stopwatch") : time);
    // On a map it takes the view's own tool to move an instrument.
    ModelView view = ModelViews.of(lab.scenario());
    boolean isMap = view.depiction().has(Depiction.Trait.MAP);
    Dom.show(Dom.byId("measure-ruler"), !isMap || view instanceof ReadOuts);
    Dom.show(Dom.byId("measure-protractor"), isMap && view instanceof ReadOuts);
    if (waiting != null
        && Math.abs(lab.playback().time() - triedAt) > lab.history().horizon() / TRIES_PER_SPAN) {
      read(waiting);
    }
    Scene scene = plots.measuredScene();
    if (scene != null && problem != null) {
      offerInstruments(scene);
    }
    table.show();
    // In a course, its card says so.
    boolean free = !lab.scenario().has(Lessons.STEP);
    notes.show(free ? notebook.refusal() : null, free ? notebook.unreadable() : List.of());
  }
}
