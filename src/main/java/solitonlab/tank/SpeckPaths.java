package solitonlab.tank;

import java.util.List;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Water;
import solitonlab.numerics.Polyline;
import solitonlab.tank.setup.Survey;

/**
 * Follows specks back through some frames. The vertical velocity is linear in z, so a speck keeps
 * its share σ of the depth. For sgn, flow without vorticity over a mild slope has the velocity
 *
 * <pre>
 * u(σ) = u + h² (1/6 - σ²/2) u_xx
 * </pre>
 */
final class SpeckPaths {
  /** The specks take these σ in turn. */
  private static final double[] SHARES = {1, 0.3, 0.7};

  private final Survey survey;
  private final Side side;
  private final List<Frame> frames;
  private final double[][] nodes;

  /** The frames go from the present backwards. */
  SpeckPaths(Survey survey, List<Frame> frames) {
    this.survey = survey;
    this.frames = frames;
    side = survey.tank().side();
    nodes = new double[frames.size()][];
    for (int n = 0; n < nodes.length; n++) {
      boolean same = n > 0 && frames.get(n).grid().equals(frames.get(n - 1).grid());
      nodes[n] = same ? nodes[n - 1] : frames.get(n).grid().x().nodes();
    }
  }

  /**
   * The trail of the speck with this number, which the mean flow alone would carry to the place.
   */
  Water.Trail trail(double place, double number) {
    double share = SHARES[(int) (number - SHARES.length * Math.floor(number / SHARES.length))];
    double[] x = new double[frames.size()];
    double[] rest = new double[x.length];
    double[] rise = new double[x.length];
    double depth = at(0, TankFields.DEPTH, place);
    // As h_t = -h u_x, the parabola has moved it by -h (1/6 - σ²/2) η_x.
    x[0] = place - parabola(share) * (height(0, place + depth / 2) - height(0, place - depth / 2));
    for (int n = 0; n < x.length; n++) {
      if (n > 0) {
        // Heun's step.
        double step = frames.get(n).time() - frames.get(n - 1).time();
        double first = velocity(n - 1, x[n - 1], share);
        x[n] = x[n - 1] + step * (first + velocity(n, x[n - 1] + step * first, share)) / 2;
      }
      rest[n] = share * survey.restLevel() + (1 - share) * at(n, TankFields.BED, x[n]);
      rise[n] = share * (height(n, x[n]) - survey.restLevel());
    }
    return new Water.Trail(x, rest, rise, depth);
  }

  private double velocity(int n, double x, double share) {
    double reach = at(n, TankFields.DEPTH, x) / 2;
    double middle =
        side.isPeriodic() ? x : Math.max(side.from() + reach, Math.min(side.to() - reach, x));
    double bend =
        at(n, TankFields.VELOCITY, middle - reach)
            - 2 * at(n, TankFields.VELOCITY, middle)
            + at(n, TankFields.VELOCITY, middle + reach);
    return at(n, TankFields.VELOCITY, x) + 4 * parabola(share) * bend;
  }

  private double parabola(double share) {
    return survey.tank().physics().dispersive() ? 1.0 / 6 - share * share / 2 : 0;
  }

  private double height(int n, double x) {
    return at(n, TankFields.BED, x) + at(n, TankFields.DEPTH, x);
  }

  /** Straight lines between the nodes are true to a pixel, and cost nothing to set up. */
  private double at(int n, int field, double x) {
    return Polyline.interpolate(nodes[n], frames.get(n).fields()[field], side.inside(x));
  }
}
