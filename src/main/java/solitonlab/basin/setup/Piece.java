package solitonlab.basin.setup;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import solitonlab.grid.Domain;
import solitonlab.grid.Side;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;

/** One term of a {@link PieceKind}, as a function of x, y and t. */
public final class Piece implements ToDoubleFunction<double[]> {
  /** A wall outweighs whatever else is in the formula, and a gap any number of walls. */
  private static final double SOLID = 1e9;

  private static final double CUT = -1e12;

  /** As shares of the radius: the rim of a shoal, and the rounded top of an island. */
  private static final double RIM = 0.5;

  private static final double TOP = 0.2;

  /** A bell exp(-r²) is taken for 0 beyond this r. */
  private static final double BELL_REACH = 3.5;

  /**
   * In a boat's lengths: the radii of its bell, and the way over which it sinks in or lifts out.
   */
  private static final double BOW = 1.0 / 3;

  private static final double BEAM = 0.2;
  private static final double EASING = 2;

  private final PieceKind kind;
  private final List<String> names;
  private final double[] arguments;
  private final double cos;
  private final double sin;
  private final double start;

  private final Interval course;

  Piece(PieceKind kind, double[] arguments, Domain domain, double start) {
    this.kind = kind;
    this.arguments = arguments;
    this.start = start;
    names = kind.arguments();
    double angle = names.contains("angle") ? get("angle") * Math.PI / 180 : 0;
    // Without the rounding, a piece at 90° would cut a row of cells on its edge in two.
    cos = Math.abs(Math.cos(angle)) < 1e-12 ? 0 : Math.cos(angle);
    sin = Math.abs(Math.sin(angle)) < 1e-12 ? 0 : Math.sin(angle);
    Interval alongX = within(domain.x(), x(), cos);
    Interval alongY = within(Objects.requireNonNull(domain.y()), y(), sin);
    course =
        new Interval(Math.max(alongX.from(), alongY.from()), Math.min(alongX.to(), alongY.to()));
  }

  public PieceKind kind() {
    return kind;
  }

  public double[] arguments() {
    return arguments;
  }

  /** The distances ahead of its place between which its line is in the domain. */
  public Interval course() {
    return course;
  }

  public double get(String name) {
    return arguments[names.indexOf(name)];
  }

  public double x() {
    return arguments[0];
  }

  public double y() {
    return arguments[1];
  }

  /** How fast it goes through its motion: a dipper's frequency, a boat's speed, and else 0. */
  public double pace() {
    return kind == PieceKind.DIPPER || kind == PieceKind.BOAT ? arguments[4] : 0;
  }

  public double xAt(double time) {
    return x() + cos * sailed(time);
  }

  public double yAt(double time) {
    return y() + sin * sailed(time);
  }

  /** How far from its place it acts, along x (0) or y (1). */
  double reach(int direction) {
    double along = Math.abs(direction == 0 ? cos : sin);
    double across = Math.abs(direction == 0 ? sin : cos);
    double size = arguments[2];
    return switch (kind) {
      case WALL, GAP -> (along * size + across * arguments[4]) / 2;
      case MIRROR ->
          across * (size / 2 + arguments[4])
              + along * (Math.pow(size / 2 + arguments[4], 2) / (4 * arguments[5]) + arguments[4]);
      case SHOAL -> Elementary.hypot(along * size, across * arguments[4]) / 2;
      case PILLAR, ISLAND -> size;
      case DIPPER -> BELL_REACH * size;
      case BOAT -> BELL_REACH * BOW * size;
      case SHELF, BEACH -> Double.POSITIVE_INFINITY;
    };
  }

  @Override
  public double applyAsDouble(double[] point) {
    return at(point[0], point[1], point[2]);
  }

  public double at(double x, double y, double time) {
    return strength(time) * shape(x - xAt(time), y - yAt(time));
  }

  /** What its shape is multiplied by. */
  double strength(double time) {
    return switch (kind) {
      case WALL, PILLAR, MIRROR -> SOLID;
      case GAP -> CUT;
      case SHOAL -> arguments[5];
      case SHELF, ISLAND, BEACH -> arguments[3];
      case DIPPER -> arguments[3] * Math.sin(2 * Math.PI * (pace() * time + arguments[5] / 360));
      case BOAT -> arguments[5] * afloat(time);
    };
  }

  /** At this offset from its place. */
  double shape(double right, double up) {
    double along = cos * right + sin * up;
    double across = cos * up - sin * right;
    double size = arguments[2];
    return switch (kind) {
      case WALL, GAP -> 2 * Math.abs(along) <= size && 2 * Math.abs(across) <= arguments[4] ? 1 : 0;
      case PILLAR -> squares(along, across) <= size * size ? 1 : 0;
      case MIRROR -> isInDish(along, across) ? 1 : 0;
      case SHOAL -> eased((1 - 2 * Math.sqrt(squares(along / size, across / arguments[4]))) / RIM);
      case SHELF -> along > 0 ? 1 : 0;
      case ISLAND -> cone(Math.sqrt(squares(along, across)) / size);
      case BEACH -> Math.max(0, along);
      case DIPPER -> bell(squares(along, across) / (size * size));
      case BOAT -> bell(squares(along / BOW, across / BEAM) / (size * size));
    };
  }

  /**
   * Whether a point is behind the parabola along = across² / 4f, by no more than the thickness, and
   * the foot of its normal is within the mirror's length.
   */
  private boolean isInDish(double along, double across) {
    double slope = across / (2 * arguments[5]);
    double behind = slope * across / 2 - along;
    double foot = across - behind * slope / (1 + slope * slope);
    return 2 * Math.abs(foot) <= arguments[2]
        && behind >= 0
        && behind * behind <= arguments[4] * arguments[4] * (1 + slope * slope);
  }

  private boolean sails() {
    return kind == PieceKind.BOAT && pace() != 0 && course.length() > 0;
  }

  /** How far a boat is ahead of its place. It comes in again where its line enters the domain. */
  private double sailed(double time) {
    if (!sails()) {
      return 0;
    }
    double way = pace() * (time - start);
    return way - course.length() * Math.floor((way - course.from()) / course.length());
  }

  /** A boat sinks in and lifts out gently, or it would leave rings at the ends of its course. */
  private double afloat(double time) {
    double way = sailed(time);
    double room =
        Math.min(
            Math.abs(pace() * (time - start)), Math.min(way - course.from(), course.to() - way));
    return sails() ? eased(room / Math.min(EASING * arguments[2], course.length() / 4)) : 1;
  }

  private static Interval within(Side side, double place, double direction) {
    if (direction == 0) {
      return new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    double one = (side.from() - place) / direction;
    double other = (side.to() - place) / direction;
    return new Interval(Math.min(one, other), Math.max(one, other));
  }

  private static double squares(double a, double b) {
    return a * a + b * b;
  }

  private static double bell(double square) {
    return square < BELL_REACH * BELL_REACH ? Math.exp(-square) : 0;
  }

  private static double cone(double radius) {
    double fall = radius < TOP ? radius * radius / (2 * TOP) : radius - TOP / 2;
    return Math.max(0, 1 - fall / (1 - TOP / 2));
  }

  /** From 0 at 0 to 1 at 1, level at both. */
  private static double eased(double share) {
    return share <= 0 ? 0 : share >= 1 ? 1 : share * share * (3 - 2 * share);
  }
}
