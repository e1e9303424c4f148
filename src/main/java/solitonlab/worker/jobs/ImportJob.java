package solitonlab.worker.jobs;

import solitonlab.scenario.importing.Ambiguity;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.Importer;
import solitonlab.scenario.importing.Reading;
import solitonlab.worker.protocol.ImportMessage;
import solitonlab.worker.protocol.ImportRequest;

/** Reads a file, as far as its profile or the next question about it. */
final class ImportJob implements Job {
  private final Reading reading;

  ImportJob(ImportRequest request) {
    reading = new Reading(Importer.decode(request.file()), request.answers(), request.purpose());
  }

  @Override
  public boolean advance(Outbox outbox) {
    try {
      ImportedProfile profile = reading.advance();
      if (profile == null) {
        return true;
      }
      outbox.send(ImportMessage.of(profile).write());
    } catch (Ambiguity question) {
      outbox.send(ImportMessage.of(question).write());
    }
    return false;
  }

  @Override
  public double progress() {
    return reading.progress();
  }
}
