package solitonlab.ui.stage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.text.Texts;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.scene.Overlay;
import solitonlab.ui.scene.Plot;
import solitonlab.ui.scene.RunMeasures;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.Scenes;
import solitonlab.ui.scene.TimeWindow;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.scene.WaveRange;
import solitonlab.ui.state.History;
import solitonlab.ui.view.RulerMarks;
import solitonlab.ui.view.WidthMarks;

/** The picture of a simulation's start, or of one later frame, made without playing it. */
public final class StartPicture {
  private StartPicture() {}

  /** Null if the simulation has a mistake. */
  public static @Nullable Picture of(
      Scenario scenario, ModelPlots plots, Texts texts, @Nullable Frame later) {
    if (!Setup.mistakes(scenario).isEmpty()) {
      return null;
    }
    Problem problem = Setup.of(scenario).problem();
    Frame frame = later == null ? Scenes.preview(problem) : later;
    if (frame == null) {
      return null;
    }
    History none = new History();
    RunMeasures measures = new RunMeasures(() -> none);
    measures.update(problem, plots.depiction(), frame);
    Scene scene =
        new Scene(
            problem,
            frame,
            measures,
            new TimeWindow().around(frame.time(), problem, none),
            frame.time(),
            new ViewSettings(scenario),
            texts,
            Scene.Mode.PAUSED,
            TimeBudget.unlimited());
    WaveRange range = new WaveRange();
    List<Overlay> overlays = List.of(new WidthMarks(), new RulerMarks());
    range.follow(scene, overlays, Double.MAX_VALUE);
    Plot plot = plots.wave(range, overlays);
    return (painter, theme, box) -> plot.paint(painter, theme, box, scene);
  }
}
