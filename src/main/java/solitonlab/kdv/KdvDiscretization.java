package solitonlab.kdv;

import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.kdv.control.AutoGrid;
import solitonlab.kdv.control.StepLadder;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.NodalSource;
import solitonlab.kdv.equation.Source;
import solitonlab.kdv.fourier.Aliasing;
import solitonlab.kdv.fourier.FourierStepper;
import solitonlab.kdv.imex.ImexStepper;
import solitonlab.kdv.imex.StepAnatomy;
import solitonlab.kdv.imex.Tableau;
import solitonlab.kdv.leapfrog.LeapfrogStepper;
import solitonlab.kdv.pulse.PulseStepper;
import solitonlab.kdv.pulse.PulseSurvey;
import solitonlab.kdv.settings.Limiting;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.Adviser;
import solitonlab.model.BlowUpGuard;
import solitonlab.model.BlowUpWatch;
import solitonlab.model.Carrier;
import solitonlab.model.Diagnosis;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.MeshControl;
import solitonlab.model.NamedMethod;
import solitonlab.model.Problem;
import solitonlab.model.RateTheory;
import solitonlab.model.Refinement;
import solitonlab.model.State;
import solitonlab.model.StepControl;
import solitonlab.model.StepRule;
import solitonlab.model.Stepper;
import solitonlab.model.Touch;
import solitonlab.model.Warning;
import solitonlab.numerics.Fft;
import solitonlab.text.InputException;

/** A problem of the family, solved by finite elements, Fourier modes or leap-frog. */
public record KdvDiscretization(Problem problem, Equation equation, SchemeSettings settings)
    implements Discretization, BlowUpGuard, Diagnosis, Adviser, RateTheory, Carrier {
  private static final int FOURIER_ORDER = 4;

  @Override
  public NamedMethod method() {
    return KdvMethods.of(settings);
  }

  /** On Fourier points the error in space falls faster than any power. */
  @Override
  public double expectedRate(boolean stepAlone) {
    int inTime = Tableau.of(settings.scheme()).order();
    return switch (settings.method()) {
      case FEM -> stepAlone ? inTime : Math.min(inTime, settings.degree() + 1);
      case FOURIER -> stepAlone ? FOURIER_ORDER : Double.NaN;
      case LEAPFROG -> 2;
    };
  }

  @Override
  public AutoGrid meshControl() {
    AutoGrid.Shortfall shortfall = AutoGrid.Shortfall.ROUGHNESS;
    if (settings.method() == Method.FOURIER) {
      Aliasing aliasing = new Aliasing(equation);
      shortfall =
          (state, direction) ->
              Math.max(
                  AutoGrid.Shortfall.ROUGHNESS.of(state, direction),
                  aliasing.share(state, direction));
    }
    Source source = equation.source();
    return new AutoGrid(
        problem,
        settings.cells(),
        this::axis,
        KdvTargets.of(equation, settings),
        shortfall,
        source == null ? List.of() : PulseSurvey.shapes(source, problem));
  }

  @Override
  public State start(Grid grid) {
    State first = State.ofFields(problem, grid);
    KdvFailures.requireFinite(problem, equation, first);
    return first;
  }

  @Override
  public Frame frame(State state) {
    return state.asFrame();
  }

  @Override
  public Stepper stepper(State state) {
    NodalSource source = NodalSource.of(equation, state);
    Stepper stepper =
        switch (settings.method()) {
          case FEM -> new ImexStepper(equation, state, settings, source);
          case FOURIER -> new FourierStepper(equation, state, settings, source);
          case LEAPFROG ->
              new LeapfrogStepper(equation, state.grid(), state.values().length, settings);
        };
    stepper.load(state.values());
    return source == null ? stepper : PulseStepper.around(stepper, source, problem, state.grid());
  }

  @Override
  public StepControl stepControl(Grid grid, Stepper stepper, double horizon) {
    double tolerance = KdvTargets.of(equation, settings).time();
    StepLadder ladder =
        new StepLadder(equation::frequency, settings.stepRule(), grid, stepper, horizon, tolerance);
    if (dampsFastWaves() && settings.stepRule() instanceof StepRule.Auto) {
      FastWaves waves = new FastWaves(equation, State.ofFields(problem, grid), horizon);
      Tableau tableau = Tableau.of(settings.scheme());
      double affordable = StepLadder.affordableStep(grid, horizon);
      ladder.stopShorteningAt(waves.worthwhileStep(tableau, affordable));
      ladder.neverExceed(waves.faithfulStep(tableau, affordable));
    }
    return time -> {
      if (stepper instanceof PulseStepper pulsed && pulsed.hasMetPulse()) {
        ladder.watchGrowth();
      }
      double size = ladder.next(time);
      if (!(size > 0)) {
        throw KdvFailures.steepFlux(time);
      }
      return size;
    };
  }

  /**
   * The finer run may overrule an exact solution only if there is dispersion: at a shock, both runs
   * can agree on a wrong answer.
   */
  @Override
  public Refinement refinement() {
    return finerRun().with(this::longestCheckStep, equation.isDispersive());
  }

  /**
   * With dispersion, elements and leap-frog are checked by Fourier modes: a second run of their own
   * kind would lose the same fast waves, and agree. Without dispersion, leap-frog is checked by
   * elements. Any other run is checked by its own method with twice the cells, or in 2D 1.5 times
   * as many along each axis.
   */
  private Refinement finerRun() {
    double ratio = equation.isPlane() ? 1.5 : 2;
    if (settings.method() != Method.FOURIER && equation.isDispersive()) {
      // An automatic mesh resolves the wave, and as many Fourier points do so far better.
      double points = settings.cells().isEmpty() && settings.method() == Method.FEM ? 1 : ratio;
      return new Refinement(
          new KdvDiscretization(problem, equation, settings.usual(Method.FOURIER)),
          axis -> Axis.fourier(axis.side(), Fft.fastLength((int) Math.ceil(points * axis.size()))),
          0,
          false);
    }
    if (settings.method() == Method.LEAPFROG) {
      return new Refinement(
          new KdvDiscretization(problem, equation, settings.usual(Method.FEM)),
          axis ->
              Axis.elements(
                  axis.side(), Math.max(4, axis.cells() / 2), SchemeSettings.USUAL_DEGREE),
          0,
          true);
    }
    int order = settings.method() == Method.FOURIER ? FOURIER_ORDER : (int) expectedRate(false);
    return Refinement.of(this, ratio, order);
  }

  /**
   * A bound on the steps of the run that checks a Fourier run. If both stepped over a fast ripple,
   * both would miss its effect on the wave, and agree.
   */
  private double longestCheckStep(State finerStart) {
    if (settings.method() != Method.FOURIER) {
      return Double.POSITIVE_INFINITY;
    }
    Grid grid = finerStart.grid();
    double horizon = problem.horizon(frame(finerStart));
    return new FastWaves(equation, finerStart, horizon)
        .followingStep(StepLadder.affordableStep(grid, horizon) / 2);
  }

  @Override
  public List<Warning> warnings(Frame frame) {
    return new KdvWarnings(this).of(frame, true);
  }

  @Override
  public List<Warning> warningsAfterChange(Frame frame) {
    return new KdvWarnings(this).of(frame, false);
  }

  @Override
  public Grid gridAfter(Discretization before, State state, List<Touch> touches) {
    return Touch.CALM.isAmong(touches) ? meshControl().initial() : state.grid();
  }

  @Override
  public State carry(Discretization before, State state, List<Touch> touches, Grid grid) {
    return KdvCarrier.carry(problem, equation, state, touches, grid);
  }

  @Override
  public MeshControl meshControlAfter(MeshControl before) {
    return meshControl().continuing((AutoGrid) before);
  }

  @Override
  public List<Warning> advice(double error) {
    return new KdvAdvice(this).of(error);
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
  public double bytesPerNode() {
    return KdvMemory.bytesPerNode(problem, settings);
  }

  /**
   * Whether the steps may damp fast waves that the user wants kept. Euler-IMEX is left out: it
   * damps every wave, and is chosen to show just that.
   */
  boolean dampsFastWaves() {
    return settings.method() == Method.FEM
        && settings.scheme() != Scheme.EULER
        && equation.isDispersive();
  }

  /** Takes apart the step of this size from a frame. Only for finite elements. */
  public StepAnatomy trace(Frame frame, double size) {
    State state = new State(frame.time(), frame.steps(), frame.grid(), frame.fields());
    ImexStepper stepper =
        new ImexStepper(equation, state, settings, NodalSource.of(equation, state));
    stepper.load(frame.fields());
    Tableau tableau = Tableau.of(settings.scheme());
    StepAnatomy.Prediction prediction =
        settings.scheme() == Scheme.EULER
            ? StepAnatomy.Prediction.LOW_ORDER
            : settings.limiting() == Limiting.NONE
                ? StepAnatomy.Prediction.HIGH_ORDER
                : StepAnatomy.Prediction.LIMITED;
    return new StepAnatomy(
        size,
        prediction,
        tableau.explicit(),
        tableau.implicit(),
        stepper.trace(frame.time(), size));
  }

  private Axis axis(Side side, int cells) {
    return switch (settings.method()) {
      case FEM -> Axis.elements(side, cells, settings.degree());
      case FOURIER -> Axis.fourier(side, cells);
      case LEAPFROG -> Axis.elements(side, cells, 1);
    };
  }
}
