package solitonlab.ui.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.worker.protocol.Amendment;
import solitonlab.worker.protocol.JobRequest;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;
import solitonlab.worker.protocol.Protocol;
import solitonlab.worker.protocol.WorkerStatus;

/**
 * One worker, which does one job at a time. It is started at first use and replaced if it dies.
 * Some browsers load the module and then trap in it, so the job of a WebAssembly worker that dies
 * starts again in JavaScript.
 */
public final class Lane {
  /** The id of the message with which a job fails if its JavaScript worker dies. */
  public static final String DIED = "job.died";

  /** Commands are sent ahead, so that the worker never waits for a page that is busy drawing. */
  private static final int COMMANDS_AHEAD = 3;

  /** A worker that needs longer than this to let go of a cancelled job is replaced. */
  private static final int PATIENCE_MILLISECONDS = 300;

  private final WorkerHost host;
  private final BooleanSupplier resting;
  private WorkerHost.@Nullable Port port;
  private boolean ready;
  private boolean wasm;
  private int unanswered;
  private int cancellations;

  /** Whether the unanswered commands belong to a cancelled job. */
  private boolean draining;

  private @Nullable JobRequest job;
  private @Nullable JobRequest unsent;
  private @Nullable JobListener listener;

  /** The listener of a job that has ended well, and that an amendment would wake. */
  private @Nullable JobListener dormant;

  private final List<Amendment> amendments = new ArrayList<>();

  /**
   * The answers due until the worker has the latest amendment. A job's end among them is ignored.
   */
  private int answersUntilAmended;

  /** The earliest change that the worker has yet to hear of. */
  private double amendedFrom;

  public Lane(WorkerHost host, BooleanSupplier resting) {
    this.host = host;
    this.resting = resting;
  }

  /** Begins a job in place of the earlier one. */
  public void start(JobRequest request, JobListener jobListener) {
    cancel();
    job = request;
    unsent = request;
    listener = jobListener;
    resume();
  }

  /**
   * Tells the job of a change, and wakes it if it has ended. If it has to start again, its request
   * is written anew, and so must by then hold the change.
   */
  public void amend(Amendment amendment) {
    if (listener == null && dormant != null) {
      listener = dormant;
      dormant = null;
    }
    if (listener != null) {
      amendedFrom = isAmending() ? amendedFrom : Double.POSITIVE_INFINITY;
      amendment.changes().forEach(change -> amendedFrom = Math.min(amendedFrom, change.time()));
      amendments.add(amendment);
      resume();
    }
  }

  /** Whether what is being received about this time was worked out before a change to it. */
  public boolean isOutdated(double time) {
    return isAmending() && time >= amendedFrom;
  }

  /** Drops the job; nothing more is heard of it. */
  public void cancel() {
    listener = null;
    dormant = null;
    amendments.clear();
    answersUntilAmended = 0;
    unsent = null;
    if (unanswered > 0 && !draining) {
      draining = true;
      int cancellation = ++cancellations;
      host.after(PATIENCE_MILLISECONDS, () -> replaceIfStuck(cancellation));
    }
  }

  public boolean isBusy() {
    return listener != null;
  }

  /** Whether the worker owes an answer. */
  public boolean isWaiting() {
    return unanswered > 0;
  }

  /** Whether the worker runs WebAssembly; known once a job has answered. */
  public boolean isWasm() {
    return wasm;
  }

  /** Goes on with a job that was paused. */
  public void resume() {
    JobListener current = listener;
    if (current == null || draining || resting.getAsBoolean()) {
      return;
    }
    if (port == null && unsent == null) {
      // Its worker was lost while it lay dormant.
      unsent = job;
      current.restarted();
    }
    if (port == null) {
      port = host.open(this::receive, this::replaceWorker);
    }
    for (int i = 0; unsent == null && i < amendments.size(); i++) {
      answersUntilAmended = ++unanswered;
      port.post(amendments.get(i).write().headedBy(Protocol.AMEND));
    }
    amendments.clear();
    while (unanswered < COMMANDS_AHEAD && (unsent != null || current.wantsMore())) {
      unanswered++;
      port.post(
          unsent == null
              ? new PacketWriter().headedBy(Protocol.CONTINUE)
              : unsent.write().headedBy(Protocol.START));
      unsent = null;
    }
  }

  /** Takes the worker for dead. */
  public void replaceWorker() {
    JobListener current = draining ? null : listener;
    boolean fallsBack = port != null && port.isWasm();
    discardWorker();
    if (fallsBack) {
      host.giveUpWasm();
    }
    if (current == null) {
      resume();
    } else if (fallsBack) {
      unsent = job;
      current.restarted();
      resume();
    } else {
      cancel();
      current.failed(new InputException("", Message.of(DIED)));
    }
  }

  private void receive(PacketReader reader) {
    int header = reader.integer();
    JobListener current = draining ? null : listener;
    if (header == Protocol.DATA) {
      if (current != null) {
        current.received(reader);
      }
      return;
    }
    WorkerStatus status = WorkerStatus.read(header, reader);
    if (status instanceof WorkerStatus.Ready loaded) {
      ready = true;
      wasm = loaded.isWasm();
    } else {
      unanswered--;
      draining &= unanswered > 0;
      answersUntilAmended = Math.max(0, answersUntilAmended - 1);
      if (current != null && (!isAmending() || status instanceof WorkerStatus.Unfinished)) {
        endSlice(status, current);
      }
    }
    resume();
  }

  private boolean isAmending() {
    return answersUntilAmended > 0 || !amendments.isEmpty();
  }

  private void endSlice(WorkerStatus status, JobListener current) {
    if (status instanceof WorkerStatus.Unfinished unfinished) {
      current.progress(unfinished.fraction(), unfinished.seconds());
    } else if (status instanceof WorkerStatus.Finished finished) {
      cancel();
      dormant = current;
      current.finished(finished.seconds());
    } else if (status instanceof WorkerStatus.Failed failed) {
      cancel();
      current.failed(failed.failure().exception());
    }
  }

  private void replaceIfStuck(int cancellation) {
    if (!draining || cancellation != cancellations) {
      return;
    }
    if (ready) {
      discardWorker();
      resume();
    } else {
      // It is still loading, as its replacement would be.
      host.after(PATIENCE_MILLISECONDS, () -> replaceIfStuck(cancellation));
    }
  }

  private void discardWorker() {
    if (port != null) {
      port.terminate();
    }
    port = null;
    ready = false;
    draining = false;
    unanswered = 0;
    answersUntilAmended = 0;
  }
}
