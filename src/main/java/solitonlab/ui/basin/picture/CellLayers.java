package solitonlab.ui.basin.picture;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.BasinFields;
import solitonlab.model.Frame;

/**
 * What the picture needs of a frame, cell by cell. The water is carried on a little under land and
 * walls, so that it meets their true edges and not the cells'.
 */
public final class CellLayers {
  /**
   * The rings of dry cells that get the water's values: as many as the cubic interpolation reads.
   */
  private static final int RINGS = 3;

  /** The way to the sun: to the upper left. */
  private static final double SUN_X = -0.8;

  private static final double SUN_Y = 0.6;

  private final int columns;
  private final int size;

  /** 0 in water, then the steps to the nearest water, and one more than RINGS beyond. */
  private final int[] rings;

  private final double[] carried;
  private final double[] slopes;
  private final double[] amplitudes;
  private final double[] marks;
  private final double[] blurred;
  private Frame frame;

  public CellLayers(Frame first) {
    frame = first;
    columns = first.grid().x().size();
    size = first.grid().size();
    rings = new int[size];
    carried = new double[size];
    slopes = new double[size];
    amplitudes = new double[size];
    marks = new double[size];
    blurred = new double[size];
  }

  public void load(Frame next) {
    frame = next;
    double[] surface = next.fields()[BasinFields.SURFACE];
    double[] bed = next.fields()[BasinFields.BED];
    double[] solid = next.fields()[BasinFields.SOLID];
    for (int cell = 0; cell < size; cell++) {
      rings[cell] = surface[cell] > bed[cell] && solid[cell] < 0.5 ? 0 : RINGS + 1;
    }
    for (int ring = 1; ring <= RINGS; ring++) {
      for (int cell = 0; cell < size; cell++) {
        if (rings[cell] > ring && innerMean(cell, ring, bed, Double.MAX_VALUE) < Double.MAX_VALUE) {
          rings[cell] = ring;
        }
      }
    }
  }

  /** The surface above a still level. In a dry cell it is never above the bed. */
  public double[] rise(double level) {
    double[] rise = carry(BasinFields.SURFACE, level);
    double[] bed = frame.fields()[BasinFields.BED];
    double[] solid = frame.fields()[BasinFields.SOLID];
    for (int cell = 0; cell < size; cell++) {
      boolean land = rings[cell] > 0 && solid[cell] < 0.5;
      rise[cell] = (land && bed[cell] < rise[cell] ? bed[cell] : rise[cell]) - level;
    }
    return rise;
  }

  /**
   * A field, continued from the water into the rings of dry cells, and the value far beyond those.
   * The next call overwrites the array.
   */
  public double[] carry(int field, double far) {
    double[] values = frame.fields()[field];
    for (int cell = 0; cell < size; cell++) {
      carried[cell] = rings[cell] == 0 ? values[cell] : far;
    }
    for (int ring = 1; ring <= RINGS; ring++) {
      for (int cell = 0; cell < size; cell++) {
        if (rings[cell] == ring) {
          carried[cell] = innerMean(cell, ring, carried, far);
        }
      }
    }
    return carried;
  }

  /** Finds the {@link #slopes} and the {@link #amplitudes} of waves that have about this length. */
  public void measure(double[] rise, double wavelength) {
    double perPhase = wavelength / (2 * Math.PI);
    double alongX = perPhase / frame.grid().x().meanCellWidth();
    double alongY = perPhase / Objects.requireNonNull(frame.grid().y()).meanCellWidth();
    for (int start = 0; start < size; start += columns) {
      int below = start > 0 ? -columns : 0;
      int above = start + columns < size ? columns : 0;
      int last = start + columns - 1;
      double upward = above == -below ? alongY / 2 : alongY;
      for (int cell = start; cell <= last; cell++) {
        int left = cell > start ? cell - 1 : cell;
        int right = cell < last ? cell + 1 : cell;
        double x = (rise[right] - rise[left]) * (right - left == 2 ? alongX / 2 : alongX);
        double y = (rise[cell + above] - rise[cell + below]) * upward;
        slopes[cell] = -SUN_X * x - SUN_Y * y;
        amplitudes[cell] = Math.sqrt(rise[cell] * rise[cell] + x * x + y * y);
      }
    }
    blur(amplitudes);
  }

  /** How much the surface falls towards the sun, in a radian of the wave's phase. */
  double[] slopes() {
    return slopes;
  }

  /** √(η² + |∇η / k|²), which is the same all over a sine. */
  public double[] amplitudes() {
    return amplitudes;
  }

  /**
   * 0 on land that has stayed dry, 1 where water is or has been, and up to 2 with foam; blurred, to
   * round off the cells. Null if it is 1 all over.
   */
  public double @Nullable [] marks() {
    double[] foam = frame.fields()[BasinFields.FOAM];
    double[] surface = frame.fields()[BasinFields.SURFACE];
    double[] bed = frame.fields()[BasinFields.BED];
    boolean plain = true;
    for (int cell = 0; cell < size; cell++) {
      marks[cell] = foam[cell] != 0 || surface[cell] > bed[cell] ? 1 + Math.max(0, foam[cell]) : 0;
      plain &= marks[cell] == 1;
    }
    return plain ? null : blur(marks);
  }

  /** In place, by the mean of each cell and the eight around it. */
  private double[] blur(double[] values) {
    for (int start = 0; start < size; start += columns) {
      for (int cell = start, last = start + columns - 1; cell <= last; cell++) {
        double left = values[cell > start ? cell - 1 : cell];
        blurred[cell] = left + values[cell] + values[cell < last ? cell + 1 : cell];
      }
    }
    for (int cell = 0; cell < size; cell++) {
      double below = blurred[cell >= columns ? cell - columns : cell];
      double above = blurred[cell + columns < size ? cell + columns : cell];
      values[cell] = (below + blurred[cell] + above) / 9;
    }
    return values;
  }

  /** The mean over those of a cell's four neighbours that lie inside the given ring. */
  private double innerMean(int cell, int ring, double[] values, double otherwise) {
    double sum = 0;
    int count = 0;
    int column = cell % columns;
    for (int side = 0; side < 4; side++) {
      int other = cell + (side % 2 * 2 - 1) * (side < 2 ? 1 : columns);
      boolean exists =
          side == 0 ? column > 0 : side == 1 ? column + 1 < columns : other >= 0 && other < size;
      if (exists && rings[other] < ring) {
        sum += values[other];
        count++;
      }
    }
    return count == 0 ? otherwise : sum / count;
  }
}
