package solitonlab.worker.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Joins the answers to one command into one message: the page pays far more for a message than for
 * its size. The answers to a job's first command go one by one, to be on screen sooner.
 */
public final class MessageBatch {
  private final List<double[]> packets = new ArrayList<>();
  private final Consumer<double[]> page;
  private boolean urgent;

  public MessageBatch(Consumer<double[]> page) {
    this.page = page;
  }

  /** Passes on each packet of a message. */
  public static void open(double[] message, Consumer<PacketReader> packets) {
    PacketReader reader = new PacketReader(message);
    for (int left = reader.integer(); left > 0; left--) {
      packets.accept(reader.nested());
    }
  }

  /** Gives a command to an engine that answers through {@link #add}. */
  public void collect(Consumer<double[]> engine, double[] command) {
    urgent = command[0] == Protocol.START;
    if (urgent) {
      send();
    }
    engine.accept(command);
    send();
  }

  public void add(double[] packet) {
    packets.add(packet);
    if (urgent) {
      send();
    }
  }

  private void send() {
    if (!packets.isEmpty()) {
      PacketWriter message = new PacketWriter().integer(packets.size());
      for (double[] packet : packets) {
        message.numbers(packet);
      }
      packets.clear();
      page.accept(message.toArray());
    }
  }
}
