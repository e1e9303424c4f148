package solitonlab.model.read;

import java.util.List;
import solitonlab.text.Strings;

/** The text of each link key, as a model's reader sees a scenario. */
public interface KeyTexts {
  String PARAMETER_PREFIX = "p.";

  /** The key's text, or its default, or else nothing. */
  String get(String key);

  /** Whether the key has been given. */
  boolean has(String key);

  /** The names of the parameters, without their prefix. */
  List<String> parameters();

  default String get(Setting setting) {
    return get(setting.key());
  }

  /** The text as a word to compare with. */
  default String word(Setting setting) {
    return Strings.lowerCase(get(setting).trim());
  }

  default boolean isPlane() {
    return has("y");
  }
}
