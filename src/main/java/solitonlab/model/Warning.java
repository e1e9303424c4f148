package solitonlab.model;

import java.util.List;
import java.util.Map;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.text.Message;

/**
 * A reason to doubt the picture.
 *
 * @param remedy the link keys to set, all at once; none if nothing simple helps
 */
public record Warning(Kind kind, Message message, Map<String, String> remedy) {
  /** In a remedy's text, this stands for the formula that the key has now. */
  public static final String CURRENT = "{}";

  /** What the badge makes of a warning. */
  public enum Kind {
    /** The mesh or the step is too coarse. One remedy serves all of these, so one is shown. */
    COARSE,
    /** A front that every mesh blurs. */
    SHOCK,
    /** No run that the page can afford is accurate. */
    UNAFFORDABLE,
    /** The exact solution no longer applies, which is no flaw of the run. */
    EXACT_SPOILT,
    /** The problem itself may not be what was meant. */
    PROBLEM
  }

  /** The value of the link key "cells" that doubles a grid along each axis. */
  public static String doubledCells(Grid grid) {
    Axis y = grid.y();
    return 2 * grid.x().cells() + (y == null ? "" : "x" + 2 * y.cells());
  }

  /** Whether one of the warnings says that the exact solution no longer applies. */
  public static boolean spoilExact(List<Warning> warnings) {
    return anyOf(Kind.EXACT_SPOILT, warnings);
  }

  public static boolean anyOf(Kind kind, List<Warning> warnings) {
    for (Warning warning : warnings) {
      if (warning.kind == kind) {
        return true;
      }
    }
    return false;
  }
}
