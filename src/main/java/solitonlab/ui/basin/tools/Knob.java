package solitonlab.ui.basin.tools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.scenario.Scenario;
import solitonlab.ui.gesture.Point;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.plot.Axes;
import solitonlab.ui.plot.Box;

/**
 * A handle of a selected piece, which changes one of its arguments.
 *
 * @param direction from the piece's centre, in degrees from the piece's own angle
 * @param reach how far that way the piece extends, in metres
 */
record Knob(MovablePiece owner, String argument, double direction, double reach) {
  private static final double DEGREES = 5;

  /** In pixels: a knob stays clear of the centre, and inside the picture. */
  private static final double CLEAR = 36;

  private static final double STALK = 48;
  private static final double INSET = 10;

  static List<Knob> of(MovablePiece owner) {
    List<Knob> knobs = sizing(owner);
    Piece piece = owner.piece();
    if (owner.layout().turns(owner.index())) {
      boolean behind = piece.kind() == PieceKind.SHOAL || piece.kind() == PieceKind.MIRROR;
      double reach = piece.kind() == PieceKind.SHOAL ? piece.get("length") / 2 : 0;
      knobs.add(new Knob(owner, "angle", behind ? 180 : 90, reach));
    }
    return knobs;
  }

  /** The scenario with all of a piece's sizes stretched by one factor. */
  static @Nullable Scenario stretched(MovablePiece owner, double stretch) {
    Map<String, Double> factors = new HashMap<>();
    sizing(owner).forEach(knob -> factors.put(knob.argument, knob.factor(stretch)));
    return owner.layout().resized(owner.index(), factors);
  }

  private static List<Knob> sizing(MovablePiece owner) {
    Piece piece = owner.piece();
    PieceSizes sizes = owner.layout().sizes();
    List<Knob> knobs = new ArrayList<>();
    for (String name : piece.kind().arguments()) {
      double size = name.equals("phase") ? 0 : Math.abs(piece.get(name));
      switch (name) {
        case "length" ->
            knobs.add(new Knob(owner, name, piece.kind() == PieceKind.MIRROR ? 90 : 0, size / 2));
        case "width" -> knobs.add(new Knob(owner, name, 90, size / 2));
        case "radius", "focus" -> knobs.add(new Knob(owner, name, 0, size));
        case "slope" -> knobs.add(new Knob(owner, name, 0, owner.shore()));
        default -> {}
      }
    }
    // A shelf has no size but its height.
    if (piece.kind() == PieceKind.SHELF) {
      double share = Math.abs(piece.get("rise")) / sizes.depth();
      knobs.add(new Knob(owner, "rise", 0, share * sizes.span() / 3));
    }
    return knobs;
  }

  boolean turns() {
    return argument.equals("angle");
  }

  Point on(Axes axes) {
    double metres = axes.pixelSize();
    double distance = turns() ? reach + STALK * metres : Math.max(reach, CLEAR * metres);
    // A mirror's end lies ahead of its vertex.
    boolean atTip = owner.piece().kind() == PieceKind.MIRROR && argument.equals("length");
    double ahead = atTip ? reach * reach / (4 * owner.piece().get("focus")) : 0;
    Box room = axes.area().grown(-INSET);
    Point point = ray().at(distance, -ahead).on(axes);
    return turns() && !room.contains(point.x(), point.y())
        ? ray().at(-distance, 0).on(axes).within(room)
        : point.within(room);
  }

  /** The scenario once the knob has been pulled from one place to another. */
  @Nullable Scenario pulled(Place from, Place to) {
    Pose pose = owner.pose();
    if (turns()) {
      double angle = pose.angle() + pose.bearing(to) - pose.bearing(from);
      return owner.layout().turned(owner.index(), Rounding.snapped(angle, DEGREES));
    }
    // Where the picture's edge holds the knob back, the piece's end comes to the pointer.
    double wanted = Math.min(reach - ray().along(from), 0) + ray().along(to);
    double stretch = Math.max(wanted, reach / 1000) / reach;
    return owner.layout().resized(owner.index(), Map.of(argument, factor(stretch)));
  }

  /** A wider beach is less steep. */
  private double factor(double stretch) {
    return argument.equals("slope") ? 1 / stretch : stretch;
  }

  private Pose ray() {
    return new Pose(owner.place(), owner.pose().angle() + direction);
  }
}
