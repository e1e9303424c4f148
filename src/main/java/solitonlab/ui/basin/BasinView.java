package solitonlab.ui.basin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teavm.jso.dom.html.HTMLInputElement;
import solitonlab.analysis.measure.Crest;
import solitonlab.basin.BasinMethods;
import solitonlab.basin.BasinModel;
import solitonlab.basin.read.BasinReader;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.scenario.catalog.Measurements;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.study.Variant;
import solitonlab.text.Texts;
import solitonlab.ui.basin.diorama.DioramaPlot;
import solitonlab.ui.basin.diorama.Tilting;
import solitonlab.ui.basin.harbour.BoatMarks;
import solitonlab.ui.basin.harbour.HarbourGame;
import solitonlab.ui.basin.picture.BasinAxis;
import solitonlab.ui.basin.picture.BasinThumbnail;
import solitonlab.ui.basin.picture.SectionPlot;
import solitonlab.ui.basin.tools.BasinReadOuts;
import solitonlab.ui.basin.tools.BasinTools;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.gesture.WaveTool;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.model.Narration;
import solitonlab.ui.model.PlainView;
import solitonlab.ui.model.ReadOuts;
import solitonlab.ui.model.Rivals;
import solitonlab.ui.model.Thumbnails;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.Depiction;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.stage.PlotArea;
import solitonlab.ui.stage.Tab;
import solitonlab.ui.stage.UsualTabs;
import solitonlab.ui.state.Lab;
import solitonlab.ui.widgets.SliderStrip;

/** The wave basin: water from above, with its walls, its bed and what stirs it. */
public final class BasinView implements ModelView, PlainView, Narration, ReadOuts {
  private static final Depiction FROM_ABOVE =
      new Depiction(
          Set.of(
              Depiction.Trait.MAP,
              Depiction.Trait.SCENERY,
              Depiction.Trait.GAUGES,
              Depiction.Trait.STILL_LEVEL,
              Depiction.Trait.MOVING_EDGES),
          new BasinAxis(),
          problem -> false);

  private final BasinTools tools = new BasinTools();
  private final Tilting tilting = new Tilting();
  private final HarbourGame harbour = new HarbourGame();

  @Override
  public boolean shows(Scenario scenario) {
    return scenario.model() instanceof BasinReader;
  }

  @Override
  public String room() {
    return "basin";
  }

  @Override
  public Scenario opening() {
    return Presets.openingBasin().scenario();
  }

  /** A basin uses the tank's wording, unless it has its own. */
  @Override
  public String textPrefix() {
    return "inTank. inBasin.";
  }

  @Override
  public Depiction depiction() {
    return FROM_ABOVE;
  }

  @Override
  public Plot wave(WaveRange range, List<Overlay> overlays) {
    return new DioramaPlot(List.of(new BoatMarks(overlays)), tilting);
  }

  @Override
  public List<Tab> tabs(WaveRange range, List<Overlay> overlays) {
    return List.of(
        Tab.plot("section", "view.tab.section", () -> new SectionPlot(range, overlays)),
        UsualTabs.probe(range, overlays),
        UsualTabs.SPACE_TIME.behindMore(),
        UsualTabs.CONSERVED);
  }

  /** An experiment's published figures take the place of the student's table. */
  @Override
  public List<String> plainTabs(Scenario scenario) {
    return List.of(
        "section", "probe", Measurements.of(scenario) == null ? "measure" : "laboratory");
  }

  @Override
  public List<WaveTool> tools(Workbench bench) {
    return tools.of(bench);
  }

  @Override
  public Thumbnails thumbnails() {
    return new Thumbnails(Map.of("cells", "120"), 8, BasinThumbnail::new);
  }

  @Override
  public Rivals rivals(Scenario scenario) {
    return new Rivals(BasinMethods.RIVALS, BasinMethods.RIVALS, new Variant("friction:0.02"));
  }

  @Override
  public String errorTextId(Discretization run, boolean exact) {
    if (exact) {
      return "accuracy.basin.byExact";
    }
    return BasinModel.of(run.problem()).judgesHeights()
        ? "accuracy.basin.byHeights"
        : "accuracy.basin.bySurface";
  }

  @Override
  public void install(Lab lab, PlotArea plots) {
    lab.onSetUp(() -> Dom.toggleClass(Dom.root(), "has-basin", shows(lab.scenario())));
    tools.install(lab, plots);
    tilting.install(lab, this::shows);
    harbour.install(lab, plots, tools::addWall);
    HTMLInputElement heights = Dom.input("show-heights");
    SliderStrip.keep(lab, Dom.byId("heights-switch"), () -> true);
    Dom.on(
        heights,
        "change",
        event -> lab.setView(ViewKey.MAP.key(), heights.isChecked() ? "heights" : ""));
    lab.onScenario(() -> heights.setChecked(lab.view(ViewKey.MAP.key()).equals("heights")));
  }

  @Override
  public List<String> sentences(Problem problem, Frame frame, Texts texts) {
    return BasinReport.sentences(problem, frame, texts);
  }

  @Override
  public boolean listsCrests() {
    return false;
  }

  @Override
  public List<Instrument> instruments() {
    List<Instrument> all = new ArrayList<>(BasinReadOuts.instruments());
    all.add(harbour.score());
    return all;
  }

  @Override
  public Observation atCrest(Scene scene, Crest crest, Observation row) {
    return row;
  }

  @Override
  public List<Series> theory(
      Scene scene, List<Observation> rows, Quantity across, Quantity upward) {
    return List.of();
  }
}
