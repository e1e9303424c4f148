package solitonlab.analysis.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.grid.Curve;
import solitonlab.grid.Grid;
import solitonlab.grid.WaveSize;
import solitonlab.model.Frame;

/** Finds the crests that stand out, and places each between the nodes. */
public final class Crests {
  /** A crest must rise above its surroundings by this share of the wave's range. */
  private static final double PROMINENCE = 0.02;

  /** In 2D, where a wake is full of small summits. */
  private static final double PLANE_PROMINENCE = 0.1;

  private static final int NARROWINGS = 30;

  private Crests() {}

  /** From left to right. */
  public static List<Crest> of(Frame frame, int field) {
    double[] values = frame.fields()[field];
    Axis y = frame.grid().y();
    List<Crest> crests =
        y == null ? onLine(frame.grid().x(), values) : onPlane(frame.grid().x(), y, values);
    crests.sort((a, b) -> Double.compare(a.x(), b.x()));
    return crests;
  }

  /** Walks once round from the lowest node, and takes each summit between a rise and a fall. */
  private static List<Crest> onLine(Axis axis, double[] values) {
    double least = PROMINENCE * WaveSize.of(new double[][] {values});
    int start = 0;
    for (int i = 0; i < values.length; i++) {
      start = values[i] < values[start] ? i : start;
    }
    List<Crest> crests = new ArrayList<>();
    Curve curve = axis.curve(values);
    boolean rising = false;
    int extreme = start;
    for (int n = 1; n <= values.length; n++) {
      int i = (start + n) % values.length;
      double onward = (rising ? 1 : -1) * (values[i] - values[extreme]);
      if (onward < -least) {
        if (rising) {
          double x = summit(axis, curve, extreme);
          crests.add(new Crest(x, 0, curve.value(x)));
        }
        rising = !rising;
        extreme = i;
      } else if (onward > 0) {
        extreme = i;
      }
    }
    return crests;
  }

  private static List<Crest> onPlane(Axis x, Axis y, double[] values) {
    double scale = WaveSize.of(new double[][] {values});
    Grid grid = new Grid(x, y);
    double mean = grid.integral(values) / (x.period().length() * y.period().length());
    List<Crest> crests = new ArrayList<>();
    for (int node = 0; node < values.length; node++) {
      int column = node % x.size();
      int row = node / x.size();
      if (values[node] - mean > PLANE_PROMINENCE * scale
          && isSummit(values, x.size(), column, row, 1e-9 * scale)) {
        Curve along = x.curve(Arrays.copyOfRange(values, row * x.size(), (row + 1) * x.size()));
        double[] line = new double[y.size()];
        for (int i = 0; i < line.length; i++) {
          line[i] = values[i * x.size() + column];
        }
        Curve across = y.curve(line);
        double atX = summit(x, along, column);
        double atY = summit(y, across, row);
        // Near its summit a hump is nearly a product of its two sections.
        double height =
            (along.value(atX) - mean) * (across.value(atY) - mean) / (values[node] - mean);
        crests.add(new Crest(atX, atY, mean + height));
      }
    }
    return crests;
  }

  /** Ties go to the earlier node, so that a level ridge has one crest. */
  private static boolean isSummit(double[] values, int width, int column, int row, double tie) {
    int rows = values.length / width;
    int node = row * width + column;
    for (int down = -2; down <= 2; down++) {
      for (int right = -2; right <= 2; right++) {
        int other = (row + down + rows) % rows * width + (column + right + width) % width;
        if (values[other] > values[node] + (other < node ? -tie : tie)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Climbs from a node in ever shorter strides. */
  private static double summit(Axis axis, Curve curve, int node) {
    double x = axis.node(node);
    double stride = axis.cellWidth() / axis.degree();
    for (int i = 0; i < NARROWINGS; i++) {
      stride *= 0.6;
      double best = curve.value(x + stride) > curve.value(x - stride) ? x + stride : x - stride;
      x = curve.value(best) > curve.value(x) ? best : x;
    }
    return axis.period().wrap(x);
  }
}
