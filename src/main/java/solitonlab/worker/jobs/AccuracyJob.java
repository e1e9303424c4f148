package solitonlab.worker.jobs;

import solitonlab.worker.protocol.AccuracyReading;
import solitonlab.worker.protocol.AccuracyRequest;
import solitonlab.worker.protocol.Amendment;

/** Checks the run on screen, and sends an {@link AccuracyReading} for each of its frames. */
final class AccuracyJob implements LiveJob {
  private final AccuracyCheck check;

  AccuracyJob(AccuracyRequest request) {
    check = new AccuracyCheck(request);
  }

  @Override
  public boolean advance(Outbox outbox) {
    return check.advance(reading -> outbox.send(reading.write()));
  }

  @Override
  public void amend(Amendment amendment) {
    amendment.changes().forEach(check::amend);
  }

  /**
   * Always, so that the job soon leaves the processor to the run on screen when that run is
   * touched.
   */
  @Override
  public boolean expectsAmendments() {
    return true;
  }

  @Override
  public double progress() {
    return check.progress();
  }
}
