package solitonlab.model.read;

import java.util.List;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.Definition;
import solitonlab.formula.lex.Scope;
import solitonlab.grid.Profile;

/** The functions data and datav, by which a formula calls the layers of the key "data". */
public final class DataFunctions {
  /** By layer. */
  public static final List<String> NAMES = List.of("data", "datav");

  private DataFunctions() {}

  static Scope addTo(Scope scope, List<Profile> layers) {
    Scope result = scope;
    for (String name : NAMES) {
      result =
          result.withFunction(
              name, new Definition(1, 2, arguments -> call(name, layers, arguments)));
    }
    return result;
  }

  private static Expression call(String name, List<Profile> layers, List<Expression> arguments) {
    if (NAMES.indexOf(name) >= layers.size()) {
      throw Mistakes.of("setup.noData", name);
    }
    Profile layer = layers.get(NAMES.indexOf(name));
    Expression y = arguments.size() > 1 ? arguments.get(1) : Algebra.ZERO;
    return new Expression.Supplied(
        point -> layer.at(point[0], point[1], 0), List.of(arguments.get(0), y));
  }
}
