package solitonlab.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import solitonlab.basin.read.BasinReader;
import solitonlab.kdv.read.KdvReader;
import solitonlab.model.read.ModelReader;
import solitonlab.model.read.Setting;
import solitonlab.tank.read.TankReader;
import solitonlab.text.Strings;

/**
 * The list of models. The link key "model" picks one, and the first is the default. Where two share
 * a name, the key "y" picks the one on a plane.
 */
public final class Models {
  public static final String KEY = "model";

  /** A model with all the keys that its links may have, in the order of a link. */
  private record Entry(ModelReader reader, Map<String, Setting> settings) {}

  private static final List<Entry> ALL = new ArrayList<>();

  static {
    add(new KdvReader());
    add(new TankReader());
    add(new BasinReader());
  }

  private Models() {}

  /** Public, so that a test can bring a model of its own. */
  public static void add(ModelReader reader) {
    String usual = (ALL.isEmpty() ? reader : ALL.get(0).reader()).names().get(0);
    Setting model =
        Setting.choice(KEY, usual, reader.names(), Setting.Section.EQUATION).when(keys -> false);
    List<Setting> all = new ArrayList<>(List.of(Setting.TITLE, Setting.NOTE, model));
    all.addAll(reader.settings());
    all.add(Setting.DATA);
    Map<String, Setting> settings = new LinkedHashMap<>();
    all.forEach(setting -> settings.put(setting.key(), setting));
    ALL.add(new Entry(reader, settings));
  }

  public static void remove(ModelReader reader) {
    ALL.removeIf(entry -> entry.reader().equals(reader));
  }

  /** Every value of the key "model". */
  public static List<String> names() {
    return having(KEY);
  }

  /** The keys of all the models. */
  public static List<String> keys() {
    Set<String> keys = new LinkedHashSet<>();
    ALL.forEach(entry -> keys.addAll(entry.settings().keySet()));
    return new ArrayList<>(keys);
  }

  /** The names of the models that have a key. */
  public static List<String> having(String key) {
    Set<String> names = new LinkedHashSet<>();
    for (Entry entry : ALL) {
      if (entry.settings().containsKey(key)) {
        names.addAll(entry.reader().names());
      }
    }
    return new ArrayList<>(names);
  }

  static ModelReader reader(String name, boolean plane) {
    return entry(name, plane).reader();
  }

  static Map<String, Setting> settings(String name, boolean plane) {
    return entry(name, plane).settings();
  }

  /** An unknown name is a mistake that the reading reports; meanwhile the default stands in. */
  private static Entry entry(String name, boolean plane) {
    String word = Strings.lowerCase(name.trim());
    Entry found = null;
    for (Entry entry : ALL) {
      boolean suits = found == null || entry.settings().containsKey("y") == plane;
      found = suits && entry.reader().names().contains(word) ? entry : found;
    }
    return found == null ? ALL.get(0) : found;
  }
}
