package solitonlab.text;

import java.util.ArrayList;
import java.util.List;

/** Work on strings that keeps the JDK's regular expressions out of the page. */
public final class Strings {
  private Strings() {}

  /** The pieces between separators, empty ones included. */
  public static List<String> split(String text, char separator) {
    List<String> pieces = new ArrayList<>();
    int from = 0;
    for (int to = text.indexOf(separator); to >= 0; to = text.indexOf(separator, from)) {
      pieces.add(text.substring(from, to));
      from = to + 1;
    }
    pieces.add(text.substring(from));
    return pieces;
  }

  public static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  public static boolean isLatinLetter(char character) {
    return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
  }

  /** Lower case for the letters A to Z alone, and so the same in every locale. */
  public static String lowerCase(String text) {
    StringBuilder lower = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      lower.append(character >= 'A' && character <= 'Z' ? (char) (character + 32) : character);
    }
    return lower.toString();
  }

  /** The digits of a text, each with the sign or the decimal mark before it. */
  public static String figures(String text) {
    StringBuilder figures = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      boolean leads = i + 1 < text.length() && isDigit(text.charAt(i + 1));
      if (isDigit(text.charAt(i)) || (leads && "-−.,".indexOf(text.charAt(i)) >= 0)) {
        figures.append(text.charAt(i));
      }
    }
    return figures.toString();
  }

  /** The start of a user's text, short enough to quote in a message. */
  public static String excerpt(String text) {
    return text.length() <= 40 ? text : text.substring(0, 39) + "…";
  }
}
