package solitonlab.ui.tank;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.Crest;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Water;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.study.Variant;
import solitonlab.tank.TankMethods;
import solitonlab.tank.read.TankReader;
import solitonlab.text.Texts;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.gesture.WaveTool;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.model.ImportUses;
import solitonlab.ui.model.ModelView;
import solitonlab.ui.model.Narration;
import solitonlab.ui.model.PlainView;
import solitonlab.ui.model.ReadOuts;
import solitonlab.ui.model.Rivals;
import solitonlab.ui.model.TableMeaning;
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
import solitonlab.ui.tank.coast.CoastGame;
import solitonlab.ui.tank.importing.BedMeaning;
import solitonlab.ui.tank.importing.RecordMeaning;
import solitonlab.ui.tank.instruments.FrequencyPlot;
import solitonlab.ui.tank.instruments.Gauges;
import solitonlab.ui.tank.instruments.TheoryCurves;
import solitonlab.ui.tank.picture.ShorePlot;
import solitonlab.ui.tank.picture.Shoreline;
import solitonlab.ui.tank.picture.WaterAxis;
import solitonlab.ui.tank.picture.WaterPlot;
import solitonlab.ui.tank.picture.WaterThumbnail;
import solitonlab.ui.tools.DrawTool;
import solitonlab.ui.view.HistoryTerrain;

/** The wave tank: water from the side, with its bed, its gauges and its paddle. */
public final class TankView implements ModelView, PlainView, Narration, ReadOuts, ImportUses {
  private static final Depiction WATER =
      new Depiction(
          Set.of(Depiction.Trait.GAUGES, Depiction.Trait.STILL_LEVEL, Depiction.Trait.MOVING_EDGES),
          new WaterAxis(),
          problem -> false);

  private @Nullable CoastGame coast;

  @Override
  public boolean shows(Scenario scenario) {
    return scenario.model() instanceof TankReader;
  }

  @Override
  public String room() {
    return "tank";
  }

  @Override
  public Scenario opening() {
    return Presets.openingTank().scenario();
  }

  @Override
  public String textPrefix() {
    return "inTank.";
  }

  @Override
  public Depiction depiction() {
    return WATER;
  }

  @Override
  public Plot wave(WaveRange range, List<Overlay> overlays) {
    return new WaterPlot(range, overlays);
  }

  @Override
  public List<Tab> tabs(WaveRange range, List<Overlay> overlays) {
    return List.of(
        UsualTabs.SPACE_TIME,
        UsualTabs.surface(HistoryTerrain::new).behindMore(),
        Tab.plot("shore", "view.tab.shore", ShorePlot::new)
            .when(problem -> Shoreline.of(problem) != null)
            .behindMore(),
        UsualTabs.CRESTS,
        UsualTabs.CONSERVED,
        UsualTabs.SPECTRUM,
        UsualTabs.probe(range, overlays),
        Tab.plot("frequencies", "view.tab.frequencies", FrequencyPlot::new).behindMore());
  }

  @Override
  public List<String> plainTabs(Scenario scenario) {
    return scenario.has(ViewKey.ROUND.key())
        ? List.of("measure")
        : List.of("probe", "measure", "laboratory");
  }

  @Override
  public List<WaveTool> tools(Workbench bench) {
    return List.of(
        new HandTool(bench, coastOf(bench.lab()).newTool(bench)),
        new DrawTool(bench),
        new BedTool(bench),
        new GaugeTool(bench));
  }

  @Override
  public Thumbnails thumbnails() {
    return new Thumbnails(
        Map.of("degree", "4", "cells", "72"),
        48,
        (problem, frames) ->
            new WaterThumbnail(problem, Objects.requireNonNull(Water.in(problem.model())), frames));
  }

  @Override
  public Rivals rivals(Scenario scenario) {
    return new Rivals(TankMethods.RIVALS, TankMethods.RIVALS, new Variant("friction:0.02"));
  }

  @Override
  public String errorTextId(Discretization run, boolean exact) {
    return exact ? "accuracy.byExact" : "accuracy.bySecondRun";
  }

  @Override
  public void install(Lab lab, PlotArea plots) {
    lab.onSetUp(() -> Dom.toggleClass(Dom.root(), "has-water", shows(lab.scenario())));
    PaddleSliders.install(lab);
    ShapeNote.install(lab);
    FarEndChoice.install(lab);
    coastOf(lab).install(plots);
    RecordControls.install(lab);
  }

  @Override
  public List<String> sentences(Problem problem, Frame frame, Texts texts) {
    return ShoreReport.sentences(problem, frame, texts);
  }

  @Override
  public List<Instrument> instruments() {
    return List.of(
        new Instrument("train", new Gauges()::trains, Gauges::mayHaveTrains, true),
        new Instrument("runup", ShoreReport::runup, ShoreReport::hasLand, false),
        new Instrument(
            "score",
            scene -> coast == null ? List.of() : coast.score(),
            CoastGame::hasRounds,
            true));
  }

  @Override
  public List<Series> theory(
      Scene scene, List<Observation> rows, Quantity across, Quantity upward) {
    return TheoryCurves.of(scene, rows, across, upward);
  }

  @Override
  public Observation atCrest(Scene scene, Crest crest, Observation row) {
    Water water = WaterPlot.waterOf(scene);
    return row.with(Quantity.HEIGHT, crest.height() - water.level())
        .with(Quantity.DEPTH, water.level() - water.bed().at(crest.x(), 0, scene.frame().time()));
  }

  @Override
  public List<TableMeaning> meanings(Lab lab, Runnable changed) {
    return List.of(new RecordMeaning(lab), BedMeaning.install(lab, changed));
  }

  private CoastGame coastOf(Lab lab) {
    if (coast == null || !coast.isIn(lab)) {
      coast = new CoastGame(lab);
    }
    return coast;
  }
}
