package solitonlab.ui.state;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import solitonlab.text.Texts;

/** The interface's languages. A text that a translation lacks is given in English. */
public final class Languages {
  private static final String ENGLISH = "en";

  private final List<String> codes;
  private final Function<String, Texts> source;
  private final String preferred;
  private final Map<String, Texts> loaded = new HashMap<>();

  /** The preferred language is the browser's, as a tag such as es-MX. */
  public Languages(List<String> codes, Function<String, Texts> source, String preferred) {
    this.codes = codes;
    this.source = source;
    this.preferred = preferred;
  }

  /** The language asked for if there is such, else the preferred one, else English. */
  String choose(String asked) {
    for (String tag : List.of(asked, preferred)) {
      for (String code : codes) {
        if (tag.equals(code) || tag.startsWith(code + "-")) {
          return code;
        }
      }
    }
    return ENGLISH;
  }

  /** In a model's own words, where it has any. */
  Texts texts(String code, String prefix) {
    Texts usual = texts(code);
    return prefix.isEmpty()
        ? usual
        : loaded.computeIfAbsent(prefix + code, key -> usual.preferring(prefix));
  }

  private Texts texts(String code) {
    Texts texts = loaded.get(code);
    if (texts == null) {
      texts = code.equals(ENGLISH) ? source.apply(code) : source.apply(code).over(texts(ENGLISH));
      loaded.put(code, texts);
    }
    return texts;
  }
}
