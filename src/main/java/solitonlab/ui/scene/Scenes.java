package solitonlab.ui.scene;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Domain;
import solitonlab.grid.Grid;
import solitonlab.grid.WaveSize;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.text.InputException;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Playback;

/** Makes the scene of the moment from the page's state. */
public final class Scenes {
  /** Along each side, by the number of sides. */
  private static final int[] PREVIEW_CELLS = {1000, 96};

  private final Lab lab;
  private final RunMeasures measures;
  private final TimeWindow window = new TimeWindow();
  private final Function<Scenario, Depiction> depictions;
  private Scenario source;
  private ViewSettings view;
  private @Nullable Problem problem;
  private @Nullable Frame frame;
  private boolean frameIsStale;

  public Scenes(Lab lab, Function<Scenario, Depiction> depictions) {
    this.lab = lab;
    this.depictions = depictions;
    source = lab.scenario();
    measures = new RunMeasures(lab::history);
    view = new ViewSettings(lab.scenario());
    lab.onScenario(() -> view = new ViewSettings(lab.scenario()));
    lab.onRun(() -> frameIsStale = true);
  }

  public ViewSettings view() {
    return view;
  }

  /** The scenario that the latest scene was made from. */
  public Scenario source() {
    return source;
  }

  /** While the scenario has a mistake, this is the last wave that had none; null if none had. */
  public @Nullable Scene current(TimeBudget budget) {
    Problem fresh = lab.problem();
    Frame next =
        lab.playback().isMoving()
            ? FrameBlend.at(lab.history(), lab.playback().time(), depictions.apply(lab.scenario()))
            : lab.frame();
    if (fresh != null && next == null && frameIsStale) {
      next = preview(fresh);
    }
    frameIsStale = false;
    if (fresh != null && next != null) {
      source = lab.scenario();
      problem = Objects.requireNonNull(lab.problemOf(next));
      frame = next;
    }
    if (problem == null || frame == null) {
      return null;
    }
    measures.update(problem, depictions.apply(source), frame);
    Playback playback = lab.playback();
    return new Scene(
        problem,
        frame,
        measures,
        window.around(frame.time(), problem, lab.history()),
        playback.reached(),
        view,
        lab.wording().texts(),
        playback.isPlaying() ? Scene.Mode.PLAYING : Scene.Mode.PAUSED,
        budget);
  }

  /**
   * The initial condition, to show until the solver's first frame arrives; null if it is faulty.
   */
  public static @Nullable Frame preview(Problem problem) {
    Domain domain = problem.domain();
    Grid grid = Grid.sampling(domain, PREVIEW_CELLS[domain.sides().size() - 1]);
    try {
      double[][] fields = problem.initialValues(grid);
      return Double.isFinite(WaveSize.of(fields))
          ? new Frame(problem.start(), 0, grid, fields)
          : null;
    } catch (InputException noSuchSoliton) {
      // The solver will meet the same mistake, and report it.
      return null;
    }
  }
}
