package solitonlab.scenario.importing;

/**
 * Turns a file's bytes into text. A file that is not Unicode is read as Windows-1252: digits and
 * separators are the same in every legacy code page, so a wrong guess can only garble a label.
 */
final class Decoder {
  /** What Windows-1252 has at 0x80 to 0x9f. Elsewhere it agrees with Unicode. */
  private static final String WINDOWS_BLOCK = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

  private static final int[] LEAST_OF_LENGTH = {0, 0x80, 0x800, 0x10000};
  private static final int SNIFFED_BYTES = 4096;

  private Decoder() {}

  static String text(byte[] bytes) {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
      throw Importer.refusal("import.error.workbook");
    }
    String text = decode(bytes);
    if (text.indexOf(0) >= 0 || text.startsWith("%PDF") || text.startsWith("{\\rtf")) {
      throw Importer.refusal("import.error.binary");
    }
    return text;
  }

  private static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return wide(bytes, 4, bytes[0] == 0);
    }
    if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 0xfe, 0xff)) {
      return wide(bytes, 2, bytes[0] == (byte) 0xfe);
    }
    if (mostlyZero(bytes, 0) != mostlyZero(bytes, 1)) {
      return wide(bytes, 2, mostlyZero(bytes, 0));
    }
    return narrow(bytes);
  }

  /** In UTF-16 every other byte of a table of numbers is zero. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int length = Math.min(bytes.length, SNIFFED_BYTES);
    int zeros = 0;
    for (int i = parity; i < length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return 4 * zeros > length;
  }

  private static String wide(byte[] bytes, int width, boolean bigEndian) {
    if (bytes.length % width != 0) {
      throw Importer.refusal("import.error.cutShort");
    }
    StringBuilder text = new StringBuilder();
    for (int start = 0; start < bytes.length; start += width) {
      int code = 0;
      for (int i = 0; i < width; i++) {
        code = code << 8 | (bytes[start + (bigEndian ? i : width - 1 - i)] & 0xff);
      }
      text.appendCodePoint(Character.isValidCodePoint(code) ? code : '?');
    }
    return text.toString();
  }

  /** Decides letter by letter, since files that were joined together mix the two encodings. */
  private static String narrow(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < bytes.length) {
      int lead = bytes[at] & 0xff;
      int following = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : lead >= 0xc0 ? 1 : 0;
      int code = following == 0 ? -1 : utf8(bytes, at, following);
      if (code >= 0) {
        text.appendCodePoint(code);
        at += following;
      } else {
        text.append(lead >= 0x80 && lead < 0xa0 ? WINDOWS_BLOCK.charAt(lead - 0x80) : (char) lead);
      }
      at++;
    }
    return text.toString();
  }

  /** The code point of a UTF-8 sequence, or -1 if it is not one. */
  private static int utf8(byte[] bytes, int start, int following) {
    int code = bytes[start] & (0x7f >> following);
    for (int i = start + 1; i <= start + following; i++) {
      if (i >= bytes.length || (bytes[i] & 0xc0) != 0x80) {
        return -1;
      }
      code = code << 6 | (bytes[i] & 0x3f);
    }
    return code >= LEAST_OF_LENGTH[following] && Character.isValidCodePoint(code) ? code : -1;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xff) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
