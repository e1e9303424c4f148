package solitonlab.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The names that a formula may use, beside the language's own. */
public final class Scope {
  /** Names that mean something in one formula or another of every model. */
  private static final List<String> RESERVED = List.of("x", "y", "t", "soliton", "data", "datav");

  private static final Map<String, Definition> STANDARD = standardFunctions();

  private final List<String> variables;
  private final List<String> reserved;
  private final List<String> parameters;
  private final ToDoubleFunction<String> values;
  private final Map<String, Definition> functions;

  private Scope(
      List<String> variables,
      List<String> reserved,
      List<String> parameters,
      ToDoubleFunction<String> values,
      Map<String, Definition> functions) {
    this.variables = variables;
    this.reserved = reserved;
    this.parameters = parameters;
    this.values = values;
    this.functions = functions;
  }

  public static Scope of(List<String> variables) {
    return new Scope(variables, List.of(), List.of(), name -> Double.NaN, STANDARD);
  }

  /** A parameter's value is asked for only when a formula uses it. */
  public Scope withParameters(List<String> names, ToDoubleFunction<String> valueOf) {
    return new Scope(variables, reserved, names, valueOf, functions);
  }

  /** Names that mean something in the model's other formulas, and so are never parameters. */
  public Scope withReserved(List<String> names) {
    return new Scope(variables, names, parameters, values, functions);
  }

  public Scope withFunction(String name, Definition definition) {
    Map<String, Definition> more = new LinkedHashMap<>(functions);
    more.put(name, definition);
    return new Scope(variables, reserved, parameters, values, more);
  }

  /** Whether a parameter may have this name. H may, though it is also the step function. */
  public boolean isFree(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!(i == 0 ? Lexer.isLetter(name.charAt(i)) : Lexer.isNamePart(name.charAt(i)))) {
        return false;
      }
    }
    boolean taken = isReserved(name) || isConstant(name) || STANDARD.containsKey(name);
    return name.equals("H") || !(name.isEmpty() || taken);
  }

  boolean isReserved(String name) {
    return RESERVED.contains(name) || reserved.contains(name);
  }

  boolean isVariable(String name) {
    return variables.contains(name);
  }

  boolean hasValue(String name) {
    return isVariable(name) || isConstant(name) || parameters.contains(name);
  }

  Expression value(String name) {
    if (isVariable(name)) {
      return new Expression.Variable(name);
    }
    return new Expression.Constant(
        name.equals("pi") ? Math.PI : name.equals("e") ? Math.E : values.applyAsDouble(name));
  }

  @Nullable Definition function(String name) {
    return functions.get(name);
  }

  List<String> variables() {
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

  private static Map<String, Definition> standardFunctions() {
    Map<String, Definition> functions = new LinkedHashMap<>();
    for (Builtin function : Builtin.values()) {
      for (String name : function.spellings()) {
        functions.put(name, new Definition(1, 1, a -> Algebra.apply(function, a.get(0))));
      }
    }
    functions.put("min", new Definition(2, 100, a -> fold(Operator.MIN, a)));
    functions.put("max", new Definition(2, 100, a -> fold(Operator.MAX, a)));
    functions.put("mod", new Definition(2, 2, a -> fold(Operator.MOD, a)));
    return functions;
  }

  private static Expression fold(Operator operator, List<Expression> arguments) {
    Expression result = arguments.get(0);
    for (int i = 1; i < arguments.size(); i++) {
      result = Algebra.apply(operator, result, arguments.get(i));
    }
    return result;
  }
}
