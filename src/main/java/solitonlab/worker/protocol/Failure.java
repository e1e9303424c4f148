package solitonlab.worker.protocol;

import solitonlab.text.InputException;
import solitonlab.text.Message;

/** Why a job or a run could not go on: an {@link InputException} on its way to the page. */
public record Failure(String key, Message reason) {
  public static Failure of(InputException exception) {
    return new Failure(exception.key(), exception.reason());
  }

  static Failure read(PacketReader packet) {
    return new Failure(packet.text(), packet.message());
  }

  public InputException exception() {
    return new InputException(key, reason);
  }

  PacketWriter write(PacketWriter packet) {
    return packet.text(key).message(reason);
  }
}
