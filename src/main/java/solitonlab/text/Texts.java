package solitonlab.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The interface's texts in one language, by id. */
public final class Texts {
  private final Map<String, String> patterns;

  private Texts(Map<String, String> patterns) {
    this.patterns = patterns;
  }

  /** Reads lines of id=text. A line that starts with # is a comment, and \n is a line break. */
  public static Texts parse(String properties) {
    Map<String, String> patterns = new LinkedHashMap<>();
    for (String line : Strings.split(properties, '\n')) {
      int equals = line.indexOf('=');
      if (equals > 0 && !line.trim().startsWith("#")) {
        patterns.put(
            line.substring(0, equals).trim(), unescaped(line.substring(equals + 1).trim()));
      }
    }
    return new Texts(patterns);
  }

  /** These texts, with the fallback's for any id that they lack. */
  public Texts over(Texts fallback) {
    Map<String, String> both = new LinkedHashMap<>(fallback.patterns);
    both.putAll(patterns);
    return new Texts(both);
  }

  /**
   * These texts, with those whose ids start with a prefix in place of the ones without it. Of
   * several prefixes with spaces between them, the last counts most.
   */
  public Texts preferring(String prefixes) {
    Map<String, String> chosen = new LinkedHashMap<>(patterns);
    for (String prefix : Strings.split(prefixes, ' ')) {
      patterns.forEach(
          (id, pattern) -> {
            if (id.startsWith(prefix)) {
              chosen.put(id.substring(prefix.length()), pattern);
            }
          });
    }
    return new Texts(chosen);
  }

  public boolean has(String id) {
    return patterns.containsKey(id);
  }

  /** The ids, in the order of their lines. */
  public List<String> ids() {
    return List.copyOf(patterns.keySet());
  }

  /** The text with {0}, {1}, … filled in. An id without a text stands for itself. */
  public String get(String id, String... arguments) {
    return get(Message.of(id, arguments));
  }

  public String get(Message message) {
    String pattern = patterns.getOrDefault(message.id(), message.id());
    if (message.arguments().isEmpty()) {
      return pattern;
    }
    StringBuilder text = new StringBuilder();
    int next = 0;
    // One pass, so that braces inside an argument are never read as a place.
    while (next < pattern.length()) {
      int place = placeAt(pattern, next);
      if (place >= 0 && place < message.arguments().size()) {
        text.append(message.arguments().get(place));
        next += 3;
      } else {
        text.append(pattern.charAt(next++));
      }
    }
    return text.toString();
  }

  private static String unescaped(String line) {
    return line.indexOf('\\') < 0 ? line : line.replace("\\n", "\n");
  }

  private static int placeAt(String pattern, int index) {
    boolean braced = pattern.charAt(index) == '{' && pattern.startsWith("}", index + 2);
    return braced && Strings.isDigit(pattern.charAt(index + 1))
        ? pattern.charAt(index + 1) - '0'
        : -1;
  }
}
