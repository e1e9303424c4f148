package solitonlab.tools;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Shortens a translation for the page, where the English texts already name every id. */
final class Translations {
  private Translations() {}

  /**
   * One line for each English id, in their order: "=text", or nothing if the translation lacks it.
   * {@code Bundle} puts the ids back.
   */
  static String withoutIds(String translation, String english) {
    Map<String, String> texts = byId(translation);
    return byId(english).keySet().stream()
        .map(id -> texts.getOrDefault(id, ""))
        .collect(Collectors.joining("\n"));
  }

  private static Map<String, String> byId(String properties) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (String line : properties.lines().toList()) {
      int equals = line.indexOf('=');
      if (equals > 0 && !line.trim().startsWith("#")) {
        texts.put(line.substring(0, equals).trim(), line.substring(equals));
      }
    }
    return texts;
  }
}
