package solitonlab.scenario.activity;

import java.util.HashMap;
import java.util.Map;
import solitonlab.text.Strings;

/** Reads a unit however it is typed: m/s², m/s^2, m/s2, m/s/s, m s^-2 and ms⁻² are all the same. */
final class UnitPowers {
  private static final String RAISED = "¹²³⁴⁻−";
  private static final String PLAIN = "1234--";
  private static final String SEPARATORS = " *·⋅";
  private static final String SILENT = "^(){}";

  private UnitPowers() {}

  /** The power of each symbol. What is no part of a unit counts as a symbol of its own. */
  static Map<String, Integer> of(String unit) {
    String text = plain(unit);
    Map<String, Integer> powers = new HashMap<>();
    int sign = 1;
    int at = 0;
    while (at < text.length()) {
      int from = at++;
      char first = text.charAt(from);
      if (first == '/') {
        sign = -1;
      } else if (SEPARATORS.indexOf(first) < 0) {
        while (Character.isLetter(first)
            && at < text.length()
            && Character.isLetter(text.charAt(at))) {
          at++;
        }
        String symbol = text.substring(from, at);
        boolean inverse = text.startsWith("-", at);
        int digit = inverse ? at + 1 : at;
        int power = 1;
        if (Character.isLetter(first)
            && digit < text.length()
            && Strings.isDigit(text.charAt(digit))) {
          power = (inverse ? -1 : 1) * (text.charAt(digit) - '0');
          at = digit + 1;
        }
        // Schoolbooks write metres per second as ms⁻¹.
        if (symbol.equals("ms") && power < 0) {
          powers.merge("m", sign, Integer::sum);
          symbol = "s";
        }
        powers.merge(symbol, sign * power, Integer::sum);
      }
    }
    return powers;
  }

  private static String plain(String unit) {
    String text = Strings.lowerCase(unit).replace("**", "^");
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int raised = RAISED.indexOf(text.charAt(i));
      if (SILENT.indexOf(text.charAt(i)) < 0) {
        plain.append(raised < 0 ? text.charAt(i) : PLAIN.charAt(raised));
      }
    }
    return plain.toString();
  }
}
