package solitonlab.scenario.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitonlab.model.NamedMethod;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Models;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.Edits;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/**
 * One run to compare with: some keys changed, written key:value,key:value. The link key "compare"
 * holds a few of them, separated by semicolons.
 */
public record Variant(String text) {
  public static final String KEY = "compare";
  public static final int MOST = 3;

  /** All that the scenario names, even if they are too many. */
  public static List<Variant> all(Scenario scenario) {
    List<Variant> variants = new ArrayList<>();
    if (scenario.has(KEY)) {
      for (String text : Strings.split(scenario.get(KEY), ';')) {
        variants.add(new Variant(text));
      }
    }
    return variants;
  }

  public static Scenario write(Scenario scenario, List<Variant> variants) {
    List<String> texts = new ArrayList<>();
    for (Variant variant : variants) {
      // A lone empty text would remove the key, and the run's field with it.
      texts.add(variant.text.isBlank() ? "," : variant.text.replace(';', ','));
    }
    return scenario.with(KEY, String.join(";", texts));
  }

  /** The run with this method, on a mesh and step of its own choice. */
  public static Variant using(NamedMethod solver, Scenario base) {
    Map<String, String> wanted = solver.allKeys();
    for (Setting own : List.of(Setting.CELLS, Setting.DT, Setting.CFL)) {
      wanted.put(own.key(), own.defaultText());
    }
    List<String> changes = new ArrayList<>();
    for (String key : wanted.keySet()) {
      if (solver.keys().containsKey(key) || !base.get(key).equals(wanted.get(key))) {
        changes.add(key + ":" + wanted.get(key));
      }
    }
    return new Variant(String.join(",", changes));
  }

  /** Throws an {@link InputException} for a change that cannot be read. */
  public Map<String, String> changes() {
    Map<String, String> changes = new LinkedHashMap<>();
    for (String piece : pieces()) {
      int mark = piece.indexOf(':');
      int equals = piece.indexOf('=');
      mark = mark < 0 || (equals >= 0 && equals < mark) ? equals : mark;
      if (mark <= 0) {
        throw new InputException(KEY, Message.of("compare.noColon", Strings.excerpt(piece)));
      }
      changes.put(known(piece.substring(0, mark).trim()), piece.substring(mark + 1).trim());
    }
    return changes;
  }

  /**
   * The run's own scenario. A change that is not allowed is thrown, but other mistakes are left for
   * {@link Setup} to find.
   */
  public Scenario applyTo(Scenario base) {
    Map<String, String> changes = changes();
    for (String key : changes.keySet()) {
      Setting setting = base.setting(key);
      if (setting != null && !setting.isComparable()) {
        throw new InputException(KEY, Message.of("compare.sharedKey", key));
      }
      if (Scenario.isParameterKey(key) && !base.has(key)) {
        throw new InputException(KEY, Message.of("compare.noParameter", Strings.excerpt(key)));
      }
    }
    Scenario run = Edits.changed(base.solved(), changes);
    if (!run.model().equals(base.model())) {
      throw new InputException(KEY, Message.of("compare.otherModel", run.get(Models.KEY)));
    }
    return run;
  }

  /** Split at the commas that are outside parentheses. */
  private List<String> pieces() {
    List<String> pieces = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char letter = i < text.length() ? text.charAt(i) : ',';
      depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
      if (i == text.length() || (letter == ',' && depth <= 0)) {
        if (!text.substring(start, i).isBlank()) {
          pieces.add(text.substring(start, i).trim());
        }
        start = i + 1;
      }
    }
    return pieces;
  }

  private static String known(String key) {
    if (!Models.keys().contains(key) && !Scenario.isParameterKey(key)) {
      throw new InputException(KEY, Message.of("compare.unknownKey", Strings.excerpt(key)));
    }
    return key;
  }
}
