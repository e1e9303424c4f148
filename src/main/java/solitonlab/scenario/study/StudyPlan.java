package solitonlab.scenario.study;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.model.Diagnosis;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.NamedMethod;
import solitonlab.model.Problem;
import solitonlab.model.Warning;
import solitonlab.model.read.ResolutionReader;
import solitonlab.model.read.Setting;
import solitonlab.numerics.Elementary;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.text.Numbers;

/** Chooses the meshes and steps with which to study a scenario. */
public final class StudyPlan {
  /** The coarsest mesh has about this share of the automatic mesh's nodes, or more. */
  private static final double COARSEST_SHARE = 1.0 / 6;

  /** A wave that crosses less of the domain than this would get too few steps from the CFL rule. */
  private static final double WEAK_CROSSING = 0.05;

  private static final int FEWEST_WEAK_STEPS = 64;

  /** Where refining is costly, four levels end at twice the automatic mesh. */
  private static final double COSTLY_SHARE = 0.25;

  private final StudyChoice choice;
  private final NamedMethod own;
  private final ResolutionReader given;
  private final Scenario base;
  private final Grid automatic;
  private final double span;
  private final double end;
  private final boolean weak;
  private final boolean costly;

  /** The share of the automatic mesh's nodes that the coarsest mesh has. */
  private final double coarsestShare;

  private StudyPlan(Scenario scenario, StudyChoice choice) {
    this.choice = choice;
    Setup setup = Setup.of(scenario);
    own = setup.discretization().method();
    given = new ResolutionReader(Setup.lenientReader(scenario));
    Problem problem = setup.problem();
    Discretization pilotRun = Setup.of(scenario.withDefaultScheme()).discretization();
    Simulation pilot = new Simulation(pilotRun);
    Frame first = pilot.frame();
    automatic = first.grid();
    span = pilot.horizon();
    end = Double.isFinite(problem.end()) ? problem.end() : problem.start() + span;
    base = scenario.solved().with("t", Numbers.range(problem.start(), end));
    double crossing = 0;
    for (int direction = 0; direction < automatic.axes().size(); direction++) {
      double speed = problem.model().speedBound(first, direction);
      crossing += speed * span / problem.domain().sides().get(direction).length();
    }
    weak = crossing < WEAK_CROSSING;
    costly = pilotRun.refinement().isCostly();
    coarsestShare = costly ? COSTLY_SHARE : resolvingShare(pilotRun, automatic);
  }

  /** The least share, by doublings, on which the data draw no warning. */
  private static double resolvingShare(Discretization run, Grid automatic) {
    for (double share = COARSEST_SHARE; share < 1; share *= 2) {
      List<Axis> axes = new ArrayList<>();
      for (Axis axis : automatic.axes()) {
        axes.add(axis.refined((double) powerOfTwo(share * axis.cells()) / axis.cells()));
      }
      if (!Warning.anyOf(
          Warning.Kind.COARSE, Diagnosis.of(run).warnings(run.frame(run.start(Grid.of(axes)))))) {
        return share;
      }
    }
    // No mesh resolves a jump.
    return COARSEST_SHARE;
  }

  /** The nearest, by ratio, from 4 up. */
  private static int powerOfTwo(double wanted) {
    int cells = 4;
    while (cells * Math.sqrt(2) < wanted) {
      cells *= 2;
    }
    return cells;
  }

  public static List<RefinementSeries> of(Scenario scenario, StudyChoice choice) {
    return choice.table() > 0
        ? PaperTables.ladders(choice.table())
        : new StudyPlan(scenario, choice).ladders();
  }

  private List<RefinementSeries> ladders() {

    OptionalDouble ownCfl = given.optional(Setting.CFL);
    List<RefinementSeries> ladders = new ArrayList<>();
    for (String id : choice.schemes()) {
      NamedMethod usual = NamedMethod.withId(base.model().methods(base), id);
      if (usual == null) {
        ladders.add(ladder(own, ownCfl.orElse(own.cfl())));
      } else if (!(usual.equals(own)
          && ownCfl.isEmpty()
          && choice.schemes().contains(StudyChoice.CURRENT))) {
        ladders.add(ladder(usual, usual.cfl()));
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
      // Given one count, a basin keeps its cells square.
      String across =
          automatic.y() == null || costly ? "" : "x" + meshFactor * firstCells(solver, 1);
      Scenario run =
          base.with(solver.allKeys())
              .with("cells", cells + across)
              .with("dt", "cfl")
              .with("cfl", Numbers.shortest(cfl / stepFactor));
      if (weak && !solver.isExplicit()) {
        double steps =
            Math.max(FEWEST_WEAK_STEPS, 2.0 * firstCells(solver, 0) * Math.max(1, solver.degree()));
        run = run.with("dt", Numbers.shortest(span / steps / (1 << level)));
      }
      rungs.add(new RefinementSeries.Rung(run, cells, Double.NaN));
    }
    return new RefinementSeries(solver, automatic.x().side().range(), end, rungs);
  }

  /** The coarsest mesh of a mesh study, or the one mesh of a step study. */
  private int firstCells(NamedMethod solver, int direction) {
    if (choice.cells() > 0) {
      return choice.cells();
    }
    List<Integer> counts = given.cells(1);
    if (choice.refinesStep() && !counts.isEmpty() && solver.equals(own)) {
      return counts.get(Math.min(direction, counts.size() - 1));
    }
    double nodes =
        automatic.axes().get(direction).size() * (choice.refinesStep() ? 1 : coarsestShare);
    if (costly) {
      return (int) Math.max(4, Elementary.round(nodes));
    }
    // Fourier needs fewer points than elements do, and leap-frog cannot afford as many.
    return powerOfTwo(nodes / (solver.degree() == 0 ? 2 : solver.degree()));
  }
}
