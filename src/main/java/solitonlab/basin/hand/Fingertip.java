package solitonlab.basin.hand;

import solitonlab.basin.mesh.BasinMesh;
import solitonlab.model.Touch;
import solitonlab.numerics.Elementary;
import solitonlab.water.Glide;

/** A finger in the water, as the pressure P exp(-r²/R²) round a point that glides. */
public final class Fingertip {
  private static final int RADIUS = 3 * Glide.SIZE;
  private static final int WAVE_SPEED = RADIUS + 1;
  public static final int SIZE = WAVE_SPEED + 1;

  /** The finger's top speed, in speeds of long waves. */
  private static final double FASTEST = 24;

  /** The deepest push, as a share of the depth. */
  private static final double DEEPEST = 0.2;

  /** The pressure is 0 beyond so many radii. */
  private static final double REACH = 3.5;

  private final double[] row;
  private final Glide x;
  private final Glide y;
  private final Glide depth;

  /** The row is part of a state. It is all zeros for a finger that is out of the water. */
  public Fingertip(double[] row) {
    this.row = row;
    x = new Glide(row, 0);
    y = new Glide(row, Glide.SIZE);
    depth = new Glide(row, 2 * Glide.SIZE);
  }

  /** Follows a {@link BasinTouches#STIR} in water of this depth, and returns how deep it goes. */
  public double press(double time, Touch stir, double radius, double water, double gravity) {
    double[] numbers = stir.numbers();
    if (depth.target() == 0) {
      x.jumpTo(numbers[0]);
      y.jumpTo(numbers[1]);
      depth.jumpTo(0);
    }
    row[RADIUS] = radius;
    row[WAVE_SPEED] = Math.sqrt(gravity * water);
    double way = Elementary.hypot(numbers[0] - x.at(time), numbers[1] - y.at(time));
    double lag = Math.max(numbers[3], way / (FASTEST * row[WAVE_SPEED]));
    x.aim(time, numbers[0], lag, Double.POSITIVE_INFINITY);
    y.aim(time, numbers[1], lag, Double.POSITIVE_INFINITY);
    depth.aim(time, Math.min(numbers[2], DEEPEST * water), numbers[3], Double.POSITIVE_INFINITY);
    return depth.target();
  }

  public void lift(double time) {
    if (depth.target() > 0) {
      depth.aim(time, 0, depth.lag(), Double.POSITIVE_INFINITY);
    }
  }

  public boolean isDown(double time) {
    return depth.at(time) != 0;
  }

  /**
   * Adds its mean pressure over a step, in which a quick hand passes many cells. At F times the
   * speed of the waves a fixed pressure would leave little trace, so it grows as √(1 + F²).
   */
  public void addPressure(double time, double step, BasinMesh mesh, double[] head) {
    double speed = Elementary.hypot(x.rate(time), y.rate(time));
    int parts = 1 + (int) (speed * step / row[RADIUS]);
    double peak = depth.at(time) * Elementary.hypot(1, speed / row[WAVE_SPEED]) / parts;
    for (int part = 0; part < parts; part++) {
      double when = time + step * part / parts;
      addBell(mesh, x.at(when), y.at(when), row[RADIUS], peak, head);
    }
  }

  /** Adds peak · exp(-r²/R²) to the cells round a place. */
  static void addBell(
      BasinMesh mesh, double x, double y, double radius, double peak, double[] values) {
    int low = mesh.cellAt(x - REACH * radius, y - REACH * radius);
    int high = mesh.cellAt(x + REACH * radius, y + REACH * radius);
    for (int row = low / mesh.stride; row <= high / mesh.stride; row++) {
      double up = (mesh.y.centre(row) - y) / radius;
      for (int column = low % mesh.stride; column <= high % mesh.stride; column++) {
        double right = (mesh.x.centre(column) - x) / radius;
        values[row * mesh.stride + column] += peak * Math.exp(-up * up - right * right);
      }
    }
  }
}
