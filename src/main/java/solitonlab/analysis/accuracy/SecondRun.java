package solitonlab.analysis.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import solitonlab.analysis.measure.Errors;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.imex.Tableau;
import solitonlab.kdv.settings.Bounds;
import solitonlab.kdv.settings.Limiting;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.kdv.settings.Viscosity;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.solver.FollowingRun;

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
  private final SchemeSettings settings;
  private final double ratio;
  private FollowingRun finerRun;
  private Frame checked;

  public SecondRun(Problem problem, SchemeSettings original, Frame first) {
    equation = problem.equation();
    leapfrog = original.method() == Method.LEAPFROG;
    settings = leapfrog ? elements(original) : original;
    ratio = problem.domain().isPlane() ? 1.5 : 2;
    Grid grid = finer(first.grid());
    finerRun =
        new FollowingRun(
            equation, settings, new Frame(first.time(), 0, grid, grid.interpolate(problem)));
    checked = first;
  }

  /** Sets out for the time of the checked run's next frame. */
  public void follow(Frame next) {
    if (!next.grid().equals(checked.grid())) {
      finerRun = new FollowingRun(equation, settings, moved(finerRun.frame(), finer(next.grid())));
    }
    if (leapfrog) {
      finerRun.aimWithin(next.time(), Double.POSITIVE_INFINITY);
    } else {
      finerRun.aim(next.time(), 2 * (next.steps() - checked.steps()));
    }
    checked = next;
  }

  public boolean hasArrived() {
    return finerRun.hasArrived();
  }

  public void step() {
    finerRun.step();
  }

  /** After Richardson: at order q the finer run keeps ratio^-q of the error. */
  public double estimate() {
    double kept = leapfrog ? 0 : Math.pow(ratio, -order());
    return Errors.between(checked, finerRun.frame()) / (1 - kept);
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

  private static SchemeSettings elements(SchemeSettings original) {
    return new SchemeSettings(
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
