package solitonlab.worker.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import solitonlab.text.EnumWords;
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
    return text(message.id()).texts(message.arguments());
  }

  public PacketWriter texts(List<String> texts) {
    return list(texts, this::text);
  }

  public PacketWriter constant(Enum<?> constant) {
    return text(EnumWords.of(constant));
  }

  public PacketWriter rows(double[][] rows) {
    return list(Arrays.asList(rows), this::numbers);
  }

  /** Link keys with their texts. */
  public PacketWriter keys(Map<String, String> keys) {
    return named(keys, this::text);
  }

  /** The writer must put each value into this packet. */
  public <T> PacketWriter named(Map<String, T> values, Consumer<T> writer) {
    integer(values.size());
    values.forEach(
        (name, value) -> {
          text(name);
          writer.accept(value);
        });
    return this;
  }

  /** The writer must put each item into this packet. */
  public <T> PacketWriter list(List<T> items, Consumer<T> writer) {
    integer(items.size());
    items.forEach(writer);
    return this;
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
