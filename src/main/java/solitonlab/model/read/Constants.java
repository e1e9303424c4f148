package solitonlab.model.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import solitonlab.formula.lex.Definition;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.text.Message;
import solitonlab.text.Strings;

/** A scenario's parameters, and the numbers that may be written with them. */
public final class Constants {
  static final int MAX_PARAMETERS = 200;

  /** A parameter as read. One without a slider has its value as both ends. */
  public record Value(String name, double value, double min, double max) {}

  private final KeyTexts keys;
  private final List<String> variables;
  private final Map<String, Definition> functions;
  private final Mistakes mistakes;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Double> values = new HashMap<>();
  private final Map<List<String>, Scope> plainScopes = new HashMap<>();
  private final List<Value> parameters = new ArrayList<>();
  private final Set<Message> notes = new LinkedHashSet<>();

  /** The model's own names are never parameters. */
  public Constants(KeyTexts keys, ModelReader model, Mistakes mistakes) {
    this.keys = keys;
    variables = model.vocabulary().variables();
    functions = model.vocabulary().functions();
    this.mistakes = mistakes;
    for (String name : keys.parameters()) {
      if (names.size() == MAX_PARAMETERS) {
        mistakes.add(parameterKey(name), "parameter.tooMany", "" + MAX_PARAMETERS);
        break;
      } else if (plain(List.of()).isFree(name)) {
        names.add(name);
      } else {
        mistakes.add(parameterKey(name), "parameter.name", Strings.excerpt(name));
      }
    }
    for (String name : names) {
      resolve(name, new ArrayList<>());
    }
    for (String name : names) {
      mistakes.attempt(parameterKey(name), false, () -> parameters.add(parameter(name)));
    }
    parameters.removeIf(parameter -> mistakes.has(parameterKey(parameter.name())));
  }

  /** The parameters that have no mistake. */
  public List<Value> parameters() {
    return parameters;
  }

  /** A parameter with a mistake counts as 1, so that the formulas that use it can be checked. */
  public Scope scope(List<String> used) {
    return plain(used)
        .withParameters(names, name -> values.getOrDefault(name, 1.0))
        .withNotes(notes::add);
  }

  /** How the doubtful spellings in the formulas so far were read. */
  List<Message> notes() {
    return new ArrayList<>(notes);
  }

  /** The names of the parameters that the reader's formulas use. */
  public List<String> usedBy(List<String> used, Function<Scope, Object> reader) {
    List<String> found = new ArrayList<>();
    Scope watched = plain(used).withParameters(names, name -> noted(name, found));
    Mistakes.orElse(false, () -> reader.apply(watched));
    return found;
  }

  private Scope plain(List<String> used) {
    return plainScopes.computeIfAbsent(List.copyOf(used), this::newPlain);
  }

  private Scope newPlain(List<String> used) {
    Map<String, Definition> own = new LinkedHashMap<>(functions);
    if (!used.contains("x")) {
      own.replaceAll((name, definition) -> withoutPlace(name));
    }
    return Scope.of(used).withReserved(variables).withFunctions(own);
  }

  /** A model's own functions are functions of x. */
  private static Definition withoutPlace(String name) {
    return new Definition(
        1,
        Integer.MAX_VALUE,
        arguments -> {
          throw Mistakes.of("setup.needsPlace", name);
        });
  }

  private static String parameterKey(String name) {
    return KeyTexts.PARAMETER_PREFIX + name;
  }

  private static double noted(String name, List<String> used) {
    used.add(name);
    return 1;
  }

  public double number(String text) {
    String word = Strings.lowerCase(text.trim());
    if (word.isEmpty()) {
      throw Mistakes.of("setup.noNumber");
    }
    boolean special = (word.equals("nan") || isInfinity(word)) && !names.contains(text.trim());
    double value = special ? Double.NaN : FormulaParser.constant(text, scope(List.of()));
    if (!Double.isFinite(value)) {
      throw Mistakes.of("setup.notFinite", Strings.excerpt(text.trim()));
    }
    return value;
  }

  /**
   * One number of a text such as 0:2. A mistake's place counts from the start of the whole text.
   */
  public double part(String text, int index) {
    List<String> parts = Strings.split(text, ':');
    int offset = 0;
    for (int i = 0; i < index; i++) {
      offset += parts.get(i).length() + 1;
    }
    return number(" ".repeat(offset) + parts.get(index));
  }

  /** The value of a constant formula without parameters, or NaN if the text is none. */
  public static double numberOrNaN(String text) {
    double value =
        Mistakes.orElse(Double.NaN, () -> FormulaParser.constant(text, Scope.of(List.of())));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  public static boolean isInfinity(String text) {
    return List.of("inf", "+inf", "-inf", "infinity", "∞").contains(Strings.lowerCase(text.trim()));
  }

  /** Finds the values that this one needs first; the path holds those that wait for it. */
  private void resolve(String name, List<String> path) {
    if (values.containsKey(name)) {
      return;
    }
    if (path.contains(name)) {
      String circle = String.join(" → ", path.subList(path.indexOf(name), path.size()));
      mistakes.add(parameterKey(name), "parameter.circle", circle + " → " + name);
      return;
    }
    String text = Strings.split(keys.get(parameterKey(name)), ':').get(0);
    path.add(name);
    for (String needed : usedBy(List.of(), scope -> FormulaParser.parse(text, scope))) {
      resolve(needed, path);
    }
    path.remove(path.size() - 1);
    values.put(name, mistakes.attempt(parameterKey(name), 1.0, () -> number(text)));
  }

  private Value parameter(String name) {
    String text = keys.get(parameterKey(name));
    double value = values.getOrDefault(name, 1.0);
    int count = Strings.split(text, ':').size();
    if (count == 1) {
      return new Value(name, value, value, value);
    }
    if (count != 3) {
      throw Mistakes.of("parameter.form");
    }
    double min = part(text, 1);
    double max = part(text, 2);
    if (min >= max) {
      throw Mistakes.of("parameter.reversed");
    }
    return new Value(name, value, Math.min(min, value), Math.max(max, value));
  }
}
