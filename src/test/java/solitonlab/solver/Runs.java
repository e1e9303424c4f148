package solitonlab.solver;

import solitonlab.analysis.measure.Errors;
import solitonlab.model.Frame;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;

/** Runs links on the JVM. */
public final class Runs {
  private Runs() {}

  public static Setup setup(String link) {
    return Setup.of(Link.read(link).accepted());
  }

  public static Simulation start(String link) {
    Setup setup = setup(link);
    return new Simulation(setup.problem(), setup.discretization());
  }

  public static Frame solve(String link) {
    Setup setup = setup(link);
    return Simulation.solve(setup.problem(), setup.discretization());
  }

  /** At the end time, against the link's exact solution. */
  public static double error(String link) {
    return Errors.against(setup(link).problem(), solve(link));
  }
}
