package solitonlab.text;

import java.util.ArrayList;
import java.util.List;

/** Enum constants as they are written in links and messages: their names in lower case. */
public final class EnumWords {
  private EnumWords() {}

  public static String of(Enum<?> constant) {
    return Strings.lowerCase(constant.name());
  }

  public static List<String> all(Enum<?>[] constants) {
    List<String> words = new ArrayList<>();
    for (Enum<?> constant : constants) {
      words.add(of(constant));
    }
    return words;
  }

  /** The word must be one of theirs. */
  public static <E extends Enum<E>> E constant(E[] constants, String word) {
    for (E constant : constants) {
      if (of(constant).equals(word)) {
        return constant;
      }
    }
    throw new IllegalArgumentException("No constant is called " + word);
  }
}
