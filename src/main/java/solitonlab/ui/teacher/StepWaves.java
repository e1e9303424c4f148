package solitonlab.ui.teacher;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.lesson.Course;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.text.Numbers;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.scene.Depiction;
import solitonlab.ui.state.PlaybackKeys;
import solitonlab.worker.protocol.FrameMessage;
import solitonlab.worker.protocol.FrameReader;
import solitonlab.worker.protocol.FramesRequest;
import solitonlab.worker.protocol.PacketReader;

/**
 * Solves the steps whose start would be a poor picture on a worksheet, since a map of still water
 * shows nothing. One that opens paused is solved up to then, and an endless one for a span.
 */
final class StepWaves implements JobListener {
  private final Lane lane;
  private final Course course;
  private final IntConsumer atStep;
  private final Consumer<Map<Integer, Frame>> done;
  private final Map<Integer, Frame> frames = new HashMap<>();
  private FrameReader reader = new FrameReader();
  private int number;

  private StepWaves(
      Lane lane, Course course, IntConsumer atStep, Consumer<Map<Integer, Frame>> done) {
    this.lane = lane;
    this.course = course;
    this.atStep = atStep;
    this.done = done;
  }

  /**
   * The callback "done" gets the frames by the steps' numbers: at once, if there is nothing to
   * solve.
   */
  static void solve(
      Lane lane, Course course, IntConsumer atStep, Consumer<Map<Integer, Frame>> done) {
    new StepWaves(lane, course, atStep, done).next();
  }

  private void next() {
    while (++number <= course.activity().steps().size()) {
      Scenario setup = course.step(number).setup();
      if (ModelViews.of(setup).depiction().has(Depiction.Trait.MAP)
          && Setup.mistakes(setup).isEmpty()
          && starts(setup)) {
        return;
      }
    }
    done.accept(frames);
  }

  private boolean starts(Scenario setup) {
    Problem problem = Setup.of(setup).problem();
    double paused = PlaybackKeys.pausedAt(setup);
    Scenario run = setup;
    if (paused > problem.start()) {
      double end = Math.min(paused, problem.end());
      run = setup.with(Setting.T, Numbers.shortest(problem.start()) + ":" + Numbers.shortest(end));
    } else if (!Double.isNaN(paused) || Double.isFinite(problem.end())) {
      return false;
    }
    reader = new FrameReader();
    atStep.accept(number);
    lane.start(FramesRequest.of(run, 1), this);
    return true;
  }

  @Override
  public void received(PacketReader packet) {
    frames.put(number, FrameMessage.read(packet, reader).frame());
  }

  @Override
  public void restarted() {
    reader = new FrameReader();
  }

  @Override
  public void finished(double seconds) {
    next();
  }

  /** The step then has the picture of its start. */
  @Override
  public void failed(InputException failure) {
    frames.remove(number);
    next();
  }
}
