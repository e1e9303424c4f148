package solitonlab.tank.basin;

import java.util.List;
import solitonlab.formula.Evaluator;
import solitonlab.formula.Expression;
import solitonlab.grid.Profile;
import solitonlab.model.read.FormulaProfile;

/** A pressure on the surface in metres of water, p(x, t). Water at rest under it has η = -p. */
public final class SurfacePressure implements Profile {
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
}
