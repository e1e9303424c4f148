package solitonlab.text;

/**
 * Percent-encoding. What it leaves bare is legal in a URL, means nothing to Markdown, and does not
 * end a link in a chat. Decoding accepts whatever a person or a browser is likely to write.
 */
public final class Escapes {
  /** Stands for bytes that are no character. */
  public static final char DAMAGED = 0xfffd;

  private static final String BARE = "+-./:,;";
  private static final String HEX = "0123456789ABCDEF";

  private Escapes() {}

  public static String encode(String text) {
    StringBuilder encoded = new StringBuilder();
    int partner = -1;
    int index = 0;
    while (index < text.length()) {
      int point = text.codePointAt(index);
      // Programs that find links in text follow one level of brackets, and only if it closes.
      boolean opens = point == '(' && text.charAt(nextBracket(text, index)) == ')';
      if (opens) {
        partner = nextBracket(text, index);
      }
      if (opens || index == partner || isBare(text, index)) {
        encoded.append((char) point);
      } else {
        appendBytes(encoded, point);
      }
      index += point > 0xffff ? 2 : 1;
    }
    return encoded.toString();
  }

  /** The index of the first bracket after this one, or this one's if there is none. */
  private static int nextBracket(String text, int index) {
    for (int i = index + 1; i < text.length(); i++) {
      if (text.charAt(i) == '(' || text.charAt(i) == ')') {
        return i;
      }
    }
    return index;
  }

  private static boolean isBare(String text, int index) {
    char c = text.charAt(index);
    boolean ellipsis = index > 0 && text.startsWith("..", index - 1);
    return Strings.isLatinLetter(c) || Strings.isDigit(c) || (BARE.indexOf(c) >= 0 && !ellipsis);
  }

  private static void appendBytes(StringBuilder encoded, int point) {
    int more = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    for (int left = more; left >= 0; left--) {
      int bits = point >> (6 * left);
      int lead = more == 0 ? 0 : (0xf80 >> more) & 0xff;
      int value = left == more ? lead | bits : 0x80 | (bits & 0x3f);
      encoded.append('%').append(HEX.charAt(value >> 4)).append(HEX.charAt(value & 15));
    }
  }

  /** A % without two hexadecimal digits after it is itself. */
  public static String decode(String text) {
    StringBuilder decoded = new StringBuilder();
    int index = 0;
    while (index < text.length()) {
      int first = byteAt(text, index);
      if (first < 0) {
        decoded.append(text.charAt(index++));
        continue;
      }
      index += 3;
      int missing = first < 0xc0 ? 0 : first < 0xe0 ? 1 : first < 0xf0 ? 2 : 3;
      int point = missing == 0 ? first : first & (0x3f >> missing);
      while (missing > 0 && byteAt(text, index) >> 6 == 2) {
        point = (point << 6) | (byteAt(text, index) & 0x3f);
        index += 3;
        missing--;
      }
      boolean whole = missing == 0 && first >> 6 != 2 && point <= Character.MAX_CODE_POINT;
      decoded.appendCodePoint(whole ? point : DAMAGED);
    }
    return decoded.toString();
  }

  private static int byteAt(String text, int index) {
    if (index + 2 >= text.length() || text.charAt(index) != '%') {
      return -1;
    }
    int high = hexDigit(text.charAt(index + 1));
    int low = hexDigit(text.charAt(index + 2));
    return high < 0 || low < 0 ? -1 : 16 * high + low;
  }

  private static int hexDigit(char c) {
    return HEX.indexOf(c >= 'a' && c <= 'f' ? c - 32 : c);
  }
}
