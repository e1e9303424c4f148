package solitonlab.worker.jobs;

import solitonlab.scenario.link.Link;
import solitonlab.worker.protocol.AccuracyRequest;

/** Checks the run on screen, and sends an {@link AccuracyReading} for each of its frames. */
final class AccuracyJob implements Job {
  private final AccuracyCheck check;

  AccuracyJob(AccuracyRequest request) {
    check = new AccuracyCheck(Link.setup(request.link()), request.estimates());
  }

  @Override
  public boolean advance(Outbox outbox) {
    return check.advance(reading -> outbox.send(reading.write()));
  }

  @Override
  public double progress() {
    return check.progress();
  }
}
