package solitonlab.ui.basin.diorama;

/** Four numbers at each point of a lattice, row by row from the front: a texture's content. */
record Sheet(int columns, int rows, float[] values) {
  Sheet(int columns, int rows) {
    this(columns, rows, new float[4 * columns * rows]);
  }

  /** Sets one of the four numbers at every point. */
  void fill(int channel, double[] field, double factor) {
    for (int i = 0; i < field.length; i++) {
      values[4 * i + channel] = (float) (factor * field[i]);
    }
  }

  /**
   * Sets the first number to a field, and the next two to its slopes, by central differences.
   *
   * @param alongX the distance between columns, in the unit that the slopes are to have
   */
  void fillWithSlopes(double[] field, double factor, double alongX, double alongY) {
    fill(0, field, factor);
    for (int row = 0, i = 0; row < rows; row++) {
      int below = row > 0 ? columns : 0;
      int above = row + 1 < rows ? columns : 0;
      double upward = factor / (below == above ? 2 * alongY : alongY);
      for (int column = 0; column < columns; column++, i++) {
        int left = column > 0 ? 1 : 0;
        int right = column + 1 < columns ? 1 : 0;
        double across = factor / (left == right ? 2 * alongX : alongX);
        values[4 * i + 1] = (float) (across * (field[i + right] - field[i - left]));
        values[4 * i + 2] = (float) (upward * (field[i + above] - field[i - below]));
      }
    }
  }
}
