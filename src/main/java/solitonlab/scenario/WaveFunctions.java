package solitonlab.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import solitonlab.formula.Algebra;
import solitonlab.formula.Definition;
import solitonlab.formula.Expression;
import solitonlab.formula.Scope;
import solitonlab.grid.Profile;
import solitonlab.kdv.read.EquationTerms;
import solitonlab.kdv.read.FieldReader;
import solitonlab.kdv.read.LazyWave;
import solitonlab.model.Problem;
import solitonlab.model.read.Constants;
import solitonlab.model.read.Mistakes;

/** The functions that only the formula of a wave may call: data, datav and soliton. */
public final class WaveFunctions {
  private WaveFunctions() {}

  public static Scope withData(Scope scope, List<Profile> layers) {
    return scope
        .withFunction("data", new Definition(1, 2, arguments -> data(layers, 0, arguments)))
        .withFunction("datav", new Definition(1, 2, arguments -> data(layers, 1, arguments)));
  }

  /** Each call of soliton that is parsed adds its wave to the list. */
  public static Scope withSolitons(
      Scope scope, String key, EquationTerms terms, Problem problem, List<LazyWave> waves) {
    int count = problem.domain().isPlane() ? 3 : 2;
    Function<List<Expression>, Expression> meaning =
        arguments -> {
          double[] numbers = new double[3];
          for (int i = 0; i < count; i++) {
            if (!(arguments.get(i) instanceof Expression.Constant constant)
                || !Double.isFinite(constant.value())) {
              throw Mistakes.of("setup.solitonArguments");
            }
            numbers[i] = constant.value();
          }
          FieldReader.checkHeight(Math.abs(numbers[0]));
          if (numbers[0] == 0) {
            return Algebra.ZERO;
          }
          LazyWave wave = new LazyWave(key, terms, problem, numbers[0], numbers[1], numbers[2]);
          waves.add(wave);
          return new Expression.Supplied(
              point -> wave.at(point[0], point[1], point[2]),
              List.of(
                  new Expression.Variable("x"),
                  new Expression.Variable("y"),
                  new Expression.Variable("t")));
        };
    return scope.withFunction("soliton", new Definition(count, count, meaning));
  }

  /** The names of any of a scenario's formulas, for reading one without computing it. */
  public static Scope names(Scenario scenario, Constants constants) {
    Definition unused = new Definition(1, 3, arguments -> Algebra.ZERO);
    List<String> variables = new ArrayList<>(FieldReader.variables(scenario));
    variables.addAll(List.of("u", "v"));
    return constants
        .scope(variables)
        .withFunction("soliton", unused)
        .withFunction("data", unused)
        .withFunction("datav", unused);
  }

  private static Expression data(List<Profile> layers, int index, List<Expression> arguments) {
    if (index >= layers.size()) {
      throw Mistakes.of("setup.noData", index == 0 ? "data" : "datav");
    }
    Profile layer = layers.get(index);
    Expression y = arguments.size() > 1 ? arguments.get(1) : Algebra.ZERO;
    return new Expression.Supplied(
        point -> layer.at(point[0], point[1], 0), List.of(arguments.get(0), y));
  }
}
