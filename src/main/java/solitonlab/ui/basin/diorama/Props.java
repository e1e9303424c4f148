package solitonlab.ui.basin.diorama;

import java.util.ArrayList;
import java.util.List;
import solitonlab.basin.BasinFields;
import solitonlab.basin.BasinModel;
import solitonlab.basin.BasinTallies;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.PieceKind;
import solitonlab.grid.Ends;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.ui.basin.harbour.MooredBoat;
import solitonlab.ui.basin.picture.Fixtures;
import solitonlab.ui.basin.picture.Hull;
import solitonlab.ui.basin.picture.WaveScales;
import solitonlab.ui.plot.Perspective;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.water.WaterMarks;

/** What moves in a basin or stands round it, as solids: rims, the paddle, dippers and boats. */
final class Props {
  /** In space: the thickness of a rim and of the paddle, and a dipper's least radius. */
  private static final double BOARD = 0.012;

  private static final double LEAST_BALL = 0.014;

  private static final int RIM_POINTS = 32;

  private final Scene scene;
  private final Basin basin;
  private final Perspective space;
  private final double level;
  private final Triangles solids = new Triangles();

  private Props(Scene scene, Perspective space, double level) {
    this.level = level;
    this.scene = scene;
    this.space = space;
    basin = BasinModel.of(scene.problem()).basin();
  }

  /** Rims and the paddle are about as high as the walls. */
  static float[] of(
      Scene scene, Perspective space, WaveScales scales, double wallTop, int concrete) {
    Props props = new Props(scene, space, scales.level());
    props.addRims(new Interval(-BOARD, 0.6 * wallTop), concrete);
    props.addPaddle(new Interval(-wallTop, wallTop), Fixtures.stroke(scene.frame(), scales));
    List<Piece> pieces = props.basin.pressure().pieces();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);

      if (piece.kind() == PieceKind.BOAT) {
        props.addBoat(Hull.of(piece, BasinTallies.timeOfPiece(scene.frame(), i)));
      } else if (piece.kind() == PieceKind.DIPPER) {
        props.addDipper(piece);
      }
    }
    for (MooredBoat boat : MooredBoat.all(scene.problem(), scene.view())) {
      props.addBoat(boat.rocked(scene.problem(), scene.frame()));
    }
    return props.solids.toArray();
  }

  /** A side that sends waves back has a rim. Below it the water is seen as through glass. */
  private void addRims(Interval z, int color) {
    solids.in(color);
    Interval x = across(space.spaceX(space.x().to()) + BOARD);
    Interval y = across(space.spaceY(space.y().to()) + BOARD);
    for (Interval rim : rims(basin.sideX(), space.x(), x)) {
      addRim(rim, y, z);
    }
    for (Interval rim : rims(basin.sideY(), space.y(), y)) {
      addRim(x, rim, z);
    }
  }

  /** Adds the rim unless its whole side is dry land, where it would hold no water back. */
  private void addRim(Interval x, Interval y, Interval z) {
    double[] xs = x.evenPlaces(RIM_POINTS);
    double[] ys = y.evenPlaces(RIM_POINTS);
    for (int i = 0; i < RIM_POINTS; i++) {
      if (basin.bed().at(inBasin(xs[i], space.x()), inBasin(ys[i], space.y()), scene.frame().time())
          < level) {
        solids.box(x, y, z);
        return;
      }
    }
  }

  private double inBasin(double inSpace, Interval shown) {
    return shown.nearest(shown.from() + shown.length() / 2 + inSpace * space.unit());
  }

  private static List<Interval> rims(Side side, Interval shown, Interval outside) {
    List<Interval> rims = new ArrayList<>();
    if (side.ends().left() == Ends.End.WALL && shown.from() == side.from()) {
      rims.add(new Interval(outside.from(), outside.from() + BOARD));
    }
    if (side.ends().right() == Ends.End.WALL && shown.to() == side.to()) {
      rims.add(new Interval(outside.to() - BOARD, outside.to()));
    }
    return rims;
  }

  private void addPaddle(Interval z, double stroke) {
    if (basin.paddle() != null && space.x().from() == basin.sideX().from()) {
      double face = space.spaceX(space.x().from()) + BOARD * (0.5 + 0.4 * stroke);
      Interval y = across(space.spaceY(space.y().to()) + BOARD / 4);
      solids.in(WaterMarks.RED).box(new Interval(face - BOARD, face), y, z);
    }
  }

  private void addDipper(Piece dipper) {
    if (scene.shows(dipper.x(), dipper.y())) {
      double x = space.spaceX(dipper.x());
      double y = space.spaceY(dipper.y());
      double radius = Math.max(LEAST_BALL, 0.6 * dipper.get("radius") / space.unit());
      double z = lift(dipper.x(), dipper.y()) + 0.5 * radius;
      solids.in(WaterMarks.RED).ball(x, y, z, radius);
      Interval rod = across(0.16 * radius);
      solids.box(rod.shifted(x), rod.shifted(y), new Interval(z, z + 4 * radius));
    }
  }

  private void addBoat(Hull hull) {
    if (scene.shows(hull.x(), hull.y())) {
      double lift = lift(hull.x(), hull.y());
      double length = hull.length() / space.unit();
      addDeck(hull.deck(), lift + 0.14 * length, 0.6 * length, Hull.WHITE);
      addDeck(hull.cabin(), lift + 0.26 * length, 0.12 * length, WaterMarks.RED);
    }
  }

  private void addDeck(Hull.Loop outline, double top, double drop, int color) {
    List<double[]> loop = new ArrayList<>();
    for (int i = outline.xs().length - 1; i >= 0; i--) {
      loop.add(new double[] {space.spaceX(outline.xs()[i]), space.spaceY(outline.ys()[i]), top});
    }
    solids.in(color).sides(loop, drop);
    solids.fan(loop);
  }

  /** The z of the water's surface. */
  private double lift(double x, double y) {
    double surface = new Probe(x, y).value(scene.problem(), scene.frame(), BasinFields.SURFACE);
    return space.spaceZ(surface - level);
  }

  private static Interval across(double half) {
    return new Interval(-half, half);
  }
}
