package solitonlab.ui.basin.harbour;

import java.util.Arrays;
import java.util.List;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.Ground;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.grid.Ends;
import solitonlab.grid.Side;

/**
 * The width of a harbour's entrance: the widest disc that can move from the basin's open sides to
 * the boats, clear of walls and shallows. It is found on a lattice of its own, so that it does not
 * depend on the solver's mesh.
 */
final class Fairway {
  /** The lattice has so many gaps along the basin's longer side. */
  private static final int GAPS = 240;

  private final Basin basin;
  private final double spacing;
  private final int columns;
  private final int rows;

  /** The square of the way to the nearest obstacle, in spacings. */
  private final int[] room;

  /** Water that is less deep than the draft is an obstacle. */
  Fairway(Basin basin, double draft) {
    this.basin = basin;
    spacing = basin.longerSide() / GAPS;
    double[] xs = places(basin.sideX());
    double[] ys = places(basin.sideY());
    columns = xs.length;
    rows = ys.length;
    room = new int[columns * rows];
    Ground ground = new Ground(basin, xs, ys);
    for (int k = 0; k < room.length; k++) {
      boolean shallow = ground.still[k] - ground.bed[k] < draft;
      room[k] = ground.solid[k] || shallow || isOnSide(k, Ends.End.WALL) ? 0 : GAPS * GAPS;
    }
    for (Piece piece : basin.solid().pieces()) {
      if (piece.kind() == PieceKind.WALL) {
        blockAxis(piece, piece.get("length"), 0);
        blockAxis(piece, piece.get("thickness"), 90);
      }
    }
    spread(1, columns);
    spread(columns, rows);
  }

  /** The widest disc that reaches every boat, by bisection; 0 if a boat is cut off. */
  double width(List<MooredBoat> boats) {
    // With less room than this, a diagonal step could cross a thin wall.
    int passes = 1;
    int sticks = GAPS * GAPS;
    for (MooredBoat boat : boats) {
      sticks = Math.min(sticks, room[index(boat.x(), boat.y())] + 1);
    }
    while (sticks - passes > 1) {
      int middle = (passes + sticks) / 2;
      boolean[] reached = reached(middle);
      boolean all = true;
      for (MooredBoat boat : boats) {
        all &= reached[index(boat.x(), boat.y())];
      }
      passes = all ? middle : passes;
      sticks = all ? sticks : middle;
    }
    // On average a channel has half a spacing less than the places in its banks suggest.
    return passes == 1 ? 0 : spacing * (2 * Math.sqrt(passes) - 0.5);
  }

  private double[] places(Side side) {
    double[] places = new double[(int) (side.length() / spacing + 1.5)];
    Arrays.setAll(places, i -> side.inside(side.from() + i * spacing));
    return places;
  }

  /** Blocks the nodes along a wall's centre line, since a thin wall could lie between nodes. */
  private void blockAxis(Piece wall, double size, double degrees) {
    double angle = Math.toRadians(wall.get("angle") + degrees);
    for (double share = -0.5; share <= 0.5; share += 0.25 / GAPS) {
      double x = wall.x() + share * size * Math.cos(angle);
      double y = wall.y() + share * size * Math.sin(angle);
      if (basin.sideX().range().contains(x)
          && basin.sideY().range().contains(y)
          && basin.solid().at(x, y, basin.start()) > 0) {
        room[index(x, y)] = 0;
      }
    }
  }

  /** One direction of the distance transform: the least of room(j) + (i - j)² along each line. */
  private void spread(int stride, int count) {
    int[] before = room.clone();
    for (int k = 0; k < room.length; k++) {
      int at = k / stride % count;
      for (int gap = 1; gap * gap < room[k] && gap < count; gap++) {
        if (at >= gap) {
          room[k] = Math.min(room[k], before[k - gap * stride] + gap * gap);
        }
        if (at + gap < count) {
          room[k] = Math.min(room[k], before[k + gap * stride] + gap * gap);
        }
      }
    }
  }

  /** From the open sides, through places with at least this room. */
  private boolean[] reached(int least) {
    boolean[] reached = new boolean[room.length];
    int[] queue = new int[room.length];
    int count = 0;
    for (int k = 0; k < room.length; k++) {
      if (room[k] >= least && isOnSide(k, Ends.End.OPEN)) {
        reached[k] = true;
        queue[count++] = k;
      }
    }
    for (int next = 0; next < count; next++) {
      int column = queue[next] % columns;
      int row = queue[next] / columns;
      for (int j = Math.max(0, row - 1); j < Math.min(rows, row + 2); j++) {
        for (int i = Math.max(0, column - 1); i < Math.min(columns, column + 2); i++) {
          int near = j * columns + i;
          if (!reached[near] && room[near] >= least) {
            reached[near] = true;
            queue[count++] = near;
          }
        }
      }
    }
    return reached;
  }

  private boolean isOnSide(int k, Ends.End kind) {
    return isAtEnd(basin.sideX(), k % columns, columns, kind)
        || isAtEnd(basin.sideY(), k / columns, rows, kind);
  }

  private static boolean isAtEnd(Side side, int index, int count, Ends.End kind) {
    return (index == 0 && side.ends().left() == kind)
        || (index == count - 1 && side.ends().right() == kind);
  }

  private int index(double x, double y) {
    int row = (int) ((y - basin.sideY().from()) / spacing + 0.5);
    return row * columns + (int) ((x - basin.sideX().from()) / spacing + 0.5);
  }
}
