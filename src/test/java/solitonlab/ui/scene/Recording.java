package solitonlab.ui.scene;

import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.text.English;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.state.History;

/** A link's run, kept step by step, from which tests make scenes. */
public final class Recording {
  public final History history = new History();
  private final Scenario scenario;
  private final Problem problem;
  private final Simulation simulation;
  private final RunMeasures measures = new RunMeasures(() -> history);

  public Recording(String link) {
    scenario = Link.read(link).accepted();
    Setup setup = Setup.of(scenario);
    problem = setup.problem();
    simulation = setup.simulation();
    history.setHorizon(simulation.horizon());
    history.add(simulation.frame());
  }

  public Recording until(double time) {
    while (!simulation.finished() && simulation.time() < time) {
      simulation.step();
      history.add(simulation.frame());
    }
    if (simulation.finished()) {
      history.complete();
    }
    return this;
  }

  public Recording whole() {
    return until(Double.POSITIVE_INFINITY);
  }

  public Scene scene(double time) {
    return scene(time, TimeBudget.unlimited());
  }

  public Scene scene(double time, TimeBudget budget) {
    return scene(time, new ViewSettings(scenario), budget);
  }

  /** The last frame, seen with other view keys than the link's. */
  public Scene sceneWith(ViewSettings view) {
    return scene(history.last().time(), view, TimeBudget.unlimited());
  }

  private Scene scene(double time, ViewSettings view, TimeBudget budget) {
    Frame frame = history.at(time);
    measures.update(problem, ModelViews.of(scenario).depiction(), frame);
    Interval span = new TimeWindow().around(time, problem, history);
    return new Scene(
        problem, frame, measures, span, time, view, English.TEXTS, Scene.Mode.PAUSED, budget);
  }
}
