package solitonlab.worker.jobs;

/** Work for a worker, in pieces small enough that it can be paused or dropped between them. */
public interface Job {
  /** Does one piece, such as a time step. Returns false when nothing is left. */
  boolean advance(Outbox outbox);

  /** The fraction that is done. */
  double progress();
}
