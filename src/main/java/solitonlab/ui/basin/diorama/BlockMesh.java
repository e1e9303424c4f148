package solitonlab.ui.basin.diorama;

/**
 * The lattice on which the water and the land are raised. Two more rings of nodes lie on its edge,
 * and make the block's sides.
 */
record BlockMesh(int columns, int rows) {
  private static final int RINGS = 2;

  /** At full sharpness, the lattice is half as fine as the bed's texture. */
  static BlockMesh over(Sheet bed, double sharpness) {
    return new BlockMesh(
        (int) Math.ceil(sharpness * bed.columns() / 2),
        (int) Math.ceil(sharpness * bed.rows() / 2));
  }

  /** For each node: its shares of the block along x and y, and its ring, which is 0 on top. */
  float[] nodes() {
    float[] nodes = new float[3 * width() * (rows + 1 + 2 * RINGS)];
    for (int node = 0; node < nodes.length / 3; node++) {
      int i = node % width() - RINGS;
      int j = node / width() - RINGS;
      int column = Math.max(0, Math.min(columns, i));
      int row = Math.max(0, Math.min(rows, j));
      nodes[3 * node] = (float) column / columns;
      nodes[3 * node + 1] = (float) row / rows;
      nodes[3 * node + 2] = Math.max(Math.abs(i - column), Math.abs(j - row));
    }
    return nodes;
  }

  /** The nodes of each triangle. */
  int[] corners() {
    int[] offsets = {0, 1, width(), width(), 1, width() + 1};
    int[] corners = new int[6 * (width() - 1) * (rows + 2 * RINGS)];
    for (int i = 0; i < corners.length; i++) {
      int square = i / 6;
      corners[i] = square + square / (width() - 1) + offsets[i % 6];
    }
    return corners;
  }

  private int width() {
    return columns + 1 + 2 * RINGS;
  }
}
