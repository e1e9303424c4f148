package solitonlab.kdv;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.fourier.FourierStepper;
import solitonlab.kdv.imex.ImexStepper;
import solitonlab.kdv.imex.Tableau;
import solitonlab.kdv.leapfrog.LeapfrogStepper;
import solitonlab.kdv.settings.Bounds;
import solitonlab.kdv.settings.Limiting;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.kdv.settings.Viscosity;
import solitonlab.model.BlowUpWatch;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.MeshControl;
import solitonlab.model.NamedMethod;
import solitonlab.model.Problem;
import solitonlab.model.Refinement;
import solitonlab.model.State;
import solitonlab.model.StepAnatomy;
import solitonlab.model.StepControl;
import solitonlab.model.StepTracer;
import solitonlab.model.Stepper;
import solitonlab.model.Warning;
import solitonlab.solver.AutoGrid;
import solitonlab.solver.StepLadder;
import solitonlab.text.InputException;

/** A problem of the family, solved by finite elements, Fourier modes or leap-frog. */
public record KdvDiscretization(Problem problem, Equation equation, SchemeSettings settings)
    implements Discretization {
  private static final int LEAPFROG_CHECK_DEGREE = 3;
  private static final int FOURIER_ORDER = 4;

  @Override
  public NamedMethod method() {
    return KdvMethods.of(settings);
  }

  @Override
  public MeshControl meshControl() {
    return new AutoGrid(problem, settings.cells(), this::axis, KdvTargets.of(equation, settings));
  }

  @Override
  public State start(Grid grid) {
    State first = Discretization.super.start(grid);
    KdvFailures.requireFinite(problem, equation, first);
    return first;
  }

  @Override
  public Stepper stepper(State state) {
    Grid grid = state.grid();
    int fields = state.values().length;
    Stepper stepper =
        switch (settings.method()) {
          case FEM -> new ImexStepper(equation, grid, fields, settings);
          case FOURIER -> new FourierStepper(equation, grid, fields, settings);
          case LEAPFROG -> new LeapfrogStepper(equation, grid, fields, settings);
        };
    stepper.load(state.values());
    return stepper;
  }

  @Override
  public StepControl stepControl(Grid grid, Stepper stepper, double horizon) {
    double tolerance = KdvTargets.of(equation, settings).time();
    StepControl ladder =
        new StepLadder(equation::frequency, settings.stepRule(), grid, stepper, horizon, tolerance);
    return time -> {
      double size = ladder.next(time);
      if (!(size > 0)) {
        throw KdvFailures.steepFlux(time);
      }
      return size;
    };
  }

  /**
   * Twice the cells, in 2D half as many again along each axis. Leap-frog would cost 16 times as
   * much, so finite elements check it.
   */
  @Override
  public Refinement refinement() {
    if (settings.method() == Method.LEAPFROG) {
      return new Refinement(
          new KdvDiscretization(problem, equation, usualElements()),
          axis -> Axis.elements(axis.side(), Math.max(4, axis.cells() / 2), LEAPFROG_CHECK_DEGREE),
          0,
          true);
    }
    int order =
        settings.method() == Method.FOURIER
            ? FOURIER_ORDER
            : Math.min(Tableau.of(settings.scheme()).order(), settings.degree() + 1);
    return Refinement.of(this, equation.isPlane() ? 1.5 : 2, order);
  }

  @Override
  public String errorTextId(boolean exact) {
    return !exact && settings.method() == Method.LEAPFROG
        ? "accuracy.byElements"
        : Discretization.super.errorTextId(exact);
  }

  @Override
  public List<Warning> warnings(Frame frame) {
    return KdvWarnings.of(problem, equation, settings, frame);
  }

  @Override
  public BlowUpWatch blowUpWatch(State first) {
    return new GrowthWatch(equation, first.grid(), first.values());
  }

  @Override
  public InputException blowUp(State last, double stableStep) {
    return KdvFailures.blowUp(equation, settings, last, stableStep);
  }

  @Override
  public @Nullable StepTracer stepTracer() {
    return settings.method() == Method.FEM ? this::trace : null;
  }

  private StepAnatomy trace(Frame frame, double size) {
    ImexStepper stepper = new ImexStepper(equation, frame.grid(), frame.fields().length, settings);
    stepper.load(frame.fields());
    Tableau tableau = Tableau.of(settings.scheme());
    StepAnatomy.Prediction prediction =
        settings.scheme() == Scheme.EULER
            ? StepAnatomy.Prediction.LOW_ORDER
            : settings.limiting() == Limiting.NONE
                ? StepAnatomy.Prediction.HIGH_ORDER
                : StepAnatomy.Prediction.LIMITED;
    return new StepAnatomy(
        size, prediction, tableau.explicit(), tableau.implicit(), stepper.trace(size));
  }

  private Axis axis(Side side, int cells) {
    return switch (settings.method()) {
      case FEM -> Axis.elements(side, cells, settings.degree());
      case FOURIER -> Axis.fourier(side, cells);
      case LEAPFROG -> Axis.elements(side, cells, 1);
    };
  }

  private SchemeSettings usualElements() {
    return new SchemeSettings(
        Method.FEM,
        Scheme.IMEX54,
        LEAPFROG_CHECK_DEGREE,
        List.of(),
        settings.stepRule(),
        OptionalDouble.empty(),
        Limiting.FCT,
        Bounds.RELAXED,
        Viscosity.NONE,
        OptionalDouble.empty());
  }
}
