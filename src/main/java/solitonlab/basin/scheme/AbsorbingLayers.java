package solitonlab.basin.scheme;

import java.util.Arrays;
import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.mesh.CellRow;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.grid.Profile;

/**
 * The hidden layers beyond the two sides across one direction. They damp only the velocity along
 * that direction, and the part of the surface's height that this velocity has made, towards the far
 * sea. So a wave that runs along a layer is left alone. The rate is 12 √(gd) z² over the layer's
 * thickness, with z from 0 to 1.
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

  AbsorbingLayers(BasinFlow flow, BasinSurvey survey, boolean acrossX) {
    this.flow = flow;
    this.acrossX = acrossX;
    basin = survey.basin();
    faces = acrossX ? flow.x : flow.y;
    BasinMesh mesh = flow.mesh;
    CellRow row = acrossX ? mesh.x : mesh.y;
    double[] into = new double[row.count()];
    Arrays.setAll(into, row::intoLayer);
    cells = mesh.cellsWhere(k -> row.isHidden(index(k)) && !mesh.x.isGhost(k % mesh.stride));
    cellRate = new double[cells.length];
    faceRate = new double[cells.length];

    current = far(acrossX ? basin.velocityX() : basin.velocityY());
    double[] level = far(basin.wave());
    for (int i = 0; i < cells.length; i++) {
      int k = cells[i];
      double depth = Math.max(0, mesh.still[k] + level[i] - mesh.bed[k]);
      // Water that runs out over dry land is taken away as if it were as deep as the basin.
      double speed = Math.sqrt(flow.physics.gravity() * (depth > 0 ? depth : survey.depth()));
      double scale =
          mesh.solid[k] ? 0 : STRENGTH * speed * faces.perWidth / row.layerCells(index(k));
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

  /**
   * Puts the damping σ into the dispersive update, or a layer that is thin against the depth would
   * echo. The pressure is damped like any other force on a face. In a cell's w, the lift and the
   * inflow are divided by 1 + στ/2, and the water that the damping takes is counted. If any of
   * these came a step late, ripples would grow.
   */
  void stretch(FaceLift lift, double[] parts, double[] lag) {
    double halfKick = flow.kick() / 2;
    for (int i = 0; i < cells.length; i++) {
      int k = cells[i];
      double stretch = 1 + cellRate[i] * flow.step / 2;
      double inflow = acrossX ? flow.source[k] : 0;
      lift.perDepth[k] /= 1 + halfKick * faceRate[i];
      lift.stretch[k] = stretch;
      lag[k] += (cellRate[i] * parts[i] - inflow) / stretch;
    }
  }

  /** Advances their parts of the surface, and adds what the damping takes to the source. */
  void dampSurface(double[] parts) {
    double[] q = faces.discharge;
    for (int i = 0; i < cells.length; i++) {
      int k = cells[i];
      // The paddle's inflow counts as come along x.
      double rate = (acrossX ? flow.source[k] : 0) - (q[k] - q[k - faces.step]) * faces.perWidth;
      double damped = (rate - cellRate[i] * parts[i]) / (1 + cellRate[i] * flow.step / 2);
      parts[i] = flow.mesh.solid[k] ? 0 : parts[i] + flow.step * damped;
      flow.source[k] += damped - rate;
    }
  }

  void clearSource() {
    for (int k : cells) {
      flow.source[k] = 0;
    }
  }

  private int index(int cell) {
    return acrossX ? cell % flow.mesh.stride : cell / flow.mesh.stride;
  }

  /** By cell, a profile's value in the far sea. It is found once for each line through a layer. */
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
