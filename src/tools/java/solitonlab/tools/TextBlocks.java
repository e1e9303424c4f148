package solitonlab.tools;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import solitonlab.text.Texts;

/**
 * The interface's texts as the page carries them. The ids are stored once, in "texts/ids", and each
 * language has a line for every id, which is empty if it has no such text.
 */
final class TextBlocks {
  private final Map<String, Texts> languages = new TreeMap<>();

  /** The file's name is its language's code, a dot and an ending. */
  void add(String fileName, String properties) {
    languages.put(fileName.substring(0, fileName.indexOf('.')), Texts.parse(properties));
  }

  String html() {
    List<String> ids = languages.getOrDefault("en", Texts.parse("")).ids();
    StringBuilder html = new StringBuilder(Inline.data("texts/ids", String.join("\n", ids)));
    languages.forEach(
        (code, texts) -> {
          List<String> lines =
              ids.stream()
                  .map(id -> texts.has(id) ? texts.get(id).replace("\n", "\\n") : "")
                  .toList();
          html.append(Inline.data("texts/in/" + code, String.join("\n", lines)));
        });
    return html.toString();
  }
}
