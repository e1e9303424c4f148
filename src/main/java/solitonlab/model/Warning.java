package solitonlab.model;

import java.util.Map;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.text.Message;

/**
 * A reason to doubt the picture.
 *
 * @param remedy the link keys to set, all at once; none if nothing simple helps
 */
public record Warning(Message message, Map<String, String> remedy) {
  /** In a remedy's text, this stands for the formula that the key has now. */
  public static final String CURRENT = "{}";

  /** The value of the link key "cells" that doubles a grid along each axis. */
  public static String doubledCells(Grid grid) {
    Axis y = grid.y();
    return 2 * grid.x().cells() + (y == null ? "" : "x" + 2 * y.cells());
  }
}
