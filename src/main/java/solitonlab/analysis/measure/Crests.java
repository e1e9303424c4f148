package solitonlab.analysis.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.grid.Curve;
import solitonlab.grid.Ends;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.grid.WaveSize;
import solitonlab.model.Frame;
import solitonlab.model.Model;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;

/** Finds the crests that stand out, and places each between the nodes. */
public final class Crests {
  /** A crest must rise above its surroundings by this share of the wave's range. */
  private static final double PROMINENCE = 0.02;

  /** In 2D, where a wake is full of small summits. */
  private static final double PLANE_PROMINENCE = 0.1;

  private static final int NARROWINGS = 30;

  /**
   * The width of the smoothing kernel (3 - s²) exp(-s²/2), in cells and at most in nodes. It damps
   * a cell's own ripple 1,000 times, and moves a lopsided crest only by the fourth power of its
   * width.
   */
  private static final double BLUR_CELLS = 0.7;

  private static final double MOST_BLUR_NODES = 2.8;
  private static final double BLUR_REACH = 6.5;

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

  /**
   * The same, but a tank's crests on land are left out: the surface there follows the bed, and only
   * looks like a crest.
   */
  public static List<Crest> of(Model model, Frame frame, int field) {
    Water water = Water.in(model);
    List<Crest> crests = of(frame, field);
    if (water == null || field > 0) {
      return crests;
    }
    Curve surface = model.readout().curve(frame, field, 0);
    crests.removeIf(crest -> water.bed().at(crest.x(), 0, frame.time()) > water.level());
    crests.replaceAll(crest -> new Crest(crest.x(), 0, surface.value(crest.x()), crest.centre()));
    return crests;
  }

  /**
   * Takes each summit between a rise and a fall: once round a ring from its lowest node, or else
   * from end to end. A wave that climbs a wall counts too, but a slope through an open end does
   * not.
   */
  private static List<Crest> onLine(Axis axis, double[] values) {
    double least = PROMINENCE * WaveSize.of(new double[][] {values});
    boolean ring = axis.side().isPeriodic();
    int start = 0;
    for (int i = 0; ring && i < values.length; i++) {
      start = values[i] < values[start] ? i : start;
    }
    List<Crest> crests = new ArrayList<>();
    Curve curve = axis.curve(values);
    boolean rising = !ring;
    int extreme = start;
    for (int n = 1; n < values.length + (ring ? 1 : 0); n++) {
      int i = axis.side().index(start + n, values.length);
      double onward = (rising ? 1 : -1) * (values[i] - values[extreme]);
      if (onward < -least) {
        if (rising) {
          crests.add(crestNear(axis, curve, extreme));
        }
        rising = !rising;
        extreme = i;
      } else if (onward > 0) {
        extreme = i;
      }
    }
    if (!ring && rising && values[extreme] - Interval.spanning(values).from() > least) {
      crests.add(crestNear(axis, curve, extreme));
    }
    Side side = axis.side();
    crests.removeIf(
        crest ->
            (crest.x() <= side.from() && side.ends().left() == Ends.End.OPEN)
                || (crest.x() >= side.to() && side.ends().right() == Ends.End.OPEN));
    return crests;
  }

  private static Crest crestNear(Axis axis, Curve curve, int node) {
    double x = summit(axis, curve, node);
    return new Crest(x, 0, curve.value(x), centre(axis, curve, node, x));
  }

  private static List<Crest> onPlane(Axis x, Axis y, double[] values) {
    double scale = WaveSize.of(new double[][] {values});
    Grid grid = new Grid(x, y);
    double mean = grid.integral(values) / (x.side().length() * y.side().length());
    List<Crest> crests = new ArrayList<>();
    for (int node = 0; node < values.length; node++) {
      int column = node % x.size();
      int row = node / x.size();
      if (values[node] - mean > PLANE_PROMINENCE * scale
          && isSummit(grid, values, column, row, 1e-9 * scale)) {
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
        crests.add(new Crest(atX, atY, mean + height, centre(x, along, column, atX)));
      }
    }
    return crests;
  }

  /** Ties go to the earlier node, so that a level ridge has one crest. */
  private static boolean isSummit(Grid grid, double[] values, int column, int row, double tie) {
    int width = grid.x().size();
    Side across = grid.axes().get(1).side();
    int node = row * width + column;
    for (int down = -2; down <= 2; down++) {
      for (int right = -2; right <= 2; right++) {
        int other =
            across.index(row + down, grid.rows()) * width
                + grid.x().side().index(column + right, width);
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
    double stride = nodeSpacing(axis, node);
    for (int i = 0; i < NARROWINGS; i++) {
      stride *= 0.6;
      double best = curve.value(x + stride) > curve.value(x - stride) ? x + stride : x - stride;
      x = curve.value(best) > curve.value(x) ? best : x;
    }
    return axis.side().inside(x);
  }

  /**
   * The summit of the smoothed wave, by Newton's method. The samples lie at fixed places, so that
   * the result moves smoothly with the crest.
   */
  private static double centre(Axis axis, Curve curve, int node, double summit) {
    Side side = axis.side();
    double spacing = nodeSpacing(axis, node);
    double blur = spacing * Math.min(BLUR_CELLS * axis.degree(), MOST_BLUR_NODES);
    double stride = spacing / 2;
    double first =
        side.from() + stride * Math.floor((summit - BLUR_REACH * blur - side.from()) / stride);
    double[] samples = new double[(int) (2 * BLUR_REACH * blur / stride) + 2];
    double top = curve.value(summit);
    for (int i = 0; i < samples.length; i++) {
      // Beyond an end that is not joined lies the wave's mirror image.
      double place = side.wrap(first + i * stride);
      samples[i] = curve.value(side.inside(2 * side.inside(place) - place)) - top;
    }
    double centre = summit;
    for (int round = 0; round < 3; round++) {
      double slope = 0;
      double bend = 0;
      for (int i = 0; i < samples.length; i++) {
        double s = (first + i * stride - centre) / blur;
        double weighted = samples[i] * Math.exp(-s * s / 2);
        slope += s * (5 - s * s) * weighted;
        bend += (s * s * (8 - s * s) - 5) * weighted;
      }
      // Beside a jump or a taller wave, the smoothed wave may have no summit nearby.
      centre = bend < 0 ? centre - blur * slope / bend : centre;
      centre = Math.max(summit - spacing, Math.min(centre, summit + spacing));
    }
    return side.inside(centre);
  }

  private static double nodeSpacing(Axis axis, int node) {
    return axis.cellWidth(Math.min(node / axis.degree(), axis.cells() - 1)) / axis.degree();
  }
}
