package solitonlab.worker.protocol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import solitonlab.text.EnumWords;
import solitonlab.text.Message;

/** Reads what a {@link PacketWriter} wrote, in the same order. */
public final class PacketReader {
  private final double[] values;
  private int position;

  public PacketReader(double[] values) {
    this.values = values;
  }

  public double number() {
    return values[position++];
  }

  public int integer() {
    return (int) number();
  }

  public boolean flag() {
    return number() != 0;
  }

  public double[] numbers() {
    double[] array = new double[integer()];
    System.arraycopy(values, position, array, 0, array.length);
    position += array.length;
    return array;
  }

  /** A reader for what {@link #numbers} would return, without the copy. */
  PacketReader nested() {
    int length = integer();
    PacketReader inner = new PacketReader(values);
    inner.position = position;
    position += length;
    return inner;
  }

  public String text() {
    char[] letters = new char[integer()];
    for (int i = 0; i < letters.length; i++) {
      letters[i] = (char) integer();
    }
    return new String(letters);
  }

  public Message message() {
    return new Message(text(), texts());
  }

  public List<String> texts() {
    return list(PacketReader::text);
  }

  public <E extends Enum<E>> E constant(E[] constants) {
    return EnumWords.constant(constants, text());
  }

  public double[][] rows() {
    return list(PacketReader::numbers).toArray(new double[0][]);
  }

  public Map<String, String> keys() {
    return named(PacketReader::text);
  }

  public <T> Map<String, T> named(Function<PacketReader, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    for (int left = integer(); left > 0; left--) {
      values.put(text(), reader.apply(this));
    }
    return values;
  }

  public <T> List<T> list(Function<PacketReader, T> reader) {
    List<T> items = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      items.add(reader.apply(this));
    }
    return items;
  }
}
