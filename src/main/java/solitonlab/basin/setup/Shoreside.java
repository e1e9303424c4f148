package solitonlab.basin.setup;

import java.util.Arrays;
import java.util.Objects;
import solitonlab.grid.Grid;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Quantiles;

/** Where a bed, sampled at the centres of a lattice, stands above the water's level. */
record Shoreside(Grid lattice, double[] bed, double level) {
  /** From each place to land, along x and y in turn; infinite without land. */
  double[] distances() {
    int columns = lattice.x().size();
    double[] toLand = new double[bed.length];
    Arrays.setAll(toLand, k -> bed[k] >= level ? 0 : Double.POSITIVE_INFINITY);
    for (int way = 1; way >= -1; way -= 2) {
      for (int k = way > 0 ? 0 : toLand.length - 1; k >= 0 && k < toLand.length; k += way) {
        int column = k % columns - way;
        int before = k - way * columns;
        if (column >= 0 && column < columns) {
          toLand[k] = Math.min(toLand[k], toLand[k - way] + width());
        }
        if (before >= 0 && before < toLand.length) {
          toLand[k] = Math.min(toLand[k], toLand[before] + height());
        }
      }
    }
    return toLand;
  }

  /** The median along the shoreline; infinite if there is none. */
  double slope() {
    int columns = lattice.x().size();
    double[] slopes = new double[bed.length];
    int count = 0;
    for (int k = columns; k < bed.length; k++) {
      int left = k % columns > 0 ? k - 1 : k;
      if ((bed[k] >= level) != (bed[left] >= level)
          || (bed[k] >= level) != (bed[k - columns] >= level)) {
        slopes[count++] =
            Elementary.hypot(
                (bed[k] - bed[left]) / width(), (bed[k] - bed[k - columns]) / height());
      }
    }
    return count == 0 ? Double.POSITIVE_INFINITY : Quantiles.median(Arrays.copyOf(slopes, count));
  }

  private double width() {
    return lattice.x().meanCellWidth();
  }

  private double height() {
    return Objects.requireNonNull(lattice.y()).meanCellWidth();
  }
}
