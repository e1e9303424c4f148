package solitonlab.worker.protocol;

import java.util.Arrays;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** Builds a message between the page and a worker. A message is nothing but doubles. */
public final class PacketWriter {
  private double[] values = new double[16];
  private int size;

  public PacketWriter number(double value) {
    reserve(1);
    values[size++] = value;
    return this;
  }

  public PacketWriter integer(int value) {
    return number(value);
  }

  public PacketWriter flag(boolean value) {
    return number(value ? 1 : 0);
  }

  public PacketWriter numbers(double[] array) {
    integer(array.length);
    reserve(array.length);
    System.arraycopy(array, 0, values, size, array.length);
    size += array.length;
    return this;
  }

  public PacketWriter text(String text) {
    integer(text.length());
    for (int i = 0; i < text.length(); i++) {
      integer(text.charAt(i));
    }
    return this;
  }

  public PacketWriter message(Message message) {
    text(message.id()).integer(message.arguments().size());
    for (String argument : message.arguments()) {
      text(argument);
    }
    return this;
  }

  public PacketWriter failure(InputException failure) {
    return text(failure.key()).message(failure.reason());
  }

  public int size() {
    return size;
  }

  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** The packet, behind one number that says what it is. */
  public double[] headedBy(int header) {
    double[] packet = new double[size + 1];
    packet[0] = header;
    System.arraycopy(values, 0, packet, 1, size);
    return packet;
  }

  private void reserve(int count) {
    if (size + count > values.length) {
      values = Arrays.copyOf(values, Math.max(size + count, 2 * values.length));
    }
  }
}
