package solitonlab.formula.lex;

import java.util.List;
import solitonlab.text.Strings;

/** The Greek letters and their names. */
public final class Greek {
  private static final List<String> NAMES =
      Strings.split(
          "alpha beta gamma delta eps epsilon varepsilon zeta eta theta vartheta kappa lambda mu nu"
              + " xi pi rho sigma tau phi varphi chi psi omega Gamma Lambda Phi Psi Omega",
          ' ');
  private static final String LETTERS = "αβγδεεεζηθθκλμνξπρστφφχψωΓΛΦΨΩ";

  private Greek() {}

  /** The letter that a word names, or else the word. */
  public static String letter(String word) {
    int index = NAMES.indexOf(word);
    return index < 0 ? word : LETTERS.substring(index, index + 1);
  }

  static boolean isName(String word) {
    return NAMES.contains(word);
  }
}
