package solitonlab.worker.jobs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.DenseOutput;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;
import solitonlab.worker.protocol.CompareNews;
import solitonlab.worker.protocol.CompareRequest;
import solitonlab.worker.protocol.FramesRequest;

/**
 * Repeats the run on screen, and runs its variants to the times of its frames. Whichever run has
 * had the least time goes next, so a slow one holds up no other.
 */
final class CompareJob implements Job {

  /** One run's place in the list of times, and what it has cost. */
  private static final class Runner {
    private final String link;
    private @Nullable DenseOutput run;
    private int next;
    private double earliest = Double.NEGATIVE_INFINITY;
    private double seconds;
    private boolean failed;

    Runner(String link) {
      this.link = link;
    }
  }

  private final List<Runner> variants = new ArrayList<>();
  private final List<Double> times = new ArrayList<>();
  private final Setup setup;
  private final Simulation main;
  private final FrameSchedule schedule;
  private double mainSeconds;
  private boolean mainOver;

  CompareJob(CompareRequest request) {
    setup = Link.setup(request.link());
    main = setup.simulation();
    schedule =
        new FrameSchedule(setup.problem().start(), main.horizon(), FramesRequest.FRAMES_PER_SPAN);
    request.variants().forEach(link -> variants.add(new Runner(link)));
  }

  @Override
  public boolean advance(Outbox outbox) {
    int chosen = -1;
    for (int i = 0; i < variants.size(); i++) {
      Runner variant = variants.get(i);

      if (isReady(variant) && (chosen < 0 || variant.seconds < variants.get(chosen).seconds)) {
        chosen = i;
      }
    }
    // An endless run stays within a span of the slowest.
    boolean mayLead = !mainOver && times.size() - slowest() <= 2 * FramesRequest.FRAMES_PER_SPAN;
    if (mayLead && (chosen < 0 || mainSeconds <= variants.get(chosen).seconds)) {
      advanceMain(outbox);
    } else if (chosen >= 0) {
      advanceVariant(chosen, outbox);
    } else {
      return false;
    }
    return true;
  }

  @Override
  public double progress() {
    double time = slowest() < times.size() ? times.get(slowest()) : main.time();
    return (time - setup.problem().start()) / main.horizon();
  }

  private int slowest() {
    int slowest = times.size();
    for (Runner variant : variants) {
      slowest = variant.failed ? slowest : Math.min(slowest, variant.next);
    }
    return slowest;
  }

  private void advanceMain(Outbox outbox) {
    if (schedule.isDue(main.time()) || main.finished()) {
      schedule.pass(main.frame());
      times.add(main.time());
      mainOver = main.finished();
      outbox.send(new CompareNews(0, main.steps(), mainSeconds, main.time(), null, null).write());
      return;
    }
    double started = outbox.seconds();
    try {
      main.step();
    } catch (InputException blowUp) {
      mainOver = true;
      outbox.send(CompareNews.failed(0, blowUp).write());
    }
    mainSeconds += outbox.seconds() - started;
  }

  private void advanceVariant(int index, Outbox outbox) {
    Runner variant = variants.get(index);
    double time = times.get(variant.next);
    try {
      if (variant.run == null) {
        variant.run = new DenseOutput(Link.setup(variant.link).discretization());
      }
      if (!variant.run.hasReached(time)) {
        double started = outbox.seconds();
        variant.run.stepTowards(time);
        variant.seconds += outbox.seconds() - started;
        return;
      }
      Frame frame = variant.run.frameAt(time);
      outbox.send(
          new CompareNews(index + 1, variant.run.steps(), variant.seconds, time, frame, null)
              .write());
      double most =
          CompareRequest.NUMBERS_PER_SPAN / ((double) frame.fields().length * frame.grid().size());
      variant.earliest = time + (most >= FramesRequest.FRAMES_PER_SPAN ? 0 : main.horizon() / most);
      variant.next++;
    } catch (InputException blowUp) {
      variant.failed = true;
      outbox.send(CompareNews.failed(index + 1, blowUp).write());
    }
  }

  /** Large variants skip times, but never the latest one known, which may be the end. */
  private boolean isReady(Runner variant) {
    while (variant.next < times.size() - 1 && times.get(variant.next) < variant.earliest) {
      variant.next++;
    }
    return !variant.failed && variant.next < times.size() - (mainOver ? 0 : 1);
  }
}
