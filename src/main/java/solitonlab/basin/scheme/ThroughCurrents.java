package solitonlab.basin.scheme;

import java.util.ArrayList;
import java.util.List;
import solitonlab.basin.mesh.BasinMesh;
import solitonlab.basin.mesh.CellRow;
import solitonlab.basin.setup.Basin;

/**
 * A layer ends at a wall, which would stop a current that runs through its side. There the
 * outermost cells are held at the far sea's depth and velocity.
 */
final class ThroughCurrents {
  private final BasinFlow flow;
  private final List<Held> held = new ArrayList<>();

  private record Held(int cell, double depth, double u, double v) {}

  ThroughCurrents(BasinFlow flow, Basin basin) {
    this.flow = flow;
    BasinMesh mesh = flow.mesh;
    for (int row = CellRow.GHOSTS; row < mesh.y.count() - CellRow.GHOSTS; row++) {
      consider(basin, true, mesh.x.before(), row * mesh.stride + CellRow.GHOSTS);
      consider(basin, true, mesh.x.after(), (row + 1) * mesh.stride - CellRow.GHOSTS - 1);
    }
    for (int column = 0; column < mesh.stride - 2 * CellRow.GHOSTS; column++) {
      consider(basin, false, mesh.y.before(), mesh.first + column);
      consider(basin, false, mesh.y.after(), mesh.end - 1 - column);
    }
  }

  /** The cells go without dispersion, and no stencil beside them may trust the wall's zeros. */
  void mark() {
    int stride = flow.mesh.stride;
    for (int i = 0; i < held.size(); i++) {
      int cell = held.get(i).cell();
      flow.rough[cell] = true;
      for (int step = -1; step <= 1; step++) {
        flow.sharp[cell + step] = true;
        flow.sharp[cell + step * stride] = true;
      }
    }
  }

  /** Sets the next velocities on all four faces of each held cell. */
  void holdVelocities() {
    for (int i = 0; i < held.size(); i++) {
      Held sea = held.get(i);
      hold(flow.x, sea.cell(), sea.u());
      hold(flow.y, sea.cell(), sea.v());
    }
  }

  void holdDepths() {
    for (int i = 0; i < held.size(); i++) {
      flow.depth[held.get(i).cell()] = held.get(i).depth();
      flow.rise[held.get(i).cell()] = 0;
    }
  }

  private static void hold(Faces faces, int cell, double velocity) {
    faces.next[cell] = faces.open[cell] ? velocity : 0;
    faces.next[cell - faces.step] = faces.open[cell - faces.step] ? velocity : 0;
  }

  private void consider(Basin basin, boolean alongX, int layerCells, int cell) {
    BasinMesh mesh = flow.mesh;
    double x = mesh.centreX(cell);
    double y = mesh.centreY(cell);
    if (layerCells > 0
        && !mesh.solid[cell]
        && FarSea.value(basin, alongX ? basin.velocityX() : basin.velocityY(), alongX, x, y) != 0) {
      double depth =
          mesh.still[cell] + FarSea.value(basin, basin.wave(), alongX, x, y) - mesh.bed[cell];
      held.add(
          new Held(
              cell,
              Math.max(0, depth),
              FarSea.value(basin, basin.velocityX(), alongX, x, y),
              FarSea.value(basin, basin.velocityY(), alongX, x, y)));
    }
  }
}
