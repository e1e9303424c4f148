package solitonlab.pipe;

import java.util.Arrays;
import java.util.Map;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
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

/** The pipe on cells that widen from left to right. */
record PipeDiscretization(Problem problem, double speed, int cells, StepRule rule)
    implements Discretization {
  static final NamedMethod LINEAR = new NamedMethod("p1", "P1", 1, Map.of(), Map.of(), 1, true);

  @Override
  public NamedMethod method() {
    return LINEAR;
  }

  @Override
  public MeshControl meshControl() {
    Side side = problem.domain().x();
    double[] edges = new double[cells + 1];
    Arrays.setAll(edges, i -> side.from() + side.length() * i / cells * (0.8 + 0.2 * i / cells));
    return () -> new Grid(Axis.graded(side.ends(), edges, 1), null);
  }

  @Override
  public State start(Grid grid) {
    return State.ofFields(problem, grid);
  }

  @Override
  public Frame frame(State state) {
    return state.asFrame();
  }

  @Override
  public double bytesPerNode() {
    return 100;
  }

  @Override
  public Stepper stepper(State state) {
    return new PipeStepper(state, speed);
  }

  @Override
  public StepControl stepControl(Grid grid, Stepper stepper, double horizon) {
    return StepControl.stable(rule, stepper, horizon);
  }

  @Override
  public Refinement refinement() {
    return Refinement.of(this, 2, 2);
  }
}
