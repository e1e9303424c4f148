package solitonlab.scenario.activity;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import solitonlab.text.EnumWords;
import solitonlab.text.Identifiers;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Strings;
import solitonlab.text.Timestamps;

/**
 * The text in which activities and hand-ins are stored: a heading with the kind and its version,
 * lines of "name: value", and "end". In a link, that text is in base 64.
 */
public final class Lines {
  private static final int MOST_CHARACTERS = 5_000_000;

  private static final String PRODUCT = "Soliton Lab ";
  private static final List<String> VERSIONS = List.of("1", "2");
  private static final String END = "end";

  private final StringBuilder text = new StringBuilder();

  /** One line, and its number in the text. */
  record Entry(int line, String name, String value) {
    /** The value, which may have so many characters. */
    String within(int most) {
      if (value.length() > most) {
        throw mistake("activity.error.longText", "" + line, "" + most);
      }
      return value;
    }

    /** The value as a whole number from 0 to the given one. */
    int upTo(int most) {
      for (int number = 0; number <= most; number++) {
        if (value.trim().equals(Integer.toString(number))) {
          return number;
        }
      }
      throw damaged();
    }

    <E extends Enum<E>> E among(E[] constants) {
      if (!EnumWords.all(constants).contains(value.trim())) {
        throw damaged();
      }
      return EnumWords.constant(constants, value.trim());
    }

    String identifier() {
      if (!Identifiers.isOne(value.trim())) {
        throw damaged();
      }
      return value.trim();
    }

    String timestamp() {
      if (!Timestamps.isOne(value.trim())) {
        throw damaged();
      }
      return value.trim();
    }

    InputException damaged() {
      return mistake("activity.error.line", "" + line, Strings.excerpt(name + ": " + value));
    }
  }

  Lines(String kind, int version) {
    text.append(PRODUCT).append(kind).append(' ').append(version).append('\n');
  }

  Lines add(String name, String value) {
    String escaped = value.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    text.append(name).append(": ").append(escaped).append('\n');
    return this;
  }

  Lines addUnlessEmpty(String name, String value) {
    return value.isEmpty() ? this : add(name, value);
  }

  String text() {
    return text + END + "\n";
  }

  static boolean isOfKind(String text, String kind) {
    return unmarked(text).startsWith(PRODUCT + kind + " ");
  }

  static List<Entry> read(String text, String kind) {
    if (text.length() > MOST_CHARACTERS) {
      throw mistake("activity.error.size", "" + MOST_CHARACTERS / 1_000_000);
    }
    if (!isOfKind(text, kind)) {
      throw mistake("activity.error.kind");
    }
    List<String> lines = Strings.split(unmarked(text).replace("\r", ""), '\n');
    String version = lines.get(0).substring(PRODUCT.length() + kind.length()).trim();
    if (!VERSIONS.contains(version)) {
      throw mistake("activity.error.version", Strings.excerpt(version));
    }
    List<Entry> entries = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      String line = lines.get(i);
      int colon = line.indexOf(':');
      if (line.trim().equals(END)) {
        return entries;
      } else if (colon >= 0) {
        String value = line.substring(colon + (line.startsWith(": ", colon) ? 2 : 1));
        entries.add(new Entry(i + 1, line.substring(0, colon).trim(), unescaped(value)));
      } else if (!line.isBlank() && i + 1 < lines.size()) {
        throw mistake("activity.error.line", "" + (i + 1), Strings.excerpt(line));
      }
    }
    throw mistake("activity.error.cutShort");
  }

  /** The text in base 64, with - for + and no padding, so that a link needs no escapes. */
  public static String packed(String text) {
    String digits = Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
    return digits.replace('+', '-').replace("=", "");
  }

  /** Reads up to the first character that is no digit, so a cut link gives a cut text. */
  public static String unpacked(String digits) {
    int length = 0;
    while (length < digits.length() && isDigit(digits.charAt(length))) {
      length++;
    }
    String whole = digits.substring(0, length % 4 == 1 ? length - 1 : length).replace('-', '+');
    String padded = whole + "==".substring(0, (4 - whole.length() % 4) % 4);
    return new String(Base64.getDecoder().decode(padded), StandardCharsets.UTF_8);
  }

  static boolean isDigit(char character) {
    return Strings.isLatinLetter(character)
        || Strings.isDigit(character)
        || character == '-'
        || character == '/';
  }

  static InputException mistake(String id, String... arguments) {
    return new InputException("", Message.of(id, arguments));
  }

  /** Without the byte order mark that some editors add. */
  private static String unmarked(String text) {
    return (text.startsWith("\ufeff") ? text.substring(1) : text).trim();
  }

  private static String unescaped(String value) {
    StringBuilder plain = new StringBuilder();
    boolean escaping = false;
    for (int i = 0; i < value.length(); i++) {
      char character = value.charAt(i);
      if (escaping) {
        plain.append(character == 'n' ? '\n' : character == 'r' ? '\r' : character);
      } else if (character != '\\') {
        plain.append(character);
      }
      escaping = !escaping && character == '\\';
    }
    return plain.toString();
  }
}
