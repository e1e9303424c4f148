package solitonlab.scenario.study;

import java.util.ArrayList;
import java.util.List;
import solitonlab.kdv.KdvMethods;
import solitonlab.model.NamedMethod;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.text.Numbers;

/**
 * The set-ups and published errors of the three tables in S. Gerberding, "A High Order IMEX Method
 * for Generalized Korteweg de-Vries Equations".
 */
public final class PaperTables {
  private static final String ONE_SOLITON = "2sech(x-4t)^2";
  private static final String TWO_SOLITONS =
      "12(3+4cosh(2x-8t)+cosh(4x-64t))/(3cosh(x-28t)+cosh(3x-36t))^2";
  private static final Interval NARROW = new Interval(-10, 10);
  private static final Interval WIDE = new Interval(-20, 20);
  private static final Interval LONG = new Interval(-10, 20);

  /** A method with the paper's CFL number and end time for it. */
  private record Recipe(NamedMethod solver, double cfl, double end) {}

  private static final Recipe EULER = new Recipe(KdvMethods.EULER, 0.5, 1);
  private static final Recipe IMEX22 = new Recipe(KdvMethods.IMEX22, 0.05, 0.5);
  private static final Recipe IMEX33 = new Recipe(KdvMethods.IMEX33, 0.25, 0.5);
  private static final Recipe IMEX54 = new Recipe(KdvMethods.IMEX54, 0.25, 0.5);

  private PaperTables() {}

  /** Table 1, 2 or 3. */
  public static List<RefinementSeries> ladders(int table) {
    return switch (table) {
      case 1 ->
          List.of(
              ladder(
                  ONE_SOLITON,
                  NARROW,
                  EULER,
                  128,
                  4.32e-1,
                  2.95e-1,
                  1.79e-1,
                  1.00e-1,
                  5.31e-2,
                  2.73e-2,
                  1.39e-2),
              ladder(
                  ONE_SOLITON,
                  NARROW,
                  IMEX22,
                  32,
                  3.40e-1,
                  1.15e-1,
                  3.15e-2,
                  7.82e-3,
                  1.97e-3,
                  4.90e-4,
                  1.22e-4),
              ladder(
                  ONE_SOLITON,
                  NARROW,
                  IMEX33,
                  16,
                  1.12e-1,
                  3.00e-2,
                  3.88e-3,
                  4.38e-4,
                  3.52e-5,
                  3.03e-6),
              ladder(
                  ONE_SOLITON,
                  NARROW,
                  IMEX54,
                  16,
                  5.46e-2,
                  1.43e-2,
                  1.83e-3,
                  2.01e-4,
                  3.98e-5,
                  3.77e-6));
      case 2 ->
          List.of(
              ladder(ONE_SOLITON, NARROW, IMEX33, 512, 3.03e-6, 4.55e-7, 4.47e-7),
              ladder(ONE_SOLITON, WIDE, IMEX33, 512, 5.01e-5, 6.65e-6, 3.27e-7),
              ladder(ONE_SOLITON, NARROW, IMEX54, 512, 3.77e-6, 4.15e-7, 4.42e-7),
              ladder(ONE_SOLITON, WIDE, IMEX54, 512, 3.82e-5, 4.12e-6, 3.82e-7));
      default ->
          List.of(
              ladder(TWO_SOLITONS, LONG, IMEX33, 128, 6.15e-1, 1.08e-1, 8.28e-3, 4.95e-4, 1.52e-5),
              ladder(TWO_SOLITONS, LONG, IMEX22, 256, 4.58e-1, 1.13e-1, 2.56e-2, 6.21e-3, 1.54e-3));
    };
  }

  private static RefinementSeries ladder(
      String exact, Interval x, Recipe recipe, int coarsest, double... published) {
    Scenario base =
        Scenario.DEFAULT
            .with(recipe.solver().allKeys())
            .with("exact", exact)
            .with("x", Numbers.range(x.from(), x.to()))
            .with("t", "0:" + Numbers.shortest(recipe.end()))
            .with("dt", "cfl")
            .with("cfl", Numbers.shortest(recipe.cfl()));
    List<RefinementSeries.Rung> rungs = new ArrayList<>();
    for (int level = 0; level < published.length; level++) {
      int cells = coarsest << level;
      rungs.add(new RefinementSeries.Rung(base.with("cells", "" + cells), cells, published[level]));
    }
    return new RefinementSeries(recipe.solver(), x, recipe.end(), rungs);
  }
}
