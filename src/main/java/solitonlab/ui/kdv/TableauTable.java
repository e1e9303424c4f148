package solitonlab.ui.kdv;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import solitonlab.ui.dom.Dom;
import solitonlab.ui.widgets.Figures;
import solitonlab.ui.widgets.Widgets;

/** Writes one half of an IMEX pair as a Butcher tableau. */
final class TableauTable {
  private TableauTable() {}

  /**
   * The chosen stage's row is marked. The first row is all zeros, and the last holds the weights.
   */
  static void fill(HTMLElement body, double[][] rows, int chosen) {
    Dom.clear(body);
    int columns = rows[rows.length - 1].length;
    for (int row = -1; row < rows.length; row++) {
      double[] entries = row < 0 ? new double[1] : rows[row];
      List<String> cells = new ArrayList<>(List.of(Figures.coefficient(sum(entries))));
      for (int column = 0; column < columns; column++) {
        cells.add(column < entries.length ? Figures.coefficient(entries[column]) : "");
      }
      HTMLElement head = Widgets.row(body, cells);
      if (row == chosen) {
        ((HTMLElement) head.getParentNode()).setAttribute("aria-current", "step");
      }
    }
  }

  /** A stage's share of the step. */
  private static double sum(double[] entries) {
    double sum = 0;
    for (double entry : entries) {
      sum += entry;
    }
    return sum;
  }
}
