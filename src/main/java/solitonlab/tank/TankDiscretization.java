package solitonlab.tank;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Profile;
import solitonlab.model.BlowUpGuard;
import solitonlab.model.BlowUpWatch;
import solitonlab.model.Carrier;
import solitonlab.model.Diagnosis;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.MeshControl;
import solitonlab.model.NamedMethod;
import solitonlab.model.Problem;
import solitonlab.model.Refinement;
import solitonlab.model.State;
import solitonlab.model.StepControl;
import solitonlab.model.StepRule;
import solitonlab.model.Stepper;
import solitonlab.model.Touch;
import solitonlab.model.Warning;
import solitonlab.model.read.ResolutionReader;
import solitonlab.tank.hand.HandPaddle;
import solitonlab.tank.live.TankChange;
import solitonlab.tank.mesh.TankMesh;
import solitonlab.tank.scheme.TankState;
import solitonlab.tank.scheme.TankStepper;
import solitonlab.tank.scheme.WaterMeter;
import solitonlab.tank.setup.Survey;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.water.Forcing;
import solitonlab.water.WaterReading;

/** A tank, solved by spectral elements on a mesh that follows its bed. */
public final class TankDiscretization implements Discretization, BlowUpGuard, Diagnosis, Carrier {
  /**
   * Enough steps for a smooth animation. A mesh that the link gives gets more, so that the error in
   * time does not hide that of the mesh.
   */
  private static final int FEWEST_STEPS = 120;

  private static final int FEWEST_STEPS_ON_GIVEN_MESH = 300;

  /**
   * While a paddle, the bed or a pressure moves, a step covers at most this many radians of the
   * motion.
   */
  private static final double FORCING_PHASE = 0.25;

  /**
   * The share of the error left by twice the cells: between a bore's 1/2 and a smooth wave's 1/16.
   */
  private static final double KEPT_ERROR = 0.25;

  /** The fewest nodes in a tank that a hand has been in: they resolve a finger. */
  private static final int HANDLED_NODES = 384;

  /**
   * What the link says beyond the tank's formulas.
   *
   * @param exactTravels the exact solution is a solitary wave, which knows of no end
   * @param sentOneWay vel0 sends all of the surface one way
   */
  public record Hints(boolean exactTravels, boolean sentOneWay) {}

  private final Problem problem;
  private final TankModel model;
  private final TankSettings settings;
  private final Hints hints;
  private @Nullable TankMesh mesh;

  /** The last state's grid, and its part that lies in the tank. */
  private @Nullable Grid whole;

  private @Nullable Grid visible;

  public TankDiscretization(Problem problem, TankModel model, TankSettings settings, Hints hints) {
    this.problem = problem;
    this.model = model;
    this.settings = settings;
    this.hints = hints;
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public NamedMethod method() {
    return TankMethods.of(model.tank().physics(), settings.degree());
  }

  @Override
  public MeshControl meshControl() {
    return () -> {
      Axis axis = mesh().axis(settings.cells() > 0 ? settings.cells() : mesh().automaticCells());
      if (axis.cells() * axis.degree() > ResolutionReader.MAX_LINE_NODES) {
        throw new InputException(
            "cells", Message.of("tank.zoneNodes", "" + axis.cells() * axis.degree()));
      }
      return new Grid(axis, null);
    };
  }

  @Override
  public State start(Grid grid) {
    return new State(problem.start(), 0, grid, newStepper(grid, 0).values());
  }

  @Override
  public Stepper stepper(State state) {
    Stepper stepper = newStepper(state.grid(), stirred(state));
    stepper.load(state.values());
    return stepper;
  }

  @Override
  public StepControl stepControl(Grid grid, Stepper stepper, double horizon) {
    Survey survey = model.survey();
    double forced =
        FORCING_PHASE
            / Math.max(
                survey.highestPaddleFrequency(),
                Math.max(survey.quake().frequency(), survey.pressing().frequency()));

    int fewest = settings.cells() > 0 ? FEWEST_STEPS_ON_GIVEN_MESH : FEWEST_STEPS;
    double longest = Math.max(Math.min(horizon / fewest, forced), horizon / Forcing.MOST_STEPS);
    boolean automatic = settings.stepRule() instanceof StepRule.Auto;
    TankStepper own = (TankStepper) stepper;
    return time ->
        StepControl.stable(
                settings.stepRule(),
                stepper,
                Math.min(own.handStep(time), automatic ? longest : horizon))
            .next(time);
  }

  @Override
  public Refinement refinement() {
    double pace = model.survey().pressing().frequency();
    double longest = Math.max(FORCING_PHASE / pace, model.survey().span() / Forcing.MOST_STEPS) / 2;
    return new Refinement(
        this, axis -> axis.refined(2), KEPT_ERROR, true, start -> longest, false, false);
  }

  /** Fitted to the heap, and a test holds it. */
  @Override
  public double bytesPerNode() {
    return model.tank().physics().dispersive() ? 680 : 460;
  }

  @Override
  public Frame frame(State state) {
    if (visible == null || !state.grid().equals(whole)) {
      whole = state.grid();
      visible = new Grid(TankMesh.visiblePart(whole.x(), model.tank().side()), null);
    }
    Axis axis = state.grid().x();
    int first = axis.degree() * Arrays.binarySearch(axis.edges(), model.tank().side().from());
    WaterMeter meter = model.meter(visible.x());
    double dry = WaterMeter.dryDepth(model.survey());
    double[][] values = state.values();
    double[][] fields = new double[TankFields.ALL.size()][visible.size()];
    fields[TankFields.BED] = meter.bed(state.time());
    for (int i = 0; i < visible.size(); i++) {
      double depth = values[TankState.DEPTH][first + i];
      double bed = fields[TankFields.BED][i];
      fields[TankFields.SURFACE][i] =
          depth > dry ? depth + bed : Math.min(model.tank().level(), depth + bed);
      fields[TankFields.VELOCITY][i] =
          meter.velocity(depth, values[TankState.DISCHARGE][first + i]);
      fields[TankFields.DEPTH][i] = depth;
      fields[TankFields.FOAM][i] = values[TankState.FOAM][first + i];
    }
    double[] tallies = values[TankState.TALLIES].clone();
    tallies[TankState.PADDLE_HEIGHT] =
        model.survey().paddleSignal(values[TankState.PADDLE]).at(state.time());
    tallies[TankState.PADDLE_STROKE] =
        new HandPaddle(values[TankState.HAND_PADDLE]).distance(state.time());
    return new Frame(state.time(), state.steps(), visible, fields, tallies);
  }

  @Override
  public List<Warning> warnings(Frame frame) {
    TankWarnings warnings = new TankWarnings(model.survey());
    if (frame.steps() == 0) {
      warnings.checkWavelengths(mesh().hasRoughWater());
      warnings.checkSeam();
      warnings.checkCliffs();
      warnings.checkPaddle();
      warnings.checkLeaps();
      if (hints.sentOneWay()) {
        warnings.checkRaisedLevel();
      }
      warnings.checkMesh(mesh(), frame.grid().x().cells(), settings.cells() > 0);
    }
    Profile exact = problem.fields().get(TankFields.SURFACE).exact();
    if (exact != null && hints.exactTravels()) {
      warnings.checkExact(exact, frame.time());
    }
    return warnings.found();
  }

  @Override
  public BlowUpWatch blowUpWatch(State first) {
    return TankStepper.watch(survey(stirred(first)));
  }

  @Override
  public InputException blowUp(State last, double stableStep) {
    return WaterReading.blowUp(settings.stepRule(), settings.cfl(), last.time());
  }

  /**
   * The waves that are under way may need more cells than the set-up does, so up to twice as many
   * are kept.
   */
  @Override
  public Grid gridAfter(Discretization before, State state, List<Touch> touches) {
    TankChange change = change(before, state, touches);
    double stirred = change.stirred();
    boolean wasHandled = state.values()[TankState.TALLIES][TankState.HANDLED] > 0;
    if (before.equals(this)
        && !change.calms()
        && stirred == stirred(state)
        && change.isHandled() == wasHandled) {
      return state.grid();
    }
    Survey survey = survey(stirred);
    TankMesh fitted =
        survey.equals(model.survey()) ? mesh() : new TankMesh(survey, settings.degree());
    int cells = settings.cells();
    if (cells == 0) {
      // Under a hand the run must keep its pace, whatever the waves would like.
      int wanted =
          change.isHandled()
              ? Math.max(mesh().automaticCells(), HANDLED_NODES / settings.degree())
              : fitted.automaticCells();
      int had =
          change.calms() ? 0 : TankMesh.visiblePart(state.grid().x(), model.tank().side()).cells();
      cells = Math.max(wanted, Math.min(had, 2 * wanted));
    }
    return new Grid(fitted.axis(cells), null);
  }

  @Override
  public State carry(Discretization before, State state, List<Touch> touches, Grid grid) {
    double[][] values = change(before, state, touches).values(grid.x());
    TankStepper stepper = newStepper(grid, values[TankState.TALLIES][TankState.STIRRED]);
    stepper.load(values);
    stepper.stopAtWalls(state.time());
    return new State(state.time(), state.steps(), grid, stepper.values());
  }

  private TankChange change(Discretization before, State state, List<Touch> touches) {
    return new TankChange(
        ((TankDiscretization) before).model.survey(), model.survey(), state, touches);
  }

  private static double stirred(State state) {
    return state.values()[TankState.TALLIES][TankState.STIRRED];
  }

  /** The survey, scaled up if changes have left waves much higher than the set-up's own. */
  private Survey survey(double stirred) {
    Survey posed = model.survey();
    return stirred > TankChange.GROWTH * posed.amplitude() ? posed.stirredTo(stirred) : posed;
  }

  private TankStepper newStepper(Grid grid, double stirred) {
    return new TankStepper(survey(stirred), grid.x(), settings.cfl());
  }

  private TankMesh mesh() {
    if (mesh == null) {
      mesh = new TankMesh(model.survey(), settings.degree());
    }
    return mesh;
  }
}
