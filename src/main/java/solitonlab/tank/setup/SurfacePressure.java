package solitonlab.tank.setup;

import java.util.List;
import solitonlab.formula.Expression;
import solitonlab.formula.Landmarks;

/** A pressure on the surface in metres of water, p(x, t). Water at rest under it has η = -p. */
public final class SurfacePressure extends HeightFormula {

  private final List<Double> landmarks;

  public SurfacePressure(Expression formula) {
    super("pressure", formula);
    landmarks = Landmarks.of(formula, "t");
  }

  /** The times at which it may switch or peak, in order. */
  public List<Double> landmarks() {
    return landmarks;
  }
}
