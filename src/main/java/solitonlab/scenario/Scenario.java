package solitonlab.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import solitonlab.model.FieldSpec;
import solitonlab.model.read.KeyTexts;
import solitonlab.model.read.ModelReader;
import solitonlab.model.read.Setting;

/**
 * A whole simulation, as the text that was typed for each key. It is immutable, and it keeps a
 * mistake as it keeps anything else: reading it is what finds the meaning.
 */
public final class Scenario implements KeyTexts {
  public static final Scenario DEFAULT = new Scenario(new LinkedHashMap<>());

  /** Keys that links carry, with those that start with "view.", but the solver never reads. */
  public static final List<String> CARRIED =
      List.of(
          "view",
          "compare",
          "lesson",
          "step",
          "embed",
          "present",
          "exhibit",
          "lang",
          "points",
          "activity",
          "handin");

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

  public ModelReader model() {
    return Models.reader(texts.getOrDefault(Models.KEY, ""), isPlane());
  }

  /** The keys of its model, in the order of a link. */
  public List<Setting> settings() {
    return new ArrayList<>(settingsByKey().values());
  }

  /** Null unless its model has the key. */
  public @Nullable Setting setting(String key) {
    return settingsByKey().get(key);
  }

  /** The keys that it has been given, but that only other models have. */
  public List<String> foreignKeys() {
    List<String> foreign = keys();
    foreign.removeIf(key -> setting(key) != null || Models.having(key).isEmpty());
    return foreign;
  }

  /** The fields of its problem. The first is the wave that gestures edit. */
  public List<FieldSpec> fields() {
    return model().fields(this);
  }

  @Override
  public String get(String key) {
    String text = texts.get(key);
    Setting setting = setting(key);
    if (text != null || setting == null) {
      return text == null ? "" : text;
    }
    return has(setting.fallbackKey()) ? get(setting.fallbackKey()) : setting.defaultText(this);
  }

  @Override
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

  public Scenario with(Setting setting, String text) {
    return with(setting.key(), text);
  }

  public Scenario withParameter(String name, String text) {
    return with(parameterKey(name), text);
  }

  /** With every key that the other has been given. */
  public Scenario with(Scenario other) {
    return with(other.texts);
  }

  public Scenario with(Map<String, String> changes) {
    Map<String, String> changed = new LinkedHashMap<>(texts);
    changed.putAll(changes);
    Scenario result = new Scenario(changed);
    return result.only(key -> !isBlank(changes.get(key)) || !result.mayBeLeftOut(key));
  }

  private static boolean isBlank(@Nullable String text) {
    return text != null && text.trim().isEmpty();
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
    return only(Scenario::bearsOnSolution);
  }

  /** With the other's keys that bear on the solution, in place of its own. */
  public Scenario solving(Scenario other) {
    Map<String, String> joined = other.solved().texts;
    joined.putAll(only(key -> !bearsOnSolution(key)).texts);
    return new Scenario(joined);
  }

  private static boolean bearsOnSolution(String key) {
    return !isCarried(key) && !key.equals("title") && !key.equals("note");
  }

  @Override
  public List<String> parameters() {
    List<String> names = new ArrayList<>();
    for (String key : texts.keySet()) {
      if (isParameterKey(key)) {
        names.add(key.substring(PARAMETER_PREFIX.length()));
      }
    }
    return names;
  }

  /** The same problem, solved by its model's default method. */
  public Scenario withDefaultScheme() {
    return only(
        key -> {
          Setting setting = setting(key);
          return setting == null || setting.section() != Setting.Section.SCHEME;
        });
  }

  public boolean hasExact() {
    for (FieldSpec field : fields()) {
      if (has(field.exactKey())) {
        return true;
      }
    }
    return false;
  }

  private Map<String, Setting> settingsByKey() {
    return Models.settings(texts.getOrDefault(Models.KEY, ""), isPlane());
  }

  private boolean mayBeLeftOut(String key) {
    Setting setting = setting(key);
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
