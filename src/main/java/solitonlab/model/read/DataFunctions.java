package solitonlab.model.read;

import java.util.ArrayList;
import java.util.List;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.Definition;
import solitonlab.formula.lex.Scope;
import solitonlab.grid.Ends;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;

/** The functions data and datav, by which a formula calls the layers of the key "data". */
public final class DataFunctions {
  /** By layer. */
  public static final List<String> NAMES = List.of("data", "datav");

  private DataFunctions() {}

  static Scope addTo(Scope scope, List<DataLayer> layers) {
    List<DataLayer> shapes = new ArrayList<>(layers);
    shapes.removeIf(DataLayer::overTime);
    Scope result = scope;
    for (String name : NAMES) {
      result =
          result.withFunction(
              name, new Definition(1, 2, arguments -> call(name, shapes, arguments)));
    }
    return result;
  }

  /** In a formula of the time, data is the record or else the first layer, and never repeats. */
  static Scope addRecordTo(Scope scope, List<DataLayer> layers) {
    return scope.withFunction(
        NAMES.get(0), new Definition(1, 1, arguments -> callRecord(layers, arguments)));
  }

  private static Expression callRecord(List<DataLayer> layers, List<Expression> arguments) {
    if (layers.isEmpty()) {
      throw Mistakes.of("setup.noRecord");
    }
    DataLayer last = layers.get(layers.size() - 1);
    DataLayer layer = last.overTime() ? last : layers.get(0);
    Side times = Side.of(layer.extent(), Ends.WALLS);
    return new Expression.Supplied(
        point -> layer.profile().at(times.inside(point[0]), 0, 0), arguments);
  }

  private static Expression call(String name, List<DataLayer> layers, List<Expression> arguments) {
    if (NAMES.indexOf(name) >= layers.size()) {
      throw Mistakes.of("setup.noData", name);
    }
    Profile layer = layers.get(NAMES.indexOf(name)).profile();
    Expression y = arguments.size() > 1 ? arguments.get(1) : Algebra.ZERO;
    return new Expression.Supplied(
        point -> layer.at(point[0], point[1], 0), List.of(arguments.get(0), y));
  }
}
