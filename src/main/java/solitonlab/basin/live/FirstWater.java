package solitonlab.basin.live;

import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.scheme.BasinState;
import solitonlab.basin.scheme.WaveExtremes;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.PlaneFormula;
import solitonlab.grid.Profile;
import solitonlab.text.InputException;

/** The state that a basin's formulas give, for a stepper to complete. */
public final class FirstWater {
  private FirstWater() {}

  /** Throws an {@link InputException} where a formula is no number inside the basin. */
  public static double[][] of(Basin basin, BasinMesh mesh) {
    double[][] values = BasinState.blank(mesh, basin);
    double halfWidth = mesh.x.width() / 2;
    double halfHeight = mesh.y.width() / 2;
    for (int k = mesh.first; k < mesh.end; k++) {
      if (!mesh.solid[k]) {
        double x = mesh.centreX(k);
        double y = mesh.centreY(k);
        values[BasinState.DEPTH][k] =
            Math.max(0, mesh.still[k] + at(basin, basin.wave(), "eta0", x, y) - mesh.bed[k]);
        values[BasinState.VELOCITY_X][k] =
            mesh.solid[k + 1] ? 0 : at(basin, basin.velocityX(), "vel0", x + halfWidth, y);
        values[BasinState.VELOCITY_Y][k] =
            mesh.solid[k + mesh.stride]
                ? 0
                : at(basin, basin.velocityY(), "vel0y", x, y + halfHeight);
      }
    }
    WaveExtremes.forget(values, basin.start());
    return values;
  }

  /**
   * A wave goes on beyond an open side by its formula or, where that fails, as it is at the side.
   */
  private static double at(Basin basin, Profile profile, String key, double x, double y) {
    double value = profile.at(x, y, basin.start());
    if (Double.isFinite(value)) {
      return value;
    }
    double[] xs = {basin.sideX().inside(x)};
    double[] ys = {basin.sideY().inside(y)};
    double[] inside = {profile.at(xs[0], ys[0], basin.start())};
    PlaneFormula.checkFinite(key, xs, ys, basin.start(), inside);
    return inside[0];
  }
}
