package solitonlab.worker.runtime;

import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.worker.jobs.Job;
import solitonlab.worker.jobs.LiveJob;
import solitonlab.worker.jobs.Outbox;
import solitonlab.worker.protocol.Amendment;
import solitonlab.worker.protocol.Failure;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;
import solitonlab.worker.protocol.Protocol;
import solitonlab.worker.protocol.WorkerStatus;

/** The worker's side of the {@link Protocol}, the same in WebAssembly, JavaScript and the JVM. */
public final class JobRunner implements Outbox {
  // Slices start short, so that a slider is followed at once, and grow as the job goes on.
  private static final double SHORTEST_SLICE = 0.012;
  private static final double LONGEST_SLICE = 0.05;

  // Reading the clock costs as much as a small piece of work, so quick pieces are timed in batches.
  private static final double QUICK_BATCH = 0.0005;
  private static final int LARGEST_BATCH = 32;

  // A slice also ends when it has sent this much, so that the page is never flooded.
  private static final int SLICE_PACKETS = 12;
  private static final int SLICE_NUMBERS = 200_000;

  private final Function<PacketReader, Job> kinds;
  private final Consumer<double[]> page;
  private final DoubleSupplier clock;
  private @Nullable Job job;
  private @Nullable InputException lastFailure;
  private boolean ended;
  private double worked;

  private double sliceStart;
  private int packets;
  private int numbers;

  /** The clock is in seconds. */
  public JobRunner(
      Function<PacketReader, Job> kinds, Consumer<double[]> page, DoubleSupplier clock) {
    this.kinds = kinds;
    this.page = page;
    this.clock = clock;
  }

  public void receive(double[] command) {
    sliceStart = clock.getAsDouble();
    packets = 0;
    numbers = 0;
    try {
      PacketReader reader = new PacketReader(command);
      int header = reader.integer();
      if (header == Protocol.START) {
        worked = 0;
        lastFailure = null;
        job = null;
        job = kinds.apply(reader);
        ended = false;
      }
      if (header == Protocol.AMEND && job instanceof LiveJob live) {
        live.amend(Amendment.read(reader));

        ended = false;
        page.accept(new WorkerStatus.Unfinished(live.progress(), worked).write());
      } else if (header == Protocol.AMEND && lastFailure != null) {
        // The page ignores a failure that arrives while an amendment is on its way. This job cannot
        // be amended, so it reports the failure again.
        fail(lastFailure);
      } else {
        page.accept(job == null || ended ? new WorkerStatus.Idle().write() : slice(job));
      }
    } catch (InputException e) {
      fail(e);
    } catch (RuntimeException e) {
      fail(new InputException("", Message.of("job.crashed", String.valueOf(e.getMessage()))));
    }
  }

  @Override
  public void send(PacketWriter packet) {
    packets++;
    numbers += packet.size();
    page.accept(packet.headedBy(Protocol.DATA));
  }

  @Override
  public double seconds() {
    return worked + (clock.getAsDouble() - sliceStart);
  }

  private double[] slice(Job current) {
    boolean brief = current instanceof LiveJob live && live.expectsAmendments();
    double deadline =
        sliceStart + Math.max(SHORTEST_SLICE, brief ? 0 : Math.min(worked / 4, LONGEST_SLICE));
    double now = sliceStart;
    int batch = 1;
    do {
      for (int piece = 0; piece < batch && hasRoom(); piece++) {
        if (!current.advance(this)) {
          end();
          return new WorkerStatus.Finished(seconds()).write();
        }
      }
      double before = now;
      now = clock.getAsDouble();
      batch = now - before < QUICK_BATCH ? Math.min(2 * batch, LARGEST_BATCH) : 1;
    } while (hasRoom() && now < deadline);
    worked = seconds();
    return new WorkerStatus.Unfinished(current.progress(), worked).write();
  }

  /** A live job is kept, since an amendment may wake it. */
  private void end() {
    ended = true;
    job = job instanceof LiveJob ? job : null;
  }

  private boolean hasRoom() {
    return packets < SLICE_PACKETS && numbers < SLICE_NUMBERS;
  }

  private void fail(InputException failure) {
    lastFailure = failure;
    end();
    page.accept(new WorkerStatus.Failed(Failure.of(failure)).write());
  }
}
