package solitonlab.grid;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Interval;

/** The periodic box: a range of x and, in two dimensions, of y. */
public record Domain(Interval x, @Nullable Interval y) {
  public List<Interval> sides() {
    return y == null ? List.of(x) : List.of(x, y);
  }

  /** How many even samples of the data to take along a side: a prime, to fall between the nodes. */
  public int probesPerSide() {
    return isPlane() ? 263 : 4099;
  }

  public boolean isPlane() {
    return y != null;
  }
}
