package solitonlab.scenario.exporting;

/** Big-endian numbers, and runs of bytes. */
final class Bytes {
  private Bytes() {}

  static byte[] of(int value, int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < Math.min(length, 4); i++) {
      bytes[length - 1 - i] = (byte) (value >> (8 * i));
    }
    return bytes;
  }

  /** Unsigned, and as a double because a long is slow in JavaScript. */
  static double number(byte[] bytes, int from, int length) {
    double value = 0;
    for (int i = from; i < from + length; i++) {
      value = 256 * value + (bytes[i] & 0xff);
    }
    return value;
  }

  static byte[] joined(byte[]... parts) {
    int length = 0;
    for (byte[] part : parts) {
      length += part.length;
    }
    byte[] whole = new byte[length];
    int place = 0;
    for (byte[] part : parts) {
      System.arraycopy(part, 0, whole, place, part.length);
      place += part.length;
    }
    return whole;
  }
}
