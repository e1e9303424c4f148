package solitonlab.basin.setup;

import java.util.Arrays;
import solitonlab.numerics.Interval;

/**
 * The bed, the walls and the still water at a lattice of places, with x running fastest. Beyond the
 * basin's sides all is as it is at them.
 */
public final class Ground {
  public final double[] bed;
  public final boolean[] solid;

  /** The basin's level, or 0 in a hollow that the sea cannot reach. */
  public final double[] still;

  /** The places must lie in the basin, in rising order. */
  public Ground(Basin basin, double[] xs, double[] ys) {
    bed = basin.bed().sampled(xs, ys, basin.start());
    double[] walls = basin.solid().sampled(xs, ys, basin.start());
    solid = new boolean[walls.length];
    for (int k = 0; k < walls.length; k++) {
      solid[k] = walls[k] > 0;
    }
    still = new double[bed.length];
    if (basin.level() > 0) {
      flood(basin.level(), xs.length, basin.paddle() != null);
    } else {
      Arrays.fill(still, basin.level());
    }
  }

  /** The sea comes from where the bed is below 0 or at its lowest, and from a paddle. */
  private void flood(double level, int columns, boolean hasPaddle) {
    double lowest = Interval.spanning(bed).from();
    int[] queue = new int[bed.length];
    int count = 0;
    for (int k = 0; k < bed.length; k++) {
      boolean sea = bed[k] < 0 || bed[k] == lowest || (hasPaddle && k % columns == 0);
      if (bed[k] >= level || sea || solid[k]) {
        still[k] = level;
      }
      if (bed[k] < level && sea && !solid[k]) {
        queue[count++] = k;
      }
    }
    for (int next = 0; next < count; next++) {
      int k = queue[next];
      int column = k % columns;
      for (int near :
          new int[] {
            column > 0 ? k - 1 : k, column + 1 < columns ? k + 1 : k, k - columns, k + columns
          }) {
        if (near >= 0 && near < bed.length && still[near] == 0) {
          still[near] = level;
          queue[count++] = near;
        }
      }
    }
  }
}
