package solitonlab.model.read;

import static solitonlab.scenario.Scenario.parameterKey;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import solitonlab.formula.FormulaParser;
import solitonlab.formula.Scope;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Parameter;
import solitonlab.text.Strings;

/** A scenario's parameters, and the numbers that may be written with them. */
public final class Constants {
  static final int MAX_PARAMETERS = 200;

  private final Scenario scenario;
  private final Mistakes mistakes;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Double> values = new HashMap<>();
  private final List<Parameter> parameters = new ArrayList<>();

  public Constants(Scenario scenario, Mistakes mistakes) {
    this.scenario = scenario;
    this.mistakes = mistakes;
    for (String name : scenario.parameters()) {
      if (names.size() == MAX_PARAMETERS) {
        mistakes.add(parameterKey(name), "parameter.tooMany", "" + MAX_PARAMETERS);
        break;
      } else if (Scope.isFree(name)) {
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
    parameters.removeIf(parameter -> mistakes.has(parameter.key()));
  }

  /** Those without a mistake. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** A parameter with a mistake counts as 1, so that the formulas that use it can be checked. */
  public Scope scope(List<String> variables) {
    return Scope.of(variables).withParameters(names, name -> values.getOrDefault(name, 1.0));
  }

  /** The names of the parameters that the reader's formulas use. */
  public List<String> usedBy(List<String> variables, Function<Scope, Object> reader) {
    List<String> used = new ArrayList<>();
    Scope watched = Scope.of(variables).withParameters(names, name -> noted(name, used));
    new Mistakes().attempt("", false, () -> reader.apply(watched));
    return used;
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

  /** One of the numbers that colons part. A mistake's place counts from the start of them all. */
  public double part(String text, int index) {
    List<String> parts = Strings.split(text, ':');
    int offset = 0;
    for (int i = 0; i < index; i++) {
      offset += parts.get(i).length() + 1;
    }
    return number(" ".repeat(offset) + parts.get(index));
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
    String text = Strings.split(scenario.get(parameterKey(name)), ':').get(0);
    path.add(name);
    for (String needed : usedBy(List.of(), scope -> FormulaParser.parse(text, scope))) {
      resolve(needed, path);
    }
    path.remove(path.size() - 1);
    values.put(name, mistakes.attempt(parameterKey(name), 1.0, () -> number(text)));
  }

  private Parameter parameter(String name) {
    String text = scenario.get(parameterKey(name));
    double value = values.getOrDefault(name, 1.0);
    int count = Strings.split(text, ':').size();
    if (count == 1) {
      return new Parameter(name, value, value, value, false);
    }
    if (count != 3) {
      throw Mistakes.of("parameter.form");
    }
    double min = part(text, 1);
    double max = part(text, 2);
    if (min >= max) {
      throw Mistakes.of("parameter.reversed");
    }
    return new Parameter(name, value, Math.min(min, value), Math.max(max, value), false);
  }
}
