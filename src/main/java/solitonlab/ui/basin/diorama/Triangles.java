package solitonlab.ui.basin.diorama;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;

/** Solids as triangles. Each corner is a place, the way that it faces, and a colour. */
final class Triangles {
  static final int NUMBERS_PER_CORNER = 9;

  private static final int BALL_BANDS = 10;

  /** A wall is rounded where it bends by less than the angle with this cosine. */
  private static final double CREASE = 0.8;

  private float[] numbers = new float[64 * NUMBERS_PER_CORNER];
  private int length;
  private int color;

  /** What is added from now on has this colour. */
  Triangles in(int next) {
    color = next;
    return this;
  }

  float[] toArray() {
    return Arrays.copyOf(numbers, length);
  }

  /** An upright box. */
  void box(Interval x, Interval y, Interval z) {
    double[] xs = {x.from(), x.to(), x.to(), x.from(), x.from()};
    double[] ys = {y.from(), y.from(), y.to(), y.to(), y.from()};
    List<double[]> loop = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) {
      loop.add(new double[] {xs[i], ys[i], z.to()});
    }
    sides(loop, z.length());
    fan(loop);
  }

  /** The faces that hang down so far from a closed loop of places, which runs anticlockwise. */
  void sides(List<double[]> loop, double drop) {
    int count = loop.size() - 1;
    for (int i = 0; i < count; i++) {
      double[] own = outwards(loop, i);
      double[] first = rounded(own, outwards(loop, (i + count - 1) % count));
      double[] second = rounded(own, outwards(loop, (i + 1) % count));
      for (int corner : new int[] {0, 1, 2, 2, 1, 3}) {
        double[] at = loop.get(i + corner % 2);
        double[] facing = corner % 2 == 0 ? first : second;
        add(at[0], at[1], corner < 2 ? at[2] : at[2] - drop, facing[0], facing[1], 0);
      }
    }
  }

  /**
   * Adds a triangle from a closed loop's first place to each of its edges. These cover the inside
   * an odd number of times, and just once if the loop is convex.
   */
  void fan(List<double[]> loop) {
    for (int i = 1; i + 2 < loop.size(); i++) {
      for (int corner : new int[] {0, i, i + 1}) {
        double[] at = loop.get(corner);
        add(at[0], at[1], at[2], 0, 0, 1);
      }
    }
  }

  void ball(double x, double y, double z, double radius) {
    for (int patch = 0; patch < 2 * BALL_BANDS * BALL_BANDS; patch++) {
      for (int corner : new int[] {0, 1, 2, 2, 1, 3}) {
        int band = patch % BALL_BANDS + corner / 2;
        int meridian = patch / BALL_BANDS + corner % 2;
        double across = Math.sin(Math.PI * band / BALL_BANDS);
        double outX = across * Math.cos(Math.PI * meridian / BALL_BANDS);
        double outY = across * Math.sin(Math.PI * meridian / BALL_BANDS);
        double outZ = Math.cos(Math.PI * band / BALL_BANDS);
        add(x + radius * outX, y + radius * outY, z + radius * outZ, outX, outY, outZ);
      }
    }
  }

  private static double[] outwards(List<double[]> loop, int edge) {
    return unit(
        loop.get(edge + 1)[1] - loop.get(edge)[1], loop.get(edge)[0] - loop.get(edge + 1)[0]);
  }

  private static double[] rounded(double[] own, double[] next) {
    boolean creased = own[0] * next[0] + own[1] * next[1] < CREASE;
    return creased ? own : unit(own[0] + next[0], own[1] + next[1]);
  }

  private static double[] unit(double x, double y) {
    double length = Math.max(Double.MIN_NORMAL, Elementary.hypot(x, y));
    return new double[] {x / length, y / length};
  }

  private void add(double... placeAndFacing) {
    if (length == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * length);
    }
    for (double number : placeAndFacing) {
      numbers[length++] = (float) number;
    }
    for (int shift = 16; shift >= 0; shift -= 8) {
      numbers[length++] = ((color >> shift) & 255) / 255f;
    }
  }
}
