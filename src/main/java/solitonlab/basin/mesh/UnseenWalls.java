package solitonlab.basin.mesh;

import java.util.ArrayList;
import java.util.List;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;

/** Finds walls and gaps that slip between the centres of the cells. */
public final class UnseenWalls {
  /** Between two neighbouring centres. */
  private static final int SAMPLES = 12;

  /** Where a mesh misses a wall, or a gap in one. */
  public record Place(double x, double y, boolean isGap) {}

  private UnseenWalls() {}

  /** At most one wall and one gap. */
  public static List<Place> of(Basin basin, BasinMesh mesh) {
    List<Place> found = new ArrayList<>();
    double width = Math.max(mesh.x.width(), mesh.y.width());
    for (Piece piece : basin.solid().pieces()) {
      // The mesh that is chosen for a piece has some room to spare.
      if (width > (piece.kind() == PieceKind.GAP ? 1.5 : 1.2) * MeshChoice.widestCellFor(piece)) {
        note(found, new Place(piece.x(), piece.y(), piece.kind() == PieceKind.GAP));
      }
    }
    if (basin.solid().hasRest()) {
      search(basin, mesh, true, found);
      search(basin, mesh, false, found);
    }
    return found;
  }

  /** One line between two centres may clip a corner. Two side by side have crossed something. */
  private static void search(Basin basin, BasinMesh mesh, boolean alongX, List<Place> found) {
    int step = alongX ? 1 : mesh.stride;
    int beside = alongX ? mesh.stride : 1;
    boolean[] crossed = new boolean[mesh.size];
    for (int k :
        mesh.cellsWhere(
            cell ->
                mesh.isVisible(cell)
                    && mesh.isVisible(cell + step)
                    && mesh.solid[cell] == mesh.solid[cell + step])) {
      for (int i = 1; i < SAMPLES && !crossed[k]; i++) {
        double x = mesh.centreX(k) + (alongX ? mesh.x.width() * i / SAMPLES : 0);
        double y = mesh.centreY(k) + (alongX ? 0 : mesh.y.width() * i / SAMPLES);
        crossed[k] = (basin.solid().at(x, y, basin.start()) > 0) != mesh.solid[k];
        // A wall one cell thick has only one such line across its gap, with water to both sides.
        boolean throughWall = mesh.solid[k] && !mesh.solid[k - beside] && !mesh.solid[k + beside];
        if (crossed[k]
            && (throughWall || (crossed[k - beside] && mesh.solid[k - beside] == mesh.solid[k]))) {
          note(found, new Place(x, y, mesh.solid[k]));
        }
      }
    }
  }

  private static void note(List<Place> found, Place place) {
    if (found.isEmpty() || (found.size() == 1 && found.get(0).isGap() != place.isGap())) {
      found.add(place);
    }
  }
}
