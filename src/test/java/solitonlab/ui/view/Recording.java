package solitonlab.ui.view;

import solitonlab.equation.Problem;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Link;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.Setup;
import solitonlab.solver.Frame;
import solitonlab.solver.Simulation;
import solitonlab.text.English;
import solitonlab.ui.plot.Budget;
import solitonlab.ui.state.History;

/** A link's run, kept step by step, from which tests make scenes. */
final class Recording {
  final History history = new History();
  private final Scenario scenario;
  private final Problem problem;
  private final Simulation simulation;
  private final Measures measures = new Measures(() -> history);

  Recording(String link) {
    scenario = Link.read(link).accepted();
    Setup setup = Setup.of(scenario);
    problem = setup.problem();
    simulation = new Simulation(problem, setup.discretization());
    history.setHorizon(simulation.horizon());
    history.add(simulation.frame());
  }

  Recording until(double time) {
    while (!simulation.finished() && simulation.time() < time) {
      simulation.step();
      history.add(simulation.frame());
    }
    if (simulation.finished()) {
      history.complete();
    }
    return this;
  }

  Recording whole() {
    return until(Double.POSITIVE_INFINITY);
  }

  Scene scene(double time) {
    return scene(time, Budget.unlimited());
  }

  Scene scene(double time, Budget budget) {
    Frame frame = history.at(time);
    measures.update(frame);
    Interval span = new TimeWindow().around(time, problem, history);
    return new Scene(
        problem,
        frame,
        measures,
        span,
        time,
        new ViewSettings(scenario),
        English.TEXTS,
        Scene.Mode.PAUSED,
        budget);
  }
}
