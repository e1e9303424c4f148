package solitonlab.ui.basin;

import java.util.ArrayList;
import java.util.List;
import solitonlab.basin.BasinFields;
import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.grid.Ends;
import solitonlab.model.Frame;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;

/**
 * What one frame shows of a regular train's pattern. Each figure is NaN until the waves have been
 * there for some periods, and in a basin where other pieces would blur it.
 */
final class WavePattern {
  /** The periods to wait: one for the train to build up, and two to renew the map of heights. */
  private static final int PERIODS = 3;

  /** A calm line has under this share of the heights on both sides of it. */
  private static final double CALM = 0.5;

  /** Heights are read at each degree of a fan, up to this far from its middle. */
  private static final int FAN = 88;

  private static final Ends OPEN = new Ends(Ends.End.OPEN, Ends.End.OPEN);

  private final BasinModel model;
  private final Basin basin;
  private final Frame frame;

  WavePattern(BasinModel model, Frame frame) {
    this.model = model;
    this.frame = frame;
    basin = model.basin();
  }

  /** In the deepest water, by the model's dispersion relation. */
  double wavelength() {
    return hasFormed(0) ? model.survey().wavelength() : Double.NaN;
  }

  /** How many lines of calm water fan out from between two dippers, or two gaps. */
  double calmLines() {
    List<Piece> sources = sources();
    if (sources.size() != 2) {
      return Double.NaN;
    }
    double[] heights = fan(sources.get(0), sources.get(1));
    int lines = 0;
    double peak = 0;
    double dip = 0;
    for (double height : heights) {
      if (dip < CALM * Math.min(peak, height)) {
        lines += dip > 0 ? 1 : 0;
        peak = 0;
      }
      dip = height > peak ? height : Math.min(dip, height);
      peak = Math.max(peak, height);
    }
    return heights.length == 0 ? Double.NaN : lines;
  }

  /** The degrees to each side of a lone gap within which the waves keep half their height. */
  double spread() {
    List<Piece> sources = sources();
    double[] heights =
        sources.size() == 1 && basin.paddle() != null
            ? fan(sources.get(0), sources.get(0))
            : new double[0];
    double half = Interval.spanning(heights).to() / 2;
    int count = 0;
    for (double height : heights) {
      count += height > half ? 1 : 0;
    }
    return count == 0 ? Double.NaN : count / 2.0;
  }

  /** The degrees anticlockwise by which a paddle's waves have turned, just beyond a lone shelf. */
  double turn() {
    List<Piece> pieces = basin.bed().pieces();
    if (basin.paddle() == null
        || !basin.solid().isZero()
        || !basin.pressure().isZero()
        || pieces.size() != 1
        || pieces.get(0).kind() != PieceKind.SHELF) {
      return Double.NaN;
    }
    Piece shelf = pieces.get(0);
    double normal = Math.toRadians(shelf.get("angle"));
    double length = model.survey().wavelength();
    double x = shelf.x() + 0.8 * length * Math.cos(normal);
    double y = shelf.y() + 0.8 * length * Math.sin(normal);
    double depth = basin.level() - basin.bed().at(x, y, frame.time());
    double travel = travelTime(shelf.x() - basin.sideX().from(), model.survey().depth());
    if (!(depth > 0 && Math.cos(normal) > 0 && room(x, y) > length / 3)
        || !hasFormed(travel + travelTime(1.3 * length, depth))) {
      return Double.NaN;
    }
    // The surface slopes most across the crests: along the main axis of the sum of ∇η ∇ηᵀ.
    double step = length / 12;
    double cosines = 0;
    double sines = 0;
    for (int row = -4; row <= 4; row++) {
      for (int column = -4; column <= 4; column++) {
        double atX = x + column * step;
        double atY = y + row * step;
        double right = surface(atX + step / 4, atY) - surface(atX - step / 4, atY);
        double up = surface(atX, atY + step / 4) - surface(atX, atY - step / 4);
        cosines += right * right - up * up;
        sines += 2 * right * up;
      }
    }
    return Math.toDegrees(Math.atan2(sines, cosines)) / 2;
  }

  /**
   * The dippers in open water, or the gaps in a lone wall before a paddle. None in other basins.
   */
  private List<Piece> sources() {
    boolean paddled = basin.paddle() != null;
    List<Piece> all = (paddled ? basin.solid() : basin.pressure()).pieces();
    List<Piece> sources = new ArrayList<>(all);
    sources.removeIf(piece -> piece.kind() != (paddled ? PieceKind.GAP : PieceKind.DIPPER));
    boolean plain =
        (paddled ? basin.pressure() : basin.solid()).isZero()
            && all.size() - sources.size() == (paddled ? 1 : 0)
            && basin.sideX().ends().equals(OPEN)
            && basin.sideY().ends().equals(OPEN);
    return plain ? sources : List.of();
  }

  /**
   * The heights along a path round the middle of two sources, on the side to which a paddle's waves
   * go on, or else that with more room. Rings fall off as 1/√r, which is taken out.
   */
  private double[] fan(Piece one, Piece other) {
    double x = (one.x() + other.x()) / 2;
    double y = (one.y() + other.y()) / 2;
    double apart = Elementary.hypot(other.x() - one.x(), other.y() - one.y());
    double ahead =
        one.kind() == PieceKind.GAP
            ? Math.toRadians(one.get("angle") + 90)
            : Math.atan2(other.x() - one.x(), one.y() - other.y());
    double length = model.survey().wavelength();
    // Well clear of the sources, whose size is their third argument.
    double reach = Math.max(3 * length, apart + 3 * one.arguments()[2]);
    double dx = reach * Math.cos(ahead);
    double dy = reach * Math.sin(ahead);
    boolean back = basin.paddle() == null ? room(x - dx, y - dy) > room(x + dx, y + dy) : dx < 0;
    double[] heights = new double[2 * FAN + 1];
    double furthest = 0;
    for (int i = 0; i < heights.length; i++) {
      double angle = ahead + Math.toRadians(i - FAN + (back ? 180 : 0));
      double radius = reach;
      while (radius > 0 && room(x + radius * Math.cos(angle), y + radius * Math.sin(angle)) < 0) {
        radius -= reach / 100;
      }
      furthest = Math.max(furthest, radius);
      heights[i] =
          Math.sqrt(radius)
              * read(
                  BasinFields.HEIGHT, x + radius * Math.cos(angle), y + radius * Math.sin(angle));
    }
    double way = furthest + apart / 2 + (basin.paddle() == null ? 0 : x - basin.sideX().from());
    return room(x, y) > 0 && hasFormed(travelTime(way, model.survey().depth()))
        ? heights
        : new double[0];
  }

  /** Whether waves that take this long to come have been there for some periods. */
  private boolean hasFormed(double travelTime) {
    return model.survey().isRegular()
        && frame.time() - basin.start() > travelTime + PERIODS * model.survey().period();
  }

  private double travelTime(double way, double depth) {
    return basin.physics().travelTime(way, model.survey().frequency(), depth);
  }

  /** The distance to the nearest side; below 0 outside. */
  private double room(double x, double y) {
    Interval across = basin.sideX().range();
    Interval upward = basin.sideY().range();
    return Math.min(
        Math.min(x - across.from(), across.to() - x), Math.min(y - upward.from(), upward.to() - y));
  }

  private double surface(double x, double y) {
    return read(BasinFields.SURFACE, x, y);
  }

  private double read(int field, double x, double y) {
    return model.readout().curve(frame, field, y).value(x);
  }
}
