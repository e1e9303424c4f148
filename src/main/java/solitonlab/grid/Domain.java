package solitonlab.grid;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a problem is posed: along x and, in two dimensions, along y. */
public record Domain(Side x, @Nullable Side y) {
  public List<Side> sides() {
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
