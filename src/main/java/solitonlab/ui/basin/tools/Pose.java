package solitonlab.ui.basin.tools;

import solitonlab.basin.setup.Piece;

/** A piece's own axes: along its angle, in degrees, and across it to the left. */
record Pose(Place origin, double angle) {
  /** A round piece lies along x. */
  static Pose of(Piece piece) {
    return new Pose(new Place(piece.x(), piece.y()), hasAngle(piece) ? piece.get("angle") : 0);
  }

  static boolean hasAngle(Piece piece) {
    return piece.kind().arguments().contains("angle");
  }

  Place at(double along, double across) {
    return new Place(
        origin.x() + along * cos() - across * sin(), origin.y() + along * sin() + across * cos());
  }

  double along(Place place) {
    return (place.x() - origin.x()) * cos() + (place.y() - origin.y()) * sin();
  }

  /** The direction of a place from the origin, in degrees from x. */
  double bearing(Place place) {
    return Math.toDegrees(Math.atan2(place.y() - origin.y(), place.x() - origin.x()));
  }

  private double cos() {
    return Math.cos(Math.toRadians(angle));
  }

  private double sin() {
    return Math.sin(Math.toRadians(angle));
  }
}
