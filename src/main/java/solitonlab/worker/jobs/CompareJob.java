package solitonlab.worker.jobs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Frame;
import solitonlab.solver.Change;
import solitonlab.solver.DenseOutput;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;
import solitonlab.worker.protocol.Amendment;
import solitonlab.worker.protocol.CompareProgress;
import solitonlab.worker.protocol.CompareRequest;
import solitonlab.worker.protocol.FramesRequest;
import solitonlab.worker.protocol.RunPlan;

/**
 * Repeats the run on screen, and runs its variants to the times of its frames. Whichever run has
 * had the least processor time goes next, so a slow one holds up no other.
 */
final class CompareJob implements LiveJob {

  /** One run's place in the list of times, and what it has cost. */
  private static final class Runner {
    private final RunPlan plan;

    /** The changes that came before the run had begun. */
    private final List<Change> amendments = new ArrayList<>();

    private @Nullable DenseOutput run;
    private @Nullable Frame sent;
    private int next;

    /** The time before which no further frame is sent, to bound the memory of a large variant. */
    private double earliest = Double.NEGATIVE_INFINITY;

    private double seconds;
    private boolean failed;

    Runner(RunPlan plan) {
      this.plan = plan;
    }
  }

  private final List<Runner> variants = new ArrayList<>();
  private final List<Double> times = new ArrayList<>();

  private final Simulation main;
  private FrameSchedule schedule;
  private double mainSeconds;
  private boolean mainOver;

  CompareJob(CompareRequest request) {
    main = request.plan().simulation();
    main.remember();
    schedule = newSchedule();
    request.variants().forEach(plan -> variants.add(new Runner(plan)));
  }

  @Override
  public void amend(Amendment amendment) {
    double time = amendment.changes().get(0).time();
    if (main.amend(amendment.changes().get(0).change())) {
      schedule = newSchedule();
      mainOver = false;
    }
    while (!times.isEmpty() && times.get(times.size() - 1) > time) {
      times.remove(times.size() - 1);
    }
    for (int i = 0; i < variants.size(); i++) {
      Runner variant = variants.get(i);
      Change change = amendment.changes().get(i + 1).change();
      if (variant.run == null) {
        variant.amendments.add(change);
      } else if (!variant.failed) {
        variant.run.amend(change);
      }
      variant.next = Math.min(variant.next, times.size());
      if (variant.next > 0 && times.get(variant.next - 1) == time) {
        variant.next--;
      }
      variant.earliest = Math.min(variant.earliest, time);
    }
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
    // Keep the main run, which may be endless, within about a span of the slowest variant.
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
    return (time - main.problem().start()) / main.horizon();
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
      main.remember();
      noteTime();
      mainOver = main.finished();
      outbox.send(
          new CompareProgress(0, main.steps(), mainSeconds, main.time(), null, null).write());
      return;
    }
    double started = outbox.seconds();
    try {
      main.step();
    } catch (InputException blowUp) {
      mainOver = true;
      outbox.send(CompareProgress.failed(0, blowUp).write());
    }
    mainSeconds += outbox.seconds() - started;
  }

  /** Times that all the runs have passed are dropped, so that an endless list stays short. */
  private void noteTime() {
    if (times.isEmpty() || main.time() > times.get(times.size() - 1)) {
      times.add(main.time());
    }
    if (slowest() > FramesRequest.FRAMES_PER_SPAN) {
      times.remove(0);
      variants.forEach(variant -> variant.next = Math.max(0, variant.next - 1));
    }
  }

  private FrameSchedule newSchedule() {
    return new FrameSchedule(main.problem().start(), main.horizon(), FramesRequest.FRAMES_PER_SPAN);
  }

  private void advanceVariant(int index, Outbox outbox) {
    Runner variant = variants.get(index);
    double time = times.get(variant.next);
    try {
      if (variant.run == null) {
        variant.run = new DenseOutput(variant.plan.simulation());
        variant.amendments.forEach(variant.run::amend);
        variant.amendments.clear();
      }
      if (!variant.run.hasReached(time)) {
        double started = outbox.seconds();
        variant.run.stepTowards(time);
        variant.seconds += outbox.seconds() - started;
        return;
      }
      Frame frame = variant.run.frameAt(time);
      outbox.send(
          new CompareProgress(index + 1, variant.run.steps(), variant.seconds, time, frame, null)
              .writeAfter(variant.sent));
      variant.sent = frame;
      double most =
          CompareRequest.NUMBERS_PER_SPAN / ((double) frame.movingFields() * frame.grid().size());
      variant.earliest = time + (most >= FramesRequest.FRAMES_PER_SPAN ? 0 : main.horizon() / most);
      variant.next++;
    } catch (InputException blowUp) {
      variant.failed = true;
      outbox.send(CompareProgress.failed(index + 1, blowUp).write());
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
