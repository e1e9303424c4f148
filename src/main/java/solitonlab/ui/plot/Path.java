package solitonlab.ui.plot;

import java.util.Arrays;

/** Straight pieces through points in CSS pixels. A point that is not finite lifts the pen. */
public final class Path {
  /** Canvases lose precision far outside their bounds, and nothing out there is seen. */
  private static final double FAR = 1e5;

  private double[] coordinates;
  private int length;

  public Path() {
    this(8);
  }

  /** With room for this many points, which spares a long path its growing. */
  Path(int points) {
    coordinates = new double[2 * Math.max(1, points)];
  }

  public static Path line(double fromX, double fromY, double toX, double toY) {
    return new Path().to(fromX, fromY).to(toX, toY);
  }

  public static Path around(Box box) {
    return line(box.left(), box.top(), box.right(), box.top())
        .to(box.right(), box.bottom())
        .to(box.left(), box.bottom())
        .to(box.left(), box.top());
  }

  /** The outline of a box whose corners are quarter circles. */
  public static Path rounded(Box box, double radius) {
    Box centres = box.grown(-radius);
    int pieces = radius < 4 ? 3 : 8;
    Path path = new Path(4 * pieces + 5);
    for (int corner = 0; corner < 4; corner++) {
      double x = corner == 0 || corner == 3 ? centres.right() : centres.left();
      double y = corner < 2 ? centres.bottom() : centres.top();
      for (int i = 0; i <= pieces; i++) {
        double angle = Math.PI / 2 * (corner + (double) i / pieces);
        path.to(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
      }
    }
    return path.to(path.coordinates[0], path.coordinates[1]);
  }

  public static Path circle(double x, double y, double radius) {
    return rounded(new Box(x, y, 0, 0).grown(radius), radius);
  }

  public Path to(double x, double y) {
    if (length == coordinates.length) {
      coordinates = Arrays.copyOf(coordinates, 2 * length);
    }
    boolean finite = Double.isFinite(x) && Double.isFinite(y);
    coordinates[length++] = finite ? Math.max(-FAR, Math.min(FAR, x)) : Double.NaN;
    coordinates[length++] = Math.max(-FAR, Math.min(FAR, y));
    return this;
  }

  Path copy() {
    Path copy = new Path();
    copy.coordinates = coordinates.clone();
    copy.length = length;
    return copy;
  }

  /** Ends this piece, so that the next point starts another. */
  public Path lift() {
    return to(Double.NaN, 0);
  }

  /** Adds another path's pieces. */
  public Path add(Path other) {
    other.trace((x, y, starts) -> (starts ? lift() : this).to(x, y));
    return this;
  }

  /** Adds a separate straight piece. */
  public Path segment(double fromX, double fromY, double toX, double toY) {
    return lift().to(fromX, fromY).to(toX, toY);
  }

  /**
   * The same line without the points that it would pass within a tolerance anyway. Most of a wave
   * is flat, and a canvas pays for every point.
   */
  public Path thinned(double tolerance) {
    Path thin = new Path(length / 4);
    int anchor = 0;
    // The slopes from the anchor that pass close to every point left out since.
    double least = Double.NEGATIVE_INFINITY;
    double most = Double.POSITIVE_INFINITY;
    for (int i = 0; i < length; i += 2) {
      boolean skips = i > 0 && i + 2 < length && coordinates[i + 2] > coordinates[i];
      double run = coordinates[i] - coordinates[anchor];
      if (skips && run > 0) {
        double rise = coordinates[i + 1] - coordinates[anchor + 1];

        least = Math.max(least, (rise - tolerance) / run);
        most = Math.min(most, (rise + tolerance) / run);
        double slope =
            (coordinates[i + 3] - coordinates[anchor + 1])
                / (coordinates[i + 2] - coordinates[anchor]);
        if (slope >= least && slope <= most) {
          continue;
        }
      }
      thin.to(coordinates[i], coordinates[i + 1]);
      anchor = i;
      least = Double.NEGATIVE_INFINITY;
      most = Double.POSITIVE_INFINITY;
    }
    return thin;
  }

  /** A circle about each point, as one path: a canvas pays for every fill. */
  public Path dots(double radius) {
    Path circle = circle(0, 0, radius);
    Path dots = new Path(length / 2 * (circle.length / 2 + 1));
    trace(
        (x, y, starts) -> {
          for (int i = 0; i < circle.length; i += 2) {
            dots.to(x + circle.coordinates[i], y + circle.coordinates[i + 1]);
          }
          dots.lift();
        });
    return dots;
  }

  /** Receives the points of a path. */
  @FunctionalInterface
  public interface Tracer {
    void point(double x, double y, boolean startsPiece);
  }

  public void trace(Tracer tracer) {
    boolean lifted = true;
    for (int i = 0; i < length; i += 2) {
      boolean gap = Double.isNaN(coordinates[i]);
      if (!gap) {
        tracer.point(coordinates[i], coordinates[i + 1], lifted);
      }
      lifted = gap;
    }
  }
}
