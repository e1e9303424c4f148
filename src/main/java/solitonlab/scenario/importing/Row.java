package solitonlab.scenario.importing;

import java.util.List;

/**
 * A line cut into cells.
 *
 * @param cells without the empty ones at the end
 * @param shape bit i is set if cell i is a number
 */
record Row(Line line, List<String> cells, int shape) {
  /** The shape is an int, with one bit for each column. */
  static final int MOST_COLUMNS = 30;

  static Row of(Line line, List<String> cells) {
    int size = cells.size();
    while (size > 0 && cells.get(size - 1).isEmpty()) {
      size--;
    }
    int shape = 0;
    for (int i = 0; i < Math.min(size, MOST_COLUMNS) && !line.comment(); i++) {
      shape |= Numeral.isNumber(cells.get(i)) ? 1 << i : 0;
    }
    return new Row(line, size == cells.size() ? cells : cells.subList(0, size), shape);
  }

  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  boolean hasNumberIn(int column) {
    return (shape >> column & 1) == 1;
  }

  String text() {
    return line.text().trim();
  }

  String number() {
    return Integer.toString(line.number());
  }
}
