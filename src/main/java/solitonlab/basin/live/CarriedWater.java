package solitonlab.basin.live;

import java.util.function.IntToDoubleFunction;
import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.scheme.BasinState;
import solitonlab.basin.scheme.WaterScales;
import solitonlab.basin.scheme.WaveExtremes;
import solitonlab.basin.setup.BasinSurvey;

/**
 * Puts running water over a new bed, among new walls or on other cells. The surface stays where it
 * was, a new hollow fills to the still level, and water whose depth changes much comes to rest.
 */
final class CarriedWater {
  /** Within this ratio of depths a wave goes on, with its energy. */
  private static final double GENTLE = 1.5;

  private final BasinMesh from;
  private final BasinMesh to;
  private final double[][] old;
  private final boolean sameCells;
  private final double dry;
  private final double oldRestLevel;

  /** By new cell: whether its water is not simply the old one's. */
  private final boolean[] changed;

  /** By new cell: the factor on the velocities at its faces. */
  private final double[] speedUp;

  CarriedWater(BasinSurvey before, BasinMesh from, double[][] old, BasinMesh to) {
    this.from = from;
    this.to = to;
    this.old = old;
    sameCells = from.whole().equals(to.whole());
    dry = WaterScales.of(before, old[BasinState.TALLIES][BasinState.STIRRED]).dry();
    oldRestLevel = before.restLevel();
    changed = new boolean[to.size];
    speedUp = new double[to.size];
  }

  /** Fills the rows of a blank state that have a value for each cell. */
  void pourInto(double[][] values) {
    for (int row = 0; row < BasinState.CELL_ROWS && sameCells; row++) {
      System.arraycopy(old[row], 0, values[row], 0, to.size);
    }
    for (int k = to.first; k < to.end; k++) {
      changed[k] =
          !sameCells
              || from.solid[k] != to.solid[k]
              || (!to.solid[k] && (from.bed[k] != to.bed[k] || from.still[k] != to.still[k]));
      speedUp[k] = 1;
      if (changed[k]) {
        fill(values, k);
      }
    }
    for (int k = to.first; k < to.end; k++) {
      carryVelocity(values, k, BasinState.VELOCITY_X, 1);
      carryVelocity(values, k, BasinState.VELOCITY_Y, to.stride);
    }
  }

  /** Whether a cell or one of its neighbours has changed. */
  boolean isNew(int k) {
    return changed[k]
        || changed[k - 1]
        || changed[k + 1]
        || changed[k - to.stride]
        || changed[k + to.stride];
  }

  boolean keepsCells() {
    return sameCells;
  }

  private void fill(double[][] values, int k) {
    int source = sameCells ? k : from.cellAt(to.centreX(k), to.centreY(k));
    double before = old[BasinState.DEPTH][source];
    double surface = to.still[k];
    // A film on land would stand as a column of water once that land is gone.
    if (isSea(source) || (before > dry && from.bed[source] == to.bed[k])) {
      surface += (sameCells ? before + from.bed[k] : surfaceAt(k, source)) - from.still[source];
    }
    double depth = to.solid[k] ? 0 : Math.max(0, surface - to.bed[k]);
    boolean gentle = before < GENTLE * depth && depth < GENTLE * before;
    speedUp[k] = gentle ? Math.sqrt(before / depth) : 0;
    values[BasinState.DEPTH][k] = depth;
    for (int row :
        new int[] {BasinState.RISE, BasinState.PRESSURE, BasinState.FOAM, BasinState.HEIGHT}) {
      values[row][k] = gentle ? old[row][source] : 0;
    }
    WaveExtremes.forgetCell(values, k);
    for (int row = BasinState.CREST; row <= BasinState.SHALLOWEST && gentle; row++) {
      values[row][k] = Math.max(0, old[row][source] + depth - before);
    }
  }

  private boolean isSea(int cell) {
    return old[BasinState.DEPTH][cell] > dry && from.bed[cell] < oldRestLevel;
  }

  /** Between the old cells of the sea round a new cell's centre. */
  private double surfaceAt(int k, int nearest) {
    double own = old[BasinState.DEPTH][nearest] + from.bed[nearest];
    return between(
        to.centreX(k),
        to.centreY(k),
        cell -> isSea(cell) ? old[BasinState.DEPTH][cell] + from.bed[cell] : own);
  }

  private void carryVelocity(double[][] values, int k, int row, int step) {
    if (changed[k] || changed[k + step]) {
      double shiftX = step == 1 ? (to.x.width() - from.x.width()) / 2 : 0;
      double shiftY = step == 1 ? 0 : (to.y.width() - from.y.width()) / 2;
      double velocity =
          sameCells
              ? old[row][k]
              : between(to.centreX(k) + shiftX, to.centreY(k) + shiftY, cell -> old[row][cell]);
      values[row][k] = velocity * Math.sqrt(speedUp[k] * speedUp[k + step]);
    }
  }

  /** Linear between the four old cells round a place. */
  private double between(double x, double y, IntToDoubleFunction value) {
    int corner = from.cellAt(x - from.x.width() / 2, y - from.y.width() / 2);
    double right = Math.max(0, Math.min(1, (x - from.centreX(corner)) / from.x.width()));
    double up = Math.max(0, Math.min(1, (y - from.centreY(corner)) / from.y.width()));
    int above = corner + from.stride;
    return (1 - up)
            * ((1 - right) * value.applyAsDouble(corner) + right * value.applyAsDouble(corner + 1))
        + up * ((1 - right) * value.applyAsDouble(above) + right * value.applyAsDouble(above + 1));
  }
}
