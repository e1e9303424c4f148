package solitonlab.worker.protocol;

/** What the page asks of a worker. Its packet starts with the name of its kind. */
@FunctionalInterface
public interface JobRequest {
  PacketWriter write();
}
