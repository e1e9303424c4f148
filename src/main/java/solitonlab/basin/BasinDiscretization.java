package solitonlab.basin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.live.BasinChange;
import solitonlab.basin.live.FirstWater;
import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.mesh.MeshChoice;
import solitonlab.basin.scheme.BasinState;
import solitonlab.basin.scheme.BasinStepper;
import solitonlab.basin.scheme.WaterScales;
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
import solitonlab.model.RateTheory;
import solitonlab.model.Refinement;
import solitonlab.model.ScriptFields;
import solitonlab.model.State;
import solitonlab.model.StepControl;
import solitonlab.model.StepRule;
import solitonlab.model.Stepper;
import solitonlab.model.Touch;
import solitonlab.model.Warning;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.water.Forcing;
import solitonlab.water.WaterReading;

/** A basin, solved on equal cells. */
public final class BasinDiscretization
    implements Discretization, BlowUpGuard, Diagnosis, Carrier, RateTheory, ScriptFields {
  /** A step covers at most this many radians of the shortest wave, on however coarse a mesh. */
  private static final double LONGEST_PHASE = 0.5;

  /** A running basin keeps its cells until it wants this many times as many, or as few. */
  private static final double REMESHING = 1.4;

  private final Problem problem;
  private final BasinModel model;
  private final BasinSettings settings;
  private @Nullable MeshChoice choice;

  /** For the last two grids: the run's, and that of its check. */
  private final List<BasinFrames> known = new ArrayList<>();

  public BasinDiscretization(Problem problem, BasinSettings settings) {
    this.problem = problem;
    this.settings = settings;
    model = BasinModel.of(problem);
  }

  @Override
  public Problem problem() {
    return problem;
  }

  @Override
  public NamedMethod method() {
    return BasinMethods.of(model.basin().physics());
  }

  @Override
  public MeshControl meshControl() {
    List<Integer> cells = settings.cells();
    return () ->
        cells.isEmpty() ? choice().automaticGrid() : choice().grid(cells.get(0), cells.get(1));
  }

  @Override
  public State start(Grid grid) {
    BasinStepper stepper = newStepper(grid, FirstWater.of(model.basin(), mesh(grid)));
    stepper.begin(problem.start(), cell -> true);
    return new State(problem.start(), 0, grid, stepper.values());
  }

  @Override
  public Frame frame(State state) {
    return frames(state.grid()).of(state);
  }

  @Override
  public BasinStepper stepper(State state) {
    BasinStepper stepper = newStepper(state.grid(), Vectors.copyOf(state.values()));
    stepper.load(state.values());
    return stepper;
  }

  @Override
  public StepControl stepControl(Grid grid, Stepper stepper, double horizon) {
    double forced =
        Math.max(LONGEST_PHASE / model.survey().frequency(), horizon / Forcing.MOST_STEPS);
    StepRule rule = settings.stepRule();
    StepControl wanted =
        StepControl.stable(
            rule, stepper, rule instanceof StepRule.Auto ? Math.min(forced, horizon) : horizon);
    // The cap on the velocities would turn a blow-up into noise that passes for an answer.
    return time -> {
      double step = wanted.next(time);
      double longest = ((BasinStepper) stepper).longestStep();
      if (step > longest * (1 + 1e-9)) {
        throw new InputException(
            rule instanceof StepRule.Fixed ? "dt" : "cfl",
            Message.of(
                "basin.longStep", Numbers.significant(time, 4), Numbers.significant(longest, 3)));
      }
      return step;
    };
  }

  /** Twice the cells along each side take eight times the work. */
  @Override
  public Refinement refinement() {
    return new Refinement(
        this, axis -> axis.refined(2), 0.25, true, start -> Double.POSITIVE_INFINITY, false, true);
  }

  @Override
  public double expectedRate(boolean stepAlone) {
    return 2;
  }

  /** Fitted to the heap, and a test holds it. */
  @Override
  public double bytesPerNode() {
    return model.basin().physics().dispersive() ? 520 : 400;
  }

  @Override
  public Map<String, double[]> scriptFields(State state) {
    BasinStepper stepper = stepper(state);
    stepper.catchUp(state.time());
    return frames(state.grid()).forScripts(stepper.values());
  }

  @Override
  public List<Warning> warnings(Frame frame) {
    BasinWarnings warnings = new BasinWarnings(model.survey());
    if (frame.steps() == 0) {
      warnings.checkWavelengths();
      warnings.checkMesh(
          choice(),
          mesh(choice().grid(frame.grid().x().cells(), frame.grid().rows())),
          !settings.cells().isEmpty());
    }
    Profile exact = problem.fields().get(BasinFields.SURFACE).exact();
    if (exact != null && settings.exactTravels()) {
      warnings.checkExact(exact, frame.time());
    }
    return warnings.found();
  }

  /** Velocities are capped, so a run that has failed shows in water that piles up. */
  @Override
  public BlowUpWatch blowUpWatch(State first) {
    double stirred = first.values()[BasinState.TALLIES][BasinState.STIRRED];
    double speed = WaterScales.of(model.survey(), stirred).topSpeed();
    double deepest =
        Interval.spanning(first.values()[BasinState.DEPTH]).to()
            + 4 * speed * speed / model.basin().physics().gravity();
    return (grid, values) -> {
      for (double depth : values[BasinState.DEPTH]) {
        if (!(depth <= deepest)) {
          return true;
        }
      }
      return false;
    };
  }

  @Override
  public InputException blowUp(State last, double stableStep) {
    return WaterReading.blowUp(settings.stepRule(), settings.cfl(), last.time());
  }

  @Override
  public Grid gridAfter(Discretization before, State state, List<Touch> touches) {
    if (before.equals(this)) {
      return state.grid();
    }
    BasinMesh old = ((BasinDiscretization) before).mesh(state.grid());
    double ratio = (double) choice().automaticCells() / old.x.inside();
    if (settings.cells().isEmpty() && (ratio > REMESHING || ratio * REMESHING * REMESHING < 1)) {
      return choice().automaticGrid();
    }
    boolean sameSides =
        old.x.side().equals(model.basin().sideX()) && old.y.side().equals(model.basin().sideY());
    return sameSides ? state.grid() : choice().grid(old.x.inside(), old.y.inside());
  }

  @Override
  public State carry(Discretization before, State state, List<Touch> touches, Grid grid) {
    BasinDiscretization old = (BasinDiscretization) before;
    BasinChange change =
        new BasinChange(
            old.model.survey(), old.mesh(state.grid()), state, model.survey(), mesh(grid));
    touches.forEach(change::apply);
    BasinStepper stepper = newStepper(grid, change.values());
    stepper.begin(state.time(), change::isNew);
    return new State(state.time(), state.steps(), grid, stepper.values());
  }

  private BasinStepper newStepper(Grid grid, double[][] values) {
    return new BasinStepper(
        model.survey(), mesh(grid), settings.cfl().orElse(BasinStepper.USUAL_CFL), values);
  }

  private BasinMesh mesh(Grid grid) {
    return frames(grid).mesh();
  }

  private BasinFrames frames(Grid grid) {
    for (BasinFrames frames : known) {
      if (frames.mesh().whole().equals(grid)) {
        return frames;
      }
    }
    known.subList(0, Math.max(0, known.size() - 1)).clear();
    known.add(new BasinFrames(model.survey(), new BasinMesh(model.survey(), grid)));
    return known.get(known.size() - 1);
  }

  private MeshChoice choice() {
    if (choice == null) {
      choice = new MeshChoice(model.survey());
    }
    return choice;
  }
}
