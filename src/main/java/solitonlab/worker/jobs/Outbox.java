package solitonlab.worker.jobs;

import solitonlab.worker.protocol.PacketWriter;

/** A job's way to the page. */
public interface Outbox {
  void send(PacketWriter packet);

  /** The time spent on this job so far, pauses left out. */
  double seconds();
}
