package solitonlab.ui.basin.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.grid.Side;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.ui.gesture.Rounding;
import solitonlab.ui.scene.ViewSettings;

/**
 * What gestures do to a basin's pieces: a gap stays in its wall, and a shoal under water. An edit
 * is null if the basin could not be solved with it.
 */
final class PieceLayout {
  /** Shoals and shelves together take up at most this share of the depth. */
  private static final double FULLEST = 0.9;

  /** The depth over shoals and shelves is checked at so many places along each side. */
  private static final int SOUNDINGS = 24;

  private final PieceTerms terms;
  private final Basin basin;
  private final PieceSizes sizes;
  private final double step;

  /** Places are written in multiples of the step. */
  PieceLayout(Scenario scenario, BasinModel model, double cell, double step) {
    this.step = step;
    terms = new PieceTerms(scenario);
    basin = model.basin();
    sizes = new PieceSizes(terms, model, cell);
  }

  PieceTerms terms() {
    return terms;
  }

  PieceSizes sizes() {
    return sizes;
  }

  boolean isWater(Place place) {
    return depthAt(place) > 0.2 * sizes.depth() && !(basin.solid().at(place.x(), place.y(), 0) > 0);
  }

  /** The new piece is the last of its kind. A gap brings a wall with it if there is none. */
  @Nullable Scenario added(PieceKind kind, Place site) {
    PieceTerms next = terms;
    if (kind == PieceKind.GAP && terms.lastOf(PieceKind.WALL) < 0) {
      Side y = basin.sideY();
      next = withNew(next, PieceKind.WALL, new Place(site.x(), y.from() + y.length() / 2));
      next = next.with(next.lastOf(PieceKind.WALL), "length", ViewSettings.listed(y.length()));
    }
    next = withNew(next, kind, site);
    return checked(settled(next, next.lastOf(kind)));
  }

  @Nullable Scenario moved(int index, Place to) {
    Place inside = new Place(basin.sideX().inside(to.x()), basin.sideY().inside(to.y()));
    return checked(settled(placed(terms, index, inside), index));
  }

  /** A gap in a wall lies as the wall does. */
  boolean turns(int index) {
    Piece piece = terms.piece(index);
    return Pose.hasAngle(piece)
        && (piece.kind() != PieceKind.GAP || terms.lastOf(PieceKind.WALL) < 0);
  }

  @Nullable Scenario turned(int index, double angle) {
    double positive = ViewSettings.principalAngle(angle - 180) + 180;
    return checked(settled(terms.with(index, "angle", ViewSettings.listed(positive)), index));
  }

  /** With some of its arguments multiplied. */
  @Nullable Scenario resized(int index, Map<String, Double> factors) {
    Piece piece = terms.piece(index);
    PieceTerms next = terms;
    for (Map.Entry<String, Double> factor : factors.entrySet()) {
      String name = factor.getKey();
      double size = sizes.bounded(piece.kind(), name, factor.getValue() * piece.get(name));
      next = next.with(index, name, sizes.written(name, size, 3));
    }
    return checked(settled(next, index));
  }

  /** A wall takes its gaps with it. */
  @Nullable Scenario removed(int index) {
    PieceTerms next = terms;
    for (int i = terms.count() - 1; i >= 0; i--) {
      next = i == index || isGapOf(i, index) ? next.remove(i) : next;
    }
    return checked(next);
  }

  private PieceTerms withNew(PieceTerms before, PieceKind kind, Place site) {
    List<String> arguments = new ArrayList<>(sizes.arguments(kind));
    arguments.addAll(
        0, List.of(Rounding.written(site.x(), step), Rounding.written(site.y(), step)));
    return before.add(kind, arguments);
  }

  private PieceTerms placed(PieceTerms before, int index, Place place) {
    return shifted(shifted(before, index, "x", place.x()), index, "y", place.y());
  }

  /** A coordinate that would hardly change stays as it was typed. */
  private PieceTerms shifted(PieceTerms before, int index, String name, double value) {
    return Math.abs(value - before.piece(index).get(name)) < step / 2
        ? before
        : before.with(index, name, Rounding.written(value, step));
  }

  /** With all that follows from a change to one piece. */
  private PieceTerms settled(PieceTerms edited, int index) {
    return switch (edited.piece(index).kind()) {
      case WALL -> withGapsCarried(edited, index);
      case GAP -> snapped(edited, index);
      case SHOAL, SHELF -> submerged(edited, index);
      default -> edited;
    };
  }

  private PieceTerms withGapsCarried(PieceTerms edited, int wall) {
    PieceTerms next = edited;
    for (int gap = 0; gap < terms.count() && edited.count() == terms.count(); gap++) {
      if (isGapOf(gap, wall)) {
        Place was = Pose.of(terms.piece(gap)).origin();
        next = seated(next, gap, edited.piece(wall), Pose.of(terms.piece(wall)).along(was));
      }
    }
    return next;
  }

  private PieceTerms snapped(PieceTerms edited, int gap) {
    int wall = nearestWall(edited, gap);
    if (wall < 0) {
      return edited;
    }
    Piece host = edited.piece(wall);
    return seated(edited, gap, host, Pose.of(host).along(Pose.of(edited.piece(gap)).origin()));
  }

  /**
   * Puts a gap at a distance along a wall, at the wall's angle, and thick enough to cut through it.
   */
  private PieceTerms seated(PieceTerms before, int gap, Piece wall, double along) {
    double half = wall.get("length") / 2;
    PieceTerms next =
        placed(before, gap, Pose.of(wall).at(Math.max(-half, Math.min(half, along)), 0));
    if ((wall.get("angle") - next.piece(gap).get("angle")) % 180 != 0) {
      next = next.with(gap, "angle", ViewSettings.listed(wall.get("angle")));
    }
    double thickness = wall.get("thickness");
    return next.piece(gap).get("thickness") >= thickness + 2 * step
        ? next
        : next.with(
            gap, "thickness", sizes.written("thickness", thickness + 2 * (sizes.cell() + step), 2));
  }

  private boolean isGapOf(int gap, int wall) {
    Piece piece = terms.piece(gap);
    return piece.kind() == PieceKind.GAP
        && nearestWall(terms, gap) == wall
        && distance(terms.piece(wall), piece) <= piece.get("thickness");
  }

  /** -1 if there is none. */
  private static int nearestWall(PieceTerms among, int gap) {
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int wall : among.indicesOf(PieceKind.WALL)) {
      double distance = distance(among.piece(wall), among.piece(gap));
      if (distance < least) {
        least = distance;
        nearest = wall;
      }
    }
    return nearest;
  }

  private static double distance(Piece wall, Piece gap) {
    Pose pose = Pose.of(wall);
    double half = wall.get("length") / 2;
    return Pose.of(gap).origin().distance(pose.at(-half, 0), pose.at(half, 0));
  }

  /**
   * Lowers a shoal or a shelf that would break the surface where it stands, or on top of another.
   * One that was typed to do so is left alone.
   */
  private PieceTerms submerged(PieceTerms edited, int index) {
    Piece piece = edited.piece(index);
    double rise = piece.get("rise");
    if (rise <= 0 || rise > 1.01 * FULLEST * sizes.depth()) {
      return edited;
    }
    Place centre = Pose.of(piece).origin();
    double room = FULLEST * (depthAt(centre) + shallows(terms, centre));
    double share = room / rise;
    for (double x : basin.sideX().range().evenPlaces(SOUNDINGS)) {
      for (double y : basin.sideY().range().evenPlaces(SOUNDINGS)) {
        double own = piece.at(x, y, 0);
        if (own > rise / 2) {
          share = Math.min(share, (room + own - shallows(edited, new Place(x, y))) / own);
        }
      }
    }
    double lowered = Math.max(0.02 * sizes.depth(), share * rise);
    return lowered > 0.98 * rise
        ? edited
        : edited.with(index, "rise", sizes.written("rise", lowered, 2));
  }

  /** By how much the shoals and shelves raise the bed. */
  private static double shallows(PieceTerms among, Place place) {
    double sum = 0;
    for (int i : among.indicesOf(PieceKind.SHOAL, PieceKind.SHELF)) {
      sum += among.piece(i).at(place.x(), place.y(), 0);
    }
    return sum;
  }

  private double depthAt(Place place) {
    return basin.level() - basin.bed().at(place.x(), place.y(), 0);
  }

  private static @Nullable Scenario checked(PieceTerms edited) {
    return Setup.mistakes(edited.scenario()).isEmpty() ? edited.scenario() : null;
  }
}
