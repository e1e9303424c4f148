package solitonlab.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import solitonlab.equation.Equation;
import solitonlab.equation.Problem;
import solitonlab.fem.Axis;
import solitonlab.fem.Grid;
import solitonlab.solver.Bounds;
import solitonlab.solver.Discretization;
import solitonlab.solver.Frame;
import solitonlab.solver.Limiting;
import solitonlab.solver.Method;
import solitonlab.solver.Scheme;
import solitonlab.solver.Viscosity;
import solitonlab.solver.imex.Tableau;

/**
 * Estimates a run's error from a finer one that starts from the same formulas: twice the cells (in
 * 2D half as many again along each axis) and half the step. Leap-frog would cost 16 times as much,
 * so finite elements check it.
 */
public final class SecondRun {
  /** Past this the finer run would not fit a browser's memory. */
  public static final int MOST_NODES = 512 * 512;

  private static final int LEAPFROG_CHECK_DEGREE = 3;

  private final Equation equation;
  private final boolean leapfrog;
  private final Discretization settings;
  private final double ratio;
  private Pursuit pursuit;
  private Frame checked;

  public SecondRun(Problem problem, Discretization original, Frame first) {
    equation = problem.equation();
    leapfrog = original.method() == Method.LEAPFROG;
    settings = leapfrog ? elements(original) : original;
    ratio = problem.domain().isPlane() ? 1.5 : 2;
    Grid grid = finer(first.grid());
    pursuit =
        new Pursuit(
            equation, settings, new Frame(first.time(), 0, grid, grid.interpolate(problem)));
    checked = first;
  }

  /** Sets out for the time of the checked run's next frame. */
  public void follow(Frame next) {
    if (!next.grid().equals(checked.grid())) {
      pursuit = new Pursuit(equation, settings, moved(pursuit.frame(), finer(next.grid())));
    }
    if (leapfrog) {
      pursuit.aimWithin(next.time(), Double.POSITIVE_INFINITY);
    } else {
      pursuit.aim(next.time(), 2 * (next.steps() - checked.steps()));
    }
    checked = next;
  }

  public boolean hasArrived() {
    return pursuit.hasArrived();
  }

  public void step() {
    pursuit.step();
  }

  /** After Richardson: at order q the finer run keeps ratio^-q of the error. */
  public double estimate() {
    double kept = leapfrog ? 0 : Math.pow(ratio, -order());
    return Errors.between(checked, pursuit.frame()) / (1 - kept);
  }

  private int order() {
    return settings.method() == Method.FOURIER
        ? 4
        : Math.min(Tableau.of(settings.scheme()).order(), settings.degree() + 1);
  }

  private Grid finer(Grid grid) {
    List<Axis> axes = new ArrayList<>();
    for (Axis axis : grid.axes()) {
      axes.add(
          leapfrog
              ? Axis.elements(axis.period(), Math.max(4, axis.cells() / 2), LEAPFROG_CHECK_DEGREE)
              : axis.withCells((int) Math.ceil(ratio * axis.cells())));
    }
    return Grid.of(axes);
  }

  private static Frame moved(Frame frame, Grid grid) {
    double[][] fields = new double[frame.fields().length][];
    for (int field = 0; field < fields.length; field++) {
      fields[field] = frame.grid().transfer(frame.fields()[field], grid);
    }
    return new Frame(frame.time(), frame.steps(), grid, fields);
  }

  private static Discretization elements(Discretization original) {
    return new Discretization(
        Method.FEM,
        Scheme.IMEX54,
        LEAPFROG_CHECK_DEGREE,
        List.of(),
        original.stepRule(),
        OptionalDouble.empty(),
        Limiting.FCT,
        Bounds.RELAXED,
        Viscosity.NONE,
        OptionalDouble.empty());
  }
}
