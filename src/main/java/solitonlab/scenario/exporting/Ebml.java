package solitonlab.scenario.exporting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where one element lies in a file of EBML (RFC 8794), the syntax of WebM. One of unknown size, as
 * a recorder may leave it, is taken to be empty, so that its children follow it as if siblings.
 */
record Ebml(int id, int start, int content, int end, boolean sized) {
  /** The elements between two places. Throws an IllegalArgumentException if they do not fit. */
  static List<Ebml> between(byte[] file, int from, int to) {
    List<Ebml> elements = new ArrayList<>();
    for (int place = from; place < to; place = elements.get(elements.size() - 1).end) {
      elements.add(at(file, place, to));
    }
    return elements;
  }

  static Ebml at(byte[] file, int start, int limit) {
    int idLength = lengthAt(file, start, limit);
    int sizeAt = start + idLength;
    int sizeLength = lengthAt(file, sizeAt, limit);
    int content = sizeAt + sizeLength;
    int mask = 0xff >> sizeLength;
    double size = file[sizeAt] & mask;
    boolean unknown = size == mask;
    for (int i = sizeAt + 1; i < content; i++) {
      size = 256 * size + (file[i] & 0xff);
      unknown &= file[i] == -1;
    }
    if (idLength > 4 || (!unknown && size > limit - content)) {
      throw new IllegalArgumentException("No element at " + start);
    }
    int id = 0;
    for (int i = start; i < sizeAt; i++) {
      id = id << 8 | (file[i] & 0xff);
    }
    return new Ebml(id, start, content, unknown ? content : content + (int) size, !unknown);
  }

  /** The size always takes eight bytes, so that an element's length is known before its content. */
  static byte[] write(int id, byte[]... parts) {
    byte[] content = Bytes.joined(parts);
    return Bytes.joined(name(id), new byte[] {1}, Bytes.of(content.length, 7), content);
  }

  static byte[] name(int id) {
    return Bytes.of(id, 4 - Integer.numberOfLeadingZeros(id) / 8);
  }

  byte[] copy(byte[] file) {
    return Arrays.copyOfRange(file, start, end);
  }

  /** The leading zeros of a number's first byte say how many more it has. */
  private static int lengthAt(byte[] file, int place, int limit) {
    int length = place < limit ? Integer.numberOfLeadingZeros(file[place] & 0xff) - 23 : 1;
    if (length > 8 || place + length > limit) {
      throw new IllegalArgumentException("No number at " + place);
    }
    return length;
  }
}
