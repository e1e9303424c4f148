package solitonlab.ui.basin.tools;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.scenario.Scenario;
import solitonlab.text.Numbers;
import solitonlab.ui.scene.Scene;

/** One of a layout's pieces, with the outline by which it is picked. */
record MovablePiece(PieceLayout layout, int index) implements Movable {
  private static final int CURVE_PIECES = 40;

  Piece piece() {
    return layout.terms().piece(index);
  }

  Pose pose() {
    return Pose.of(piece());
  }

  @Override
  public String key() {
    return piece().kind().key();
  }

  @Override
  public Place place() {
    return pose().origin();
  }

  @Override
  public int layer() {
    return switch (piece().kind()) {
      case GAP, DIPPER -> 1;
      case WALL, PILLAR, MIRROR, BOAT -> 2;
      case SHELF -> 3;
      case SHOAL, ISLAND, BEACH -> 4;
    };
  }

  /**
   * A shelf or a beach is picked by its edge or its dry sand, so that a tap on the water over it
   * still drops a stone.
   */
  @Override
  public double distance(Place from) {
    Piece piece = piece();
    double inside =
        switch (piece.kind()) {
          case SHELF -> Double.POSITIVE_INFINITY;
          case BEACH -> shore() - pose().along(from);
          case DIPPER -> from.distance(place()) - piece.get("radius");
          case BOAT -> from.distance(place()) - piece.get("length") / 2;
          default -> piece.at(from.x(), from.y(), 0) == 0 ? Double.POSITIVE_INFINITY : 0;
        };
    double least = Math.max(0, inside);
    List<Place> outline = outline();
    for (int i = 1; i < outline.size(); i++) {
      least = Math.min(least, from.distance(outline.get(i - 1), outline.get(i)));
    }
    return least;
  }

  /** How far a beach climbs before it leaves the deepest water. */
  double shore() {
    return layout.sizes().depth() / Math.abs(piece().get("slope"));
  }

  List<Place> outline() {
    Piece piece = piece();
    Pose pose = pose();
    return switch (piece.kind()) {
      case WALL, GAP -> bar(piece.get("length") / 2, piece.get("thickness") / 2);
      case BOAT -> ellipse(piece.get("length") / 2, piece.get("length") / 6);
      case SHOAL -> ellipse(piece.get("length") / 2, piece.get("width") / 2);
      case PILLAR, ISLAND, DIPPER -> ellipse(piece.get("radius"), piece.get("radius"));
      case SHELF, BEACH ->
          List.of(pose.at(0, -layout.sizes().diagonal()), pose.at(0, layout.sizes().diagonal()));
      case MIRROR -> parabola(piece.get("length"), piece.get("focus"));
    };
  }

  @Override
  public String describe(Scene scene) {
    Piece piece = piece();
    PieceKind kind = piece.kind();
    String text = located(scene.text("piece." + kind.word()), scene);
    for (String size : List.of("length", "radius")) {
      if (kind.arguments().contains(size)) {
        text = scene.text("piece.sized", text, scene.formatPlace(piece.get(size)));
      }
    }
    return Pose.hasAngle(piece)
        ? scene.text("piece.turned", text, Numbers.significant(pose().angle(), 4))
        : text;
  }

  @Override
  public @Nullable Scenario moved(Place to) {
    return layout.moved(index, to);
  }

  @Override
  public @Nullable Scenario removed() {
    return layout.removed(index);
  }

  private List<Place> bar(double along, double across) {
    Pose pose = pose();
    return List.of(
        pose.at(along, across),
        pose.at(-along, across),
        pose.at(-along, -across),
        pose.at(along, -across),
        pose.at(along, across));
  }

  private List<Place> ellipse(double along, double across) {
    List<Place> places = new ArrayList<>();
    for (int i = 0; i <= CURVE_PIECES; i++) {
      double angle = 2 * Math.PI * i / CURVE_PIECES;
      places.add(pose().at(along * Math.cos(angle), across * Math.sin(angle)));
    }
    return places;
  }

  private List<Place> parabola(double length, double focus) {
    List<Place> places = new ArrayList<>();
    for (int i = 0; i <= CURVE_PIECES; i++) {
      double across = length * i / CURVE_PIECES - length / 2;
      places.add(pose().at(across * across / (4 * focus), across));
    }
    return places;
  }
}
