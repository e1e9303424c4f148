package solitonlab.ui.scene;

import org.jspecify.annotations.Nullable;
import solitonlab.grid.Domain;
import solitonlab.grid.Grid;
import solitonlab.grid.WaveSize;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.text.InputException;
import solitonlab.ui.plot.TimeBudget;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Playback;

/** Makes the scene of the moment from the page's state. */
public final class Scenes {
  private static final int PREVIEW_CELLS = 1000;
  private static final int PREVIEW_CELLS_2D = 96;

  private final Lab lab;
  private final RunMeasures measures;
  private final TimeWindow window = new TimeWindow();
  private ViewSettings view;
  private @Nullable Problem problem;
  private @Nullable Frame frame;
  private boolean frameIsStale;

  public Scenes(Lab lab) {
    this.lab = lab;
    measures = new RunMeasures(lab::history);
    view = new ViewSettings(lab.scenario());
    lab.onScenario(() -> view = new ViewSettings(lab.scenario()));
    lab.onRun(() -> frameIsStale = true);
  }

  public ViewSettings view() {
    return view;
  }

  /** While the scenario has a mistake, this is the last wave that had none; null if none had. */
  public @Nullable Scene current(TimeBudget budget) {
    Problem fresh = lab.problem();
    Frame next = lab.smoothFrame();
    if (fresh != null && next == null && frameIsStale) {
      next = preview(fresh);
    }
    frameIsStale = false;
    if (fresh != null && next != null) {
      problem = fresh;
      frame = next;
    }
    if (problem == null || frame == null) {
      return null;
    }
    measures.update(problem, frame);
    Playback playback = lab.playback();
    return new Scene(
        problem,
        frame,
        measures,
        window.around(frame.time(), problem, lab.history()),
        playback.reached(),
        view,
        lab.texts(),
        playback.isPlaying() ? Scene.Mode.PLAYING : Scene.Mode.PAUSED,
        budget);
  }

  /**
   * The initial condition, to show until the solver's first frame arrives; null if it is faulty.
   */
  public static @Nullable Frame preview(Problem problem) {
    Domain domain = problem.domain();
    Grid grid = Grid.sampling(domain, domain.isPlane() ? PREVIEW_CELLS_2D : PREVIEW_CELLS);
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
