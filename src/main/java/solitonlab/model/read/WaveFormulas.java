package solitonlab.model.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.Definition;
import solitonlab.formula.lex.Scope;
import solitonlab.grid.Domain;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;

/** What the formulas of waves share: their trial at a few hundred places, and soliton(…). */
public final class WaveFormulas {
  public static final String SOLITON = "soliton";

  /** A wave this tall needs more steps than anyone can wait for. */
  private static final double MAX_HEIGHT = 1e5;

  private static final int LINE_SAMPLES = 256;
  private static final int PLANE_SAMPLES = 32;

  private WaveFormulas() {}

  /** Pairs of x and y, spread evenly over the domain. */
  public static double[][] places(Domain domain) {
    Side y = domain.y();
    int across = y == null ? LINE_SAMPLES : PLANE_SAMPLES;
    double[][] places = new double[y == null ? across : across * across][2];
    for (int i = 0; i < places.length; i++) {
      int row = i / across;
      places[i][0] = domain.x().from() + domain.x().length() * (i % across) / across;
      places[i][1] = y == null ? 0 : y.from() + y.length() * row / across;
    }
    return places;
  }

  /**
   * The profile at the {@link #places}. Throws a mistake where it is no number, or far too tall.
   */
  public static double[] tried(Profile profile, Domain domain, double time) {
    double[][] places = places(domain);
    double[] samples = new double[places.length];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = profile.at(places[i][0], places[i][1], time);
      if (!Double.isFinite(samples[i])) {
        String id = Double.isNaN(samples[i]) ? "setup.notReal" : "setup.infinite";
        throw Mistakes.of(
            id, describe(domain.isPlane() ? List.of("x", "y") : List.of("x"), places[i]));
      }
    }
    checkHeight(Interval.spanning(samples).magnitude());
    return samples;
  }

  /** Such as "x = 1, y = 2". */
  public static String describe(List<String> names, double[] values) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      parts.add(names.get(i) + " = " + Numbers.significant(values[i], 4));
    }
    return String.join(", ", parts);
  }

  /**
   * The scope with soliton(height, …), whose arguments must be numbers.
   *
   * @param wave makes a call's profile from its arguments, padded with zeros to three
   */
  public static Scope withSoliton(
      Scope scope, int least, int most, Function<double[], Profile> wave) {
    Function<List<Expression>, Expression> meaning =
        arguments -> {
          double[] numbers = new double[Math.max(3, arguments.size())];
          for (int i = 0; i < arguments.size(); i++) {
            if (!(arguments.get(i) instanceof Expression.Constant constant)
                || !Double.isFinite(constant.value())) {
              throw Mistakes.of("setup.solitonArguments");
            }
            numbers[i] = constant.value();
          }
          checkHeight(Math.abs(numbers[0]));
          return numbers[0] == 0 ? Algebra.ZERO : supplied(wave.apply(numbers));
        };
    return scope.withFunction(SOLITON, new Definition(least, most, meaning));
  }

  /** The names of any of a model's formulas, for reading one without computing it. */
  public static Scope allNames(KeyReader reader, ModelReader model) {
    return allNames(reader, model, List.of());
  }

  /** The same, with the variables that only one key has. */
  public static Scope allNames(KeyReader reader, ModelReader model, List<String> own) {
    List<String> variables = new ArrayList<>(KeyReader.placeAndTime(reader.keys()));
    variables.addAll(model.vocabulary().variables());
    variables.addAll(own);
    Definition unused = new Definition(1, 4, arguments -> Algebra.ZERO);
    Scope scope = reader.constants().scope(variables).withFunction(SOLITON, unused);
    for (String name : DataFunctions.NAMES) {
      scope = scope.withFunction(name, unused);
    }
    return scope;
  }

  private static Expression supplied(Profile profile) {
    return new Expression.Supplied(
        point -> profile.at(point[0], point[1], point[2]),
        List.of(
            new Expression.Variable("x"),
            new Expression.Variable("y"),
            new Expression.Variable("t")));
  }

  private static void checkHeight(double height) {
    if (height > MAX_HEIGHT) {
      throw Mistakes.of("setup.tooTall", Numbers.significant(height, 3));
    }
  }
}
