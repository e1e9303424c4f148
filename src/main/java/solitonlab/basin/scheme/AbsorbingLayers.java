package solitonlab.basin.scheme;

import java.util.Arrays;
import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.mesh.CellRow;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.grid.Profile;

/**
 * The hidden layers beyond the two sides across one direction. They damp the velocity through them,
 * and the part of the surface that it has made, towards the far sea. So a wave that runs along a
 * layer is left alone. The rate is 12 √(gd) z² over the layer's thickness, with z from 0 to 1.
 */
final class AbsorbingLayers {
  private static final double STRENGTH = 12;

  private final BasinFlow flow;
  private final Faces faces;
  private final Basin basin;
  private final boolean acrossX;
  private final int[] cells;

  /**
   * For each of those cells: the rates in it and at its face further along, and the far current.
   */
  private final double[] cellRate;

  private final double[] faceRate;
  private final double[] current;

  /** The damping's share in the source, as foreseen for the dispersive update. */
  private final double[] foreseen;

  AbsorbingLayers(BasinFlow flow, BasinSurvey survey, boolean acrossX) {
    this.flow = flow;
    this.acrossX = acrossX;
    basin = survey.basin();
    faces = acrossX ? flow.x : flow.y;
    BasinMesh mesh = flow.mesh;
    CellRow row = acrossX ? mesh.x : mesh.y;
    double[] into = new double[row.count()];
    Arrays.setAll(into, row::intoLayer);
    cells = mesh.cellsWhere(k -> !mesh.solid[k] && row.isHidden(index(k)));
    cellRate = new double[cells.length];
    faceRate = new double[cells.length];
    foreseen = new double[cells.length];
    current = far(acrossX ? basin.velocityX() : basin.velocityY());
    double[] level = far(basin.wave());
    for (int i = 0; i < cells.length; i++) {
      int k = cells[i];
      double depth = Math.max(0, mesh.still[k] + level[i] - mesh.bed[k]);
      // Water that runs out over dry land is taken away as if it were as deep as the basin.
      double speed = Math.sqrt(flow.physics.gravity() * (depth > 0 ? depth : survey.depth()));
      double scale = STRENGTH * speed * faces.perWidth / row.layerCells(index(k));
      double atFace = row.intoLayer(index(k) + 0.5);
      cellRate[i] = scale * into[index(k)] * into[index(k)];
      faceRate[i] = scale * atFace * atFace;
    }
  }

  int[] cells() {
    return cells;
  }

  /** How far the water in each cell stands above the far sea, or above its bed if that is dry. */
  double[] excess() {
    double[] excess = far(basin.wave());
    for (int i = 0; i < cells.length; i++) {
      int k = cells[i];
      excess[i] = flow.depth[k] - Math.max(0, flow.mesh.still[k] + excess[i] - flow.mesh.bed[k]);
    }
    return excess;
  }

  /** By the trapezoidal rule, between the faces' velocities and their next ones. */
  void dampVelocities() {
    double half = flow.kick() / 2;
    for (int i = 0; i < cells.length; i++) {
      int k = cells[i];
      double damping = half * faceRate[i];
      if (faces.open[k]) {
        faces.next[k] =
            (faces.next[k] - damping * (faces.velocity[k] - 2 * current[i])) / (1 + damping);
      }
    }
  }

  /** The dispersive pressure is damped like any other force on a face. */
  void weaken(FaceLift lift) {
    double half = flow.kick() / 2;
    for (int i = 0; i < cells.length; i++) {
      lift.perDepth[cells[i]] /= 1 + half * faceRate[i];
    }
  }

  /**
   * Adds to the source what the damping will take, going by the last discharges. Unless the
   * vertical motion knows of it, a layer that is thin against the depth echoes.
   */
  void foresee(double[] parts) {
    for (int i = 0; i < cells.length; i++) {
      foreseen[i] = damping(i, parts[i]);
      flow.source[cells[i]] += foreseen[i];
    }
  }

  void withdrawForesight() {
    for (int i = 0; i < cells.length; i++) {
      flow.source[cells[i]] -= foreseen[i];
    }
  }

  /** Advances their parts of the surface, and adds what the damping takes to the source. */
  void dampSurface(double[] parts) {
    for (int i = 0; i < cells.length; i++) {
      double damping = damping(i, parts[i]);
      parts[i] += flow.step * (undampedRate(cells[i]) + damping);
      flow.source[cells[i]] += damping;
    }
  }

  void clearSource() {
    for (int k : cells) {
      flow.source[k] = 0;
    }
  }

  /**
   * How fast the flux across this direction raises a cell. The paddle's inflow counts as along x.
   */
  private double undampedRate(int cell) {
    double[] q = faces.discharge;
    return (acrossX ? flow.source[cell] : 0) - (q[cell] - q[cell - faces.step]) * faces.perWidth;
  }

  /** The rate -σ · part, with the part taken in the middle of the step. */
  private double damping(int i, double part) {
    double half = flow.step / 2;
    return -cellRate[i] * (part + half * undampedRate(cells[i])) / (1 + half * cellRate[i]);
  }

  private int index(int cell) {
    return acrossX ? cell % flow.mesh.stride : cell / flow.mesh.stride;
  }

  /** It is the same all through a layer, and so is found once for each line of cells. */
  private double[] far(Profile profile) {
    BasinMesh mesh = flow.mesh;
    double[] known = new double[2 * Math.max(mesh.stride, mesh.y.count())];
    Arrays.fill(known, Double.NaN);
    double[] values = new double[cells.length];
    for (int i = 0; i < cells.length; i++) {
      int k = cells[i];
      int line =
          2 * (acrossX ? k / mesh.stride : k % mesh.stride)
              + (index(k) < (acrossX ? mesh.x : mesh.y).first() ? 0 : 1);
      if (Double.isNaN(known[line])) {
        known[line] = FarSea.value(basin, profile, acrossX, mesh.centreX(k), mesh.centreY(k));
      }
      values[i] = known[line];
    }
    return values;
  }
}
