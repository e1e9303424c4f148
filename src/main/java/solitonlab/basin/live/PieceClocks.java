package solitonlab.basin.live;

import java.util.List;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;

/**
 * Each dipper and boat has a clock of its own, so that a new frequency or speed takes over from
 * where the old one had got to.
 */
final class PieceClocks {
  private PieceClocks() {}

  /** How far the clocks of the new pieces are ahead, given those of the old ones. */
  static double[] after(
      List<Piece> old, double[] oldClocks, List<Piece> pieces, double time, double start) {
    double[] clocks = new double[pieces.size()];
    for (int i = 0; i < clocks.length; i++) {
      Piece piece = pieces.get(i);
      boolean isBoat = piece.kind() == PieceKind.BOAT;
      double origin = isBoat ? start : 0;
      int same = -1;
      for (int k = 0; k < old.size() && same != i; k++) {
        same = continues(old.get(k), piece) && old.get(k).pace() == piece.pace() ? k : same;
      }
      if (same >= 0) {
        clocks[i] = oldClocks[same];
      } else if (old.size() == pieces.size() && continues(old.get(i), piece) && piece.pace() != 0) {
        clocks[i] =
            old.get(i).pace() / piece.pace() * (time + oldClocks[i] - origin) + origin - time;
      } else {
        // A boat sets out from where it is put.
        clocks[i] = isBoat ? start - time : 0;
      }
    }
    return clocks;
  }

  /** Dippers of one frequency beat together wherever they are. */
  private static boolean continues(Piece old, Piece piece) {
    return old.kind() == piece.kind()
        && (piece.kind() == PieceKind.DIPPER
            || (old.x() == piece.x()
                && old.y() == piece.y()
                && old.get("angle") == piece.get("angle")));
  }
}
