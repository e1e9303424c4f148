package solitonlab.solver;

import java.util.List;
import solitonlab.model.Frame;
import solitonlab.model.Touch;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.worker.protocol.TimedChange;

/** A run that a test changes as it goes. */
public final class ChangedRun {
  public final Simulation simulation;
  private Scenario scenario;

  public ChangedRun(String link) {
    scenario = Link.read(link).accepted();
    simulation = Setup.of(scenario).simulation();
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Changes keys, or touches the wave, at a time that has not been passed. */
  public ChangedRun change(double time, String keys, Touch... touches) {
    scenario = Link.changing(scenario, keys).accepted();
    String link = keys.isEmpty() ? "" : Link.write(scenario);
    simulation.amend(new TimedChange(time, link, List.of(touches)).change());
    while (simulation.time() < time || simulation.isChangeDue()) {
      simulation.step();
    }
    return this;
  }

  /** Ends a step there, by a change of nothing. */
  public Frame at(double time) {
    return change(time, "").simulation.frame();
  }

  public double surface(double x) {
    return simulation.problem().model().readout().curve(simulation.frame(), 0, 0).value(x);
  }
}
