package solitonlab.basin.mesh;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.basin.setup.Ground;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.numerics.Koren;

/**
 * A basin's cells with what lies under them. Cell k has its neighbours at k ± 1 and k ± stride, and
 * its faces k are those towards higher x and y. Ghost cells are solid.
 */
public final class BasinMesh {
  public final CellRow x;
  public final CellRow y;
  public final int stride;
  public final int size;

  /** Every cell but the ghosts lies from the first up to the end. */
  public final int first;

  public final int end;
  public final double[] bed;
  public final boolean[] solid;
  public final double[] still;

  /** On the faces: the higher of the bed's two limited values; infinite at a wall. */
  public final double[] faceBedX;

  public final double[] faceBedY;
  private final Grid whole;
  private final Grid visible;

  /** The grid covers the layers too. */
  public BasinMesh(BasinSurvey survey, Grid whole) {
    Basin basin = survey.basin();
    this.whole = whole;
    x = CellRow.of(whole.x(), basin.sideX(), MeshChoice.inletLength(survey));
    y = CellRow.of(Objects.requireNonNull(whole.y()), basin.sideY(), 0);
    visible =
        new Grid(Axis.centred(basin.sideX(), x.inside()), Axis.centred(basin.sideY(), y.inside()));
    stride = x.count();
    size = stride * y.count();
    first = CellRow.GHOSTS * (stride + 1);
    end = size - first;
    Ground ground = new Ground(basin, x.centresInside(), y.centresInside());
    bed = ground.bed;
    solid = ground.solid;
    still = ground.still;
    for (int row = 0, k = 0; row < y.count(); row++) {
      boolean ghosts = y.isGhost(row);
      for (int column = 0; column < stride; column++, k++) {
        solid[k] |= ghosts || column < CellRow.GHOSTS || column >= stride - CellRow.GHOSTS;
      }
    }
    faceBedX = faceBed(1);
    faceBedY = faceBed(stride);
  }

  public Grid whole() {
    return whole;
  }

  /** The cells in the basin itself. */
  public Grid visible() {
    return visible;
  }

  /** The stored index of the first visible cell in a visible row. */
  public int rowStart(int row) {
    return (y.first() + row) * stride + x.first();
  }

  /** The part of a stored array that lies in the basin. */
  public double[] visiblePart(double[] values) {
    double[] part = new double[visible.size()];
    for (int row = 0; row < y.inside(); row++) {
      System.arraycopy(values, rowStart(row), part, row * x.inside(), x.inside());
    }
    return part;
  }

  public boolean isVisible(int cell) {
    return !x.isHidden(cell % stride) && !y.isHidden(cell / stride);
  }

  /** The stored cell that is nearest to a place. */
  public int cellAt(double placeX, double placeY) {
    return nearest(y, placeY) * stride + nearest(x, placeX);
  }

  public double centreX(int cell) {
    return x.centre(cell % stride);
  }

  public double centreY(int cell) {
    return y.centre(cell / stride);
  }

  /** The cells that pass a test, in order. */
  public int[] cellsWhere(IntPredicate test) {
    int[] cells = new int[64];
    int count = 0;
    for (int k = first; k < end; k++) {
      if (test.test(k)) {
        cells = count < cells.length ? cells : Arrays.copyOf(cells, 2 * count);
        cells[count++] = k;
      }
    }
    return Arrays.copyOf(cells, count);
  }

  private double[] faceBed(int step) {
    double[] heights = new double[size];
    Arrays.fill(heights, Double.POSITIVE_INFINITY);
    for (int k = first; k < end; k++) {
      if (!solid[k] && !solid[k + step]) {
        double jump = bed[k + step] - bed[k];
        double left = bed[k] + (solid[k - step] ? 0 : Koren.toFace(bed[k] - bed[k - step], jump));
        double right =
            bed[k + step]
                + (solid[k + 2 * step]
                    ? 0
                    : Koren.toFace(bed[k + step] - bed[k + 2 * step], -jump));
        heights[k] = Math.max(left, right);
      }
    }
    return heights;
  }

  private static int nearest(CellRow row, double place) {
    return (int)
        Math.max(
            CellRow.GHOSTS, Math.min(row.count() - CellRow.GHOSTS - 1, row.indexAt(place) + 0.5));
  }
}
