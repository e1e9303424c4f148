package solitonlab.worker.jobs;

import java.util.function.Supplier;
import solitonlab.worker.protocol.PacketWriter;

/** Work that is brief enough to be done in one piece. */
record OneAnswerJob(Supplier<PacketWriter> answer) implements Job {
  @Override
  public boolean advance(Outbox outbox) {
    outbox.send(answer.get());
    return false;
  }

  @Override
  public double progress() {
    return 0;
  }
}
