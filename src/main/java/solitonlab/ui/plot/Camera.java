package solitonlab.ui.plot;

/**
 * A parallel view of the unit cube, fitted into a box. The cube's axes are across (x), away (t or
 * y) and up. As "up" stays upright, a point's place across the picture depends on the ground alone.
 */
public final class Camera {
  /** The cube is drawn as a slab of these proportions to its width. */
  private static final double DEPTH = 0.8;

  private static final double HEIGHT = 0.4;

  /** A wide box may stretch the picture sideways by this much. */
  private static final double MOST_STRETCH = 1.5;

  private final double cosTurn;
  private final double sinTurn;
  private final double sinTilt;
  private final double cosTilt;
  private final double middleX;
  private final double middleY;
  private final double scaleX;
  private final double scaleY;

  /** Turn is about the upright axis, and tilt is the eye's angle above the ground, in degrees. */
  public Camera(double turn, double tilt, Box box) {
    cosTurn = Math.cos(Math.toRadians(turn));
    sinTurn = Math.sin(Math.toRadians(turn));
    sinTilt = Math.sin(Math.toRadians(tilt));
    cosTilt = Math.cos(Math.toRadians(tilt));
    middleX = box.middleX();
    middleY = box.middleY();
    double groundWidth = Math.abs(cosTurn) + DEPTH * Math.abs(sinTurn);
    double groundDepth = Math.abs(sinTurn) + DEPTH * Math.abs(cosTurn);
    double fitsWidth = box.width() / groundWidth;
    double fitsHeight = box.height() / (groundDepth * sinTilt + HEIGHT * cosTilt);
    scaleX = Math.min(fitsWidth, MOST_STRETCH * fitsHeight);
    scaleY = Math.min(fitsHeight, 1.2 * fitsWidth);
  }

  public double x(double across, double away) {
    return middleX + scaleX * (cosTurn * (across - 0.5) + sinTurn * DEPTH * (away - 0.5));
  }

  public double y(double across, double away, double up) {
    return middleY - scaleY * (sinTilt * distance(across, away) + cosTilt * HEIGHT * (up - 0.5));
  }

  /** How far behind the cube's middle a point on the ground is. */
  public double distance(double across, double away) {
    return cosTurn * DEPTH * (away - 0.5) - sinTurn * (across - 0.5);
  }

  /** The brightness, about 1 on level ground, of a slope lit from above the eye's left shoulder. */
  double light(double slopeAcross, double slopeAway) {
    double riseAcross = HEIGHT * slopeAcross;
    double riseAway = HEIGHT / DEPTH * slopeAway;
    double riseRight = cosTurn * riseAcross + sinTurn * riseAway;
    double riseBack = cosTurn * riseAway - sinTurn * riseAcross;
    double length = Math.sqrt(1 + riseRight * riseRight + riseBack * riseBack);
    double facing = (0.55 * riseRight + 0.5 * riseBack + 0.67) / length;
    return 0.68 + 0.42 * facing;
  }
}
