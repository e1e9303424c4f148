package solitonlab.tank.basin;

import java.util.List;
import solitonlab.formula.Expression;
import solitonlab.formula.Landmarks;
import solitonlab.grid.Side;

/** A pressure on the surface in metres of water, p(x, t). Water at rest under it has η = -p. */
public final class SurfacePressure extends HeightFormula {
  /** In tank lengths. No wave has the same height at all three. */
  private static final double[] FAR = {1000, 1414.2, 1732.1};

  private static final double LEVEL = 1e-4;

  private final List<Double> landmarks;

  public SurfacePressure(Expression formula) {
    super("pressure", formula);
    landmarks = Landmarks.of(formula, "t");
  }

  /** The times at which it may switch or peak, in order. */
  public List<Double> landmarks() {
    return landmarks;
  }

  /** The value at which it levels off far beyond an end, or 0 if it doesn't. */
  double beyond(Side side, boolean left, double time) {
    double reach = left ? -side.length() : side.length();
    double first = at(side.from() + FAR[0] * reach, time);
    for (double far : FAR) {
      if (!(Math.abs(at(side.from() + far * reach, time) - first) <= LEVEL * Math.abs(first))) {
        return 0;
      }
    }
    return first;
  }
}
