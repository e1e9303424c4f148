package solitonlab.tank.setup;

import solitonlab.formula.Expression;

/** Manning's n along the bed. */
public final class Roughness extends HeightFormula {
  public Roughness(Expression formula) {
    super("friction", formula);
  }

  /** Whether it is 0 everywhere, as its formula shows. */
  public boolean isSmooth() {
    return formula() instanceof Expression.Constant constant && constant.value() == 0;
  }

  /** n², which times g u|u| / h^(4/3) slows the flow. */
  public double squaredAt(double x) {
    double n = finiteAt(x, 0);
    return n * n;
  }
}
