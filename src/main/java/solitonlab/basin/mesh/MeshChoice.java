package solitonlab.basin.mesh;

import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.basin.setup.Piece;
import solitonlab.basin.setup.WaveMaker;
import solitonlab.grid.Axis;
import solitonlab.grid.Ends;
import solitonlab.grid.Grid;
import solitonlab.grid.Side;
import solitonlab.numerics.Elementary;
import solitonlab.water.Physics;

/** Chooses the cells of a basin, and the hidden layers beyond its open sides. */
public final class MeshChoice {
  /** With so many cells, a wavenumber comes out 0.4% too large. */
  private static final double CELLS_PER_WAVELENGTH = 16;

  /** The upwind values of a current damp a wave, by the cube of the cells' width. */
  private static final double CELLS_ON_CURRENT = 32;

  /** For a run-up the shore should rise by at most this share of the waves in a cell. */
  private static final double SHORE_RISE = 0.25;

  /** For its shore a finite run may have so many cells, and cells at most this many times finer. */
  private static final int MOST_FOR_SHORE = 25_000;

  private static final double FINEST_FOR_SHORE = 12;

  /** The most cells that it chooses by itself, for a run with an end and for live play. */
  private static final int MOST_FINITE = 100_000;

  private static final int MOST_ENDLESS = 40_000;

  /** The fewest along the longer side: for a smooth picture and, in live play, for a stone. */
  private static final int FEWEST_FINITE = 96;

  private static final int FEWEST_ENDLESS = 176;

  /** A wall is tight if it is one cell thick, and a gap has its width with three. */
  private static final double CELLS_PER_WALL = 1.2;

  private static final double CELLS_PER_GAP = 3;

  /** In cells. A layer for short waves or a current is a wavelength thick, within these limits. */
  private static final int THINNEST_LAYER = 16;

  private static final int THICKEST_LAYER = 40;

  /** From this kd on a wave is short. */
  private static final double SHORT = 1.3;

  /** A paddle's source lies so many fading lengths from the basin: see {@link #inletLength}. */
  private static final double FADINGS = 4;

  private final BasinSurvey survey;
  private final Basin basin;
  private final double shortestWave;

  public MeshChoice(BasinSurvey survey) {
    this.survey = survey;
    basin = survey.basin();
    shortestWave = survey.wavelengthIn(survey.shallowestOpenWater());
  }

  /** The shortest wave that the set-up makes, in its shallowest open water; infinite if none. */
  public double shortestWave() {
    return shortestWave;
  }

  /** The cells along x that would resolve that wave and every piece, whatever they cost. */
  public int wantedCells() {
    int fewest = isEndless() ? FEWEST_ENDLESS : FEWEST_FINITE;
    double width =
        Math.min(
            basin.longerSide() / fewest,
            shortestWave / (survey.hasCurrent() ? CELLS_ON_CURRENT : CELLS_PER_WAVELENGTH));
    for (WaveMaker maker : survey.makers()) {
      width = Math.min(width, maker.width() / 2);
    }
    for (Piece piece : basin.solid().pieces()) {
      width = Math.min(width, widestCellFor(piece));
    }
    return (int) Math.min(1e9, Math.ceil(basin.sideX().length() / width - 1e-9));
  }

  /** The same, as far as they can be afforded. */
  public int automaticCells() {
    double cells = Math.min(wantedCells(), columnsOf(isEndless() ? MOST_ENDLESS : MOST_FINITE));
    double forShore = isEndless() ? 0 : basin.sideX().length() / widestCellForShore();
    return (int)
        Math.max(
            cells,
            Math.min(forShore, Math.min(FINEST_FOR_SHORE * cells, columnsOf(MOST_FOR_SHORE))));
  }

  /** Infinite without waves, or without a shore that water can run up. */
  private double widestCellForShore() {
    double slope = survey.shoreSlope();
    return slope < 1 && survey.amplitude() > 0
        ? SHORE_RISE * survey.amplitude() / slope
        : Double.POSITIVE_INFINITY;
  }

  /** Every row and column has its ghost cells, so a narrow basin gets no more than a wider one. */
  private double columnsOf(double cells) {
    return Math.sqrt(
        cells
            * Math.min(
                cells / 16, Math.max(16 / cells, basin.sideX().length() / basin.sideY().length())));
  }

  /** The widest cell that sees a piece of the formula "solid". */
  public static double widestCellFor(Piece piece) {
    return switch (piece.kind()) {
      case GAP -> piece.get("length") / CELLS_PER_GAP;
      case PILLAR -> piece.get("radius");
      default -> Math.min(piece.get("length"), piece.get("thickness")) / CELLS_PER_WALL;
    };
  }

  public Grid automaticGrid() {
    int columns = automaticCells();
    double rows = Elementary.round(columns * basin.sideY().length() / basin.sideX().length());
    return grid(columns, (int) Math.max(1, Math.min(MOST_FINITE / 4.0, rows)));
  }

  /** So many cells in the basin, and the layers round them. */
  public Grid grid(int columns, int rows) {
    return new Grid(
        withLayers(basin.sideX(), columns, inletLength(survey)),
        withLayers(basin.sideY(), rows, 0));
  }

  /** With α above 1, a paddle's source has a near field that fades in d √((α - 1)/3). */
  static double inletLength(BasinSurvey survey) {
    Physics physics = survey.basin().physics();
    boolean fades = survey.basin().paddle() != null && physics.dispersive();
    return fades ? FADINGS * survey.depth() * Math.sqrt((physics.alpha() - 1) / 3) : 0;
  }

  private Axis withLayers(Side side, int cells, double inlet) {
    double width = side.length() / cells;
    double wavelength = survey.wavelengthIn(survey.depth());
    boolean echoes =
        basin.physics().dispersive()
            && (survey.hasCurrent() || 2 * Math.PI * survey.depth() > SHORT * wavelength);
    int layer =
        (int)
            Math.max(
                THINNEST_LAYER,
                echoes ? Math.min(THICKEST_LAYER, Math.ceil(wavelength / width)) : 0);
    int before =
        side.ends().left() == Ends.End.OPEN
            ? layer + (int) Math.min(THICKEST_LAYER, inlet / width)
            : 0;
    int after = side.ends().right() == Ends.End.OPEN ? layer : 0;
    return Axis.centred(
        new Side(side.from() - before * width, side.to() + after * width, side.ends()),
        before + cells + after);
  }

  private boolean isEndless() {
    return !Double.isFinite(basin.times().to());
  }
}
