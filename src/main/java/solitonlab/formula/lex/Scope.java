package solitonlab.formula.lex;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Expression;
import solitonlab.text.Message;

/** The names that a formula may use, beside the language's own. */
public final class Scope {
  /** Names that mean something in one formula or another of every model. */
  private static final List<String> RESERVED = List.of("x", "y", "t", "soliton", "data", "datav");

  /** The name of a function that needs a domain, and so works only in the formula of a wave. */
  public static final String NOISE = "noise";

  private List<String> variables = List.of();
  private List<String> reserved = List.of();
  private List<String> parameters = List.of();
  private ToDoubleFunction<String> values = name -> Double.NaN;
  private Map<String, Definition> functions = Functions.all();
  private Consumer<Message> notes = note -> {};

  /** In an equation, the variable that each field's letter stands for. */
  private Map<String, String> fields = Map.of();

  private boolean secondAxis;

  private Scope() {}

  public static Scope of(List<String> variables) {
    return new Scope().changed(copy -> copy.variables = variables);
  }

  /** A parameter's value is asked for only when a formula uses it. */
  public Scope withParameters(List<String> names, ToDoubleFunction<String> valueOf) {
    return changed(
        copy -> {
          copy.parameters = names;
          copy.values = valueOf;
        });
  }

  /** With one more parameter, for a text whose form alone is wanted. */
  public Scope withStandIn(String name) {
    List<String> more = new ArrayList<>(parameters);
    more.add(name);
    return withParameters(more, any -> 1);
  }

  /** Names that mean something in the model's other formulas, and so are never parameters. */
  public Scope withReserved(List<String> names) {
    return changed(copy -> copy.reserved = names);
  }

  public Scope withFunction(String name, Definition definition) {
    return withFunctions(Map.of(name, definition));
  }

  public Scope withFunctions(Map<String, Definition> added) {
    Map<String, Definition> more = new LinkedHashMap<>(functions);
    more.putAll(added);
    return changed(copy -> copy.functions = more);
  }

  /** The listener hears how a doubtful spelling was read. */
  public Scope withNotes(Consumer<Message> listener) {
    return changed(copy -> copy.notes = listener);
  }

  /** The scope of an equation: its fields, under the letters typed for them, and x, y and t. */
  public Scope withFields(Map<String, String> letters) {
    Map<String, String> meanings = new LinkedHashMap<>();
    letters.forEach((field, letter) -> meanings.put(letter, field));
    List<String> all = new ArrayList<>(meanings.keySet());
    all.addAll(List.of("x", "y", "t"));
    return changed(
        copy -> {
          copy.fields = meanings;
          copy.variables = all;
          copy.secondAxis = isVariable("y");
        });
  }

  private Scope changed(Consumer<Scope> change) {
    Scope copy = new Scope();
    copy.variables = variables;
    copy.reserved = reserved;
    copy.parameters = parameters;
    copy.values = values;
    copy.functions = functions;
    copy.notes = notes;
    copy.fields = fields;
    copy.secondAxis = secondAxis;
    change.accept(copy);
    return copy;
  }

  /** Whether a parameter may have this name. H may, though it is also the step function. */
  public boolean isFree(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!(i == 0 ? Lexer.isLetter(name.charAt(i)) : Lexer.isNamePart(name.charAt(i)))) {
        return false;
      }
    }
    boolean taken = isReserved(name) || isConstant(name) || Functions.isBasic(name);
    return name.equals("H") || !(name.isEmpty() || taken);
  }

  boolean isReserved(String name) {
    return RESERVED.contains(name) || reserved.contains(name);
  }

  public boolean isVariable(String name) {
    return variables.contains(name);
  }

  boolean hasValue(String name) {
    return isVariable(name) || isConstant(name) || isParameter(name);
  }

  boolean isParameter(String name) {
    return parameters.contains(name);
  }

  /** The letters of an equation's fields. A formula has none. */
  public List<String> fields() {
    return new ArrayList<>(fields.keySet());
  }

  /** Whether an equation is posed in two dimensions. */
  public boolean hasSecondAxis() {
    return secondAxis;
  }

  public void note(Message note) {
    notes.accept(note);
  }

  public Expression value(String name) {
    if (isVariable(name)) {
      return new Expression.Variable(fields.getOrDefault(name, name));
    }
    return new Expression.Constant(
        name.equals("pi") ? Math.PI : name.equals("e") ? Math.E : values.applyAsDouble(name));
  }

  public @Nullable Definition function(String name) {
    return functions.get(name);
  }

  public List<String> variables() {
    return variables;
  }

  /** Every known name, those of this formula first. */
  List<String> names() {
    List<String> names = new ArrayList<>(variables);
    names.addAll(parameters);
    names.addAll(functions.keySet());
    names.addAll(List.of("pi", "e"));
    return names;
  }

  private static boolean isConstant(String name) {
    return name.equals("pi") || name.equals("e");
  }
}
