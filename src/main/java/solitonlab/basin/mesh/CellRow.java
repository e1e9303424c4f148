package solitonlab.basin.mesh;

import java.util.Arrays;
import solitonlab.grid.Axis;
import solitonlab.grid.Side;
import solitonlab.numerics.Elementary;

/**
 * The cells along x or along y, as they are stored: two ghosts, a layer, those of the basin, a
 * layer, and two ghosts. A side that is a wall has no layer.
 *
 * @param before the cells in the layer at the low side
 * @param after those in the other
 * @param inlet those of the low layer that lie between a paddle's source and the basin, undamped
 */
public record CellRow(Side side, int before, int inside, int after, int inlet) {
  public static final int GHOSTS = 2;
  private static final int FEWEST_DAMPED = 12;

  /** Of an axis that covers this side and its layers. */
  static CellRow of(Axis whole, Side side, double inletLength) {
    int before =
        (int) Elementary.round((side.from() - whole.side().from()) / whole.meanCellWidth());
    int after = (int) Elementary.round((whole.side().to() - side.to()) / whole.meanCellWidth());
    int inlet =
        (int) Math.max(0, Math.min(before - FEWEST_DAMPED, inletLength / whole.meanCellWidth()));
    return new CellRow(side, before, whole.cells() - before - after, after, inlet);
  }

  public double width() {
    return side.length() / inside;
  }

  /** The index of the basin's first cell. */
  public int first() {
    return GHOSTS + before;
  }

  /** How many are stored. */
  public int count() {
    return first() + inside + after + GHOSTS;
  }

  public double centre(int index) {
    return side.from() + side.length() * (index - first() + 0.5) / inside;
  }

  /** The index, with its fraction, of a cell whose centre is at this place. */
  public double indexAt(double place) {
    return first() - 0.5 + (place - side.from()) / width();
  }

  /** The same, with the nearest centre in the basin standing for those beyond it. */
  public double[] centresInside() {
    double[] centres = new double[count()];
    Arrays.setAll(centres, i -> centre(Math.max(first(), Math.min(first() + inside - 1, i))));
    return centres;
  }

  /** How far into a layer a place with this index lies: from 0 in the basin to 1 at its far end. */
  public double intoLayer(double index) {
    double low = first() - inlet - 0.5 - index;
    double high = index - (first() + inside - 0.5);
    return low > 0 && before > 0
        ? low / (before - inlet)
        : high > 0 && after > 0 ? high / after : 0;
  }

  /** The number of damped cells in the layer that a cell beyond the basin lies in. */
  public int layerCells(int index) {
    return index < first() ? before - inlet : after;
  }

  public boolean isHidden(int index) {
    return index < first() || index >= first() + inside;
  }

  public boolean isGhost(int index) {
    return index < GHOSTS || index >= count() - GHOSTS;
  }
}
