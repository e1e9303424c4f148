package solitonlab.tank.basin;

import java.util.Arrays;
import java.util.List;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.read.FormulaProfile;
import solitonlab.numerics.Interval;

/** A pressure on the surface in metres of water, p(x, t). Water at rest under it has η = -p. */
public final class SurfacePressure implements Profile {
  private static final int PLACES = 331;
  private static final int TIMES = 499;
  private static final double GOLDEN = 0.618_034;

  private final Expression formula;
  private final Profile profile;

  public SurfacePressure(Expression formula) {
    this.formula = formula;
    profile = new FormulaProfile(formula);
  }

  public boolean moves() {
    return formula.dependsOn("t");
  }

  @Override
  public double at(double x, double y, double t) {
    return profile.at(x, y, t);
  }

  /** As a function of x and t, for many places at once. */
  public Evaluator evaluator() {
    return Evaluator.of(formula, List.of("x", "t"));
  }

  /**
   * Its largest range along the tank, since a pressure that is the same everywhere moves nothing,
   * and its pace where it is then strongest. Each time is tried at other places, for narrow shapes.
   */
  Forcing survey(Side side, Interval times) {
    Evaluator evaluator = evaluator();
    int count = moves() ? PLACES : 12 * PLACES;
    double[][] arguments = new double[2][count];
    double[] values = new double[count];
    Forcing most = Forcing.NONE;
    double where = side.from();
    for (int i = 0; i < (moves() ? TIMES : 1); i++) {
      double time = times.from() + times.length() * i / TIMES;
      Arrays.fill(arguments[1], time);
      for (int k = 0; k < count; k++) {
        arguments[0][k] = side.from() + side.length() * (k + (i + 1) * GOLDEN % 1) / count;
      }
      evaluator.values(arguments, values);
      Interval range = Interval.spanning(values);
      if (range.length() > most.amplitude() && Double.isFinite(range.length())) {
        most = new Forcing(range.length(), 0, time);
        for (int k = 0; k < count; k++) {
          where = Math.abs(values[k]) == range.magnitude() ? arguments[0][k] : where;
        }
      }
    }
    double x = where;
    return new Forcing(
        most.amplitude(),
        Forcing.ofDisplacement(t -> at(x, 0, t), times).frequency(),
        most.peakTime());
  }
}
