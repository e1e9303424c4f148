package solitonlab.scenario.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import solitonlab.grid.Grid;
import solitonlab.kdv.imex.Tableau;
import solitonlab.kdv.settings.Scheme;
import solitonlab.model.Frame;
import solitonlab.model.NamedMethod;
import solitonlab.model.Problem;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.text.Numbers;

/** Chooses the meshes and steps with which to study a scenario. */
@SuppressWarnings("EnumOrdinal") // A setting's choices are in the order of its enum.
public final class StudyPlan {
  /** The coarsest mesh has about this share of the nodes that the default method would choose. */
  private static final double COARSEST_SHARE = 1.0 / 6;

  /** A wave that crosses less of the domain than this would get too few steps from the CFL rule. */
  private static final double WEAK_CROSSING = 0.05;

  private static final int FEWEST_WEAK_STEPS = 64;
  private static final double RIVAL_CFL = 0.5;

  private final StudyChoice choice;
  private final Setup setup;
  private final Scenario base;
  private final Grid automatic;
  private final double span;
  private final double end;
  private final boolean weak;

  private StudyPlan(Scenario scenario, StudyChoice choice) {
    this.choice = choice;
    setup = Setup.of(scenario);
    Problem problem = setup.problem();
    Simulation pilot = new Simulation(problem, Setup.of(Scenario.DEFAULT).discretization());
    Frame first = pilot.frame();
    automatic = first.grid();
    span = pilot.horizon();
    end = Double.isFinite(problem.end()) ? problem.end() : problem.start() + span;
    base = scenario.solved().with("t", Numbers.range(problem.start(), end));
    double crossing = 0;
    for (int direction = 0; direction < automatic.axes().size(); direction++) {
      double speed = problem.equation().fluxes().get(direction).speedBound(first.fields());
      crossing += speed * span / problem.domain().sides().get(direction).length();
    }
    weak = crossing < WEAK_CROSSING;
  }

  public static List<RefinementSeries> of(Scenario scenario, StudyChoice choice) {
    return choice.table() > 0
        ? PaperTables.ladders(choice.table())
        : new StudyPlan(scenario, choice).ladders();
  }

  private List<RefinementSeries> ladders() {
    NamedMethod own = NamedMethod.of(setup.discretization());
    OptionalDouble ownCfl = setup.discretization().cfl();
    List<RefinementSeries> ladders = new ArrayList<>();
    for (String id : choice.schemes()) {
      NamedMethod usual = NamedMethod.usual(id);
      if (usual == null) {
        ladders.add(ladder(own, ownCfl.orElse(usualCfl(own))));
      } else if (!(usual.equals(own)
          && ownCfl.isEmpty()
          && choice.schemes().contains(StudyChoice.CURRENT))) {
        ladders.add(ladder(usual, usualCfl(usual)));
      }
    }
    return ladders;
  }

  private RefinementSeries ladder(NamedMethod solver, double cfl) {
    List<RefinementSeries.Rung> rungs = new ArrayList<>();
    for (int level = 0; level < choice.levels(); level++) {
      int meshFactor = choice.refinesStep() ? 1 : 1 << level;
      int stepFactor = choice.refinesStep() ? 1 << level : 1;
      int cells = meshFactor * firstCells(solver, 0);
      String across = automatic.y() == null ? "" : "x" + meshFactor * firstCells(solver, 1);
      Scenario run =
          solver
              .applyTo(base)
              .with("cells", cells + across)
              .with("dt", "cfl")
              .with("cfl", Numbers.shortest(cfl / stepFactor));
      if (weak && !solver.id().equals("leapfrog")) {
        double steps =
            Math.max(FEWEST_WEAK_STEPS, 2.0 * firstCells(solver, 0) * Math.max(1, solver.degree()));
        run = run.with("dt", Numbers.shortest(span / steps / (1 << level)));
      }
      rungs.add(new RefinementSeries.Rung(run, cells, Double.NaN));
    }
    return new RefinementSeries(solver, automatic.x().period(), end, rungs);
  }

  /** The coarsest mesh of a mesh study, or the one mesh of a step study. */
  private int firstCells(NamedMethod solver, int direction) {
    if (choice.cells() > 0) {
      return choice.cells();
    }
    List<Integer> given = setup.discretization().cells();
    if (choice.refinesStep()
        && !given.isEmpty()
        && solver.equals(NamedMethod.of(setup.discretization()))) {
      return given.get(Math.min(direction, given.size() - 1));
    }
    double nodes =
        automatic.axes().get(direction).size() * (choice.refinesStep() ? 1 : COARSEST_SHARE);
    // Fourier needs fewer points than elements do, and leap-frog cannot afford as many.
    double wanted = nodes / (solver.degree() == 0 ? 2 : solver.degree());
    int cells = 4;
    while (cells * Math.sqrt(2) < wanted) {
      cells *= 2;
    }
    return cells;
  }

  private static double usualCfl(NamedMethod solver) {
    return solver.degree() == 0
        ? RIVAL_CFL
        : Tableau.of(Scheme.values()[Setting.SCHEME.choices().indexOf(solver.id())]).cfl();
  }
}
