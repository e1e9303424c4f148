package solitonlab.tank.setup;

import solitonlab.formula.Expression;

/** The height of the bed above still water, b(x, t). */
public final class Bed extends HeightFormula {
  public Bed(Expression formula) {
    super("bottom", formula);
  }
}
