package solitonlab.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Setting;

/**
 * A whole simulation, as the text that was typed for each key. It is immutable, and it keeps a
 * mistake as it keeps anything else: {@link Setup} is what finds the meaning.
 */
public final class Scenario {
  public static final Scenario DEFAULT = new Scenario(new LinkedHashMap<>());

  private static final String PARAMETER_PREFIX = "p.";

  /** Keys that links carry, with those that start with "view.", but the solver never reads. */
  public static final List<String> CARRIED =
      List.of("view", "compare", "lesson", "step", "embed", "present", "lang", "points");

  private final Map<String, String> texts;

  private Scenario(Map<String, String> texts) {
    this.texts = texts;
  }

  public static String parameterKey(String name) {
    return PARAMETER_PREFIX + name;
  }

  public static boolean isParameterKey(String key) {
    return key.startsWith(PARAMETER_PREFIX);
  }

  public static boolean isCarried(String key) {
    return CARRIED.contains(key) || key.startsWith("view.");
  }

  /** The key's text, or its default, or else nothing. */
  public String get(String key) {
    String text = texts.get(key);
    if (text != null) {
      return text;
    }
    if (key.equals("u0") && has("exact")) {
      return get("exact");
    }
    if (key.equals("v0")) {
      return get("exactv");
    }
    Setting setting = Setting.of(key);
    return setting == null ? "" : setting.defaultText();
  }

  public String get(Setting setting) {
    return get(setting.key());
  }

  public boolean has(String key) {
    return texts.containsKey(key);
  }

  /** The keys that have been given, in the order that they first were. */
  public List<String> keys() {
    return new ArrayList<>(texts.keySet());
  }

  /** An empty text removes a key that may be left out. For any other it is a mistake, and stays. */
  public Scenario with(String key, String text) {
    return with(Map.of(key, text));
  }

  public Scenario with(Map<String, String> changes) {
    Map<String, String> changed = new LinkedHashMap<>(texts);
    for (Map.Entry<String, String> change : changes.entrySet()) {
      String key = change.getKey();
      if (change.getValue().trim().isEmpty() && mayBeLeftOut(key)) {
        changed.remove(key);
      } else {
        changed.put(key, change.getValue());
      }
    }
    return new Scenario(changed);
  }

  public Scenario without(String key) {
    return only(other -> !other.equals(key));
  }

  public Scenario only(Predicate<String> keeps) {
    Map<String, String> kept = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : texts.entrySet()) {
      if (keeps.test(entry.getKey())) {
        kept.put(entry.getKey(), entry.getValue());
      }
    }
    return new Scenario(kept);
  }

  /** Only the keys that bear on the solution. */
  public Scenario solved() {
    return only(key -> !isCarried(key) && !key.equals("title") && !key.equals("note"));
  }

  /** The names of the parameters, without their "p.". */
  public List<String> parameters() {
    List<String> names = new ArrayList<>();
    for (String key : texts.keySet()) {
      if (isParameterKey(key)) {
        names.add(key.substring(PARAMETER_PREFIX.length()));
      }
    }
    return names;
  }

  public boolean hasExact() {
    return has("exact") || has("exactv");
  }

  public boolean isPair() {
    return has("v0") || has("exactv");
  }

  public boolean isPlane() {
    return has("y");
  }

  private static boolean mayBeLeftOut(String key) {
    Setting setting = Setting.of(key);
    return setting == null ? !isParameterKey(key) : setting.defaultText().isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scenario scenario && texts.equals(scenario.texts);
  }

  @Override
  public int hashCode() {
    return texts.hashCode();
  }

  @Override
  public String toString() {
    return texts.toString();
  }
}
