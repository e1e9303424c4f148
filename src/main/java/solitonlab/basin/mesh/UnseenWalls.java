package solitonlab.basin.mesh;

import java.util.ArrayList;
import java.util.List;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.numerics.Interval;

/** Finds walls and gaps that slip between the centres of the cells. */
public final class UnseenWalls {
  /** The samples between two neighbouring centres. */
  private static final int SAMPLES = 8;

  /** A bed's formula is slow and a dike is long, so only two lines in so many look for dikes. */
  private static final int DIKE_LINES = 8;

  /** Where a mesh misses a wall, or a gap in one. */
  public record Place(double x, double y, boolean isGap) {}

  private UnseenWalls() {}

  /** At most one wall and one gap. */
  public static List<Place> of(BasinSurvey survey, BasinMesh mesh) {
    List<Place> found = new ArrayList<>();
    double width = Math.max(mesh.x.width(), mesh.y.width());
    for (Piece piece : survey.basin().solid().pieces()) {
      // The mesh that is chosen for a piece has some room to spare.
      if (width > (piece.kind() == PieceKind.GAP ? 1.5 : 1.2) * MeshChoice.widestCellFor(piece)) {
        note(found, new Place(piece.x(), piece.y(), piece.kind() == PieceKind.GAP));
      }
    }
    search(survey, mesh, true, found);
    search(survey, mesh, false, found);
    return found;
  }

  /** One line between two centres may clip a corner. Two side by side have crossed something. */
  private static void search(
      BasinSurvey survey, BasinMesh mesh, boolean alongX, List<Place> found) {
    CellRow along = alongX ? mesh.x : mesh.y;
    CellRow across = alongX ? mesh.y : mesh.x;
    double first = along.centre(along.first());
    int gaps = SAMPLES * (along.inside() - 1);
    double[] places =
        new Interval(first, first + along.width() * (along.inside() - 1))
            .evenPlaces(Math.max(1, gaps), gaps + 1);
    int beside = alongX ? mesh.stride : 1;
    boolean[] crossedBefore = new boolean[along.inside()];
    for (int line = 0; line < across.inside(); line++) {
      double[] level = {across.centre(across.first() + line)};
      boolean[] shut =
          shut(survey, alongX ? places : level, alongX ? level : places, line % DIKE_LINES < 2);
      for (int cell = 0; cell + 1 < along.inside(); cell++) {
        int from = SAMPLES * cell;
        boolean crossed = false;
        for (int i = 1; i < SAMPLES; i++) {
          crossed |= shut[from + i] != shut[from] && shut[from] == shut[from + SAMPLES];
        }
        // A wall one cell thick has only one such line across its gap, with water to both sides.
        int k = alongX ? mesh.rowStart(line) + cell : mesh.rowStart(cell) + line;
        boolean throughWall = mesh.solid[k] && !mesh.solid[k - beside] && !mesh.solid[k + beside];
        if (crossed && (crossedBefore[cell] || throughWall)) {
          double place = places[from + SAMPLES / 2];
          note(found, new Place(alongX ? place : level[0], alongX ? level[0] : place, shut[from]));
        }
        crossedBefore[cell] = crossed;
      }
    }
  }

  /** A dike that stands above the water is a wall too. */
  private static boolean[] shut(BasinSurvey survey, double[] xs, double[] ys, boolean withDikes) {
    double[] solid = new double[xs.length * ys.length];
    double[] bed = new double[solid.length];
    survey.basin().solid().sample(xs, ys, survey.basin().start(), solid);
    if (withDikes) {
      survey.basin().bed().sample(xs, ys, survey.basin().start(), bed);
    }
    boolean[] shut = new boolean[solid.length];
    for (int i = 0; i < shut.length; i++) {
      shut[i] = solid[i] > 0 || (withDikes && bed[i] > survey.restLevel());
    }
    return shut;
  }

  private static void note(List<Place> found, Place place) {
    if (found.isEmpty() || (found.size() == 1 && found.get(0).isGap() != place.isGap())) {
      found.add(place);
    }
  }
}
