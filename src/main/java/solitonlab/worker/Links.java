package solitonlab.worker;

import solitonlab.scenario.Link;
import solitonlab.scenario.Setup;
import solitonlab.solver.Simulation;

/** A scenario crosses to the worker as its link. */
public final class Links {
  private Links() {}

  public static Setup setup(String link) {
    return Setup.of(Link.read(link).accepted());
  }

  public static Simulation simulation(Setup setup) {
    return new Simulation(setup.problem(), setup.discretization());
  }
}
