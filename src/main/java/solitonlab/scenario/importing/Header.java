package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.Strings;

/**
 * The labels of a table's columns. There may be none.
 *
 * @param lastLine that of the units, if they stand under the labels; else the labels' own
 */
record Header(List<String> labels, int line, int lastLine) {
  private static final List<String> PLACES =
      List.of("x", "position", "pos", "distance", "posición", "posicion", "distancia");
  private static final List<String> HEIGHTS =
      List.of(
          "u", "u0", "height", "elevation", "eta", "η", "amplitude", "altura", "h", "y", "value");

  private static final List<String> TIMES = List.of("t", "time", "tiempo", "seconds", "segundos");

  /** Beside one of these, u may well be a velocity. */
  private static final List<String> SURFACES =
      List.of("eta", "η", "elevation", "height", "altura", "h");

  private static final List<String> VELOCITIES = List.of("u", "vel", "velocity", "velocidad");

  /** The nearest line above the numbers that names x or u, or else the nearest that fits. */
  static Header of(Table table) {
    Header stacked = withUnitsBelow(table);
    if (stacked != null) {
      return stacked;
    }
    Header fitting = new Header(List.of(), 0, 0);
    for (int i = table.above().size() - 1; i >= 0; i--) {
      Row row = table.above().get(i);
      int line = row.line().number();
      Header header = new Header(labelsOf(row, table.separator()), line, line);
      boolean fits = header.labels.size() == table.width();
      if (header.namesBoth() && (fits || !row.line().comment())) {
        return header;
      }
      boolean names = header.place() >= 0 || header.height() >= 0;
      if (fits && (names || !row.line().comment()) && fitting.place() + fitting.height() == -2) {
        fitting = names || fitting.labels.isEmpty() ? header : fitting;
      }
    }
    return fitting;
  }

  /** A logger writes the names on one line and their units on the next. */
  private static @Nullable Header withUnitsBelow(Table table) {
    int count = table.above().size();
    if (count < 2) {
      return null;
    }
    Row names = table.above().get(count - 2);
    Row units = table.above().get(count - 1);
    List<String> labels = new ArrayList<>(labelsOf(names, table.separator()));
    if (labels.size() != table.width() || units.cells().size() > labels.size()) {
      return null;
    }
    for (int column = 0; column < units.cells().size(); column++) {
      String cell = units.cell(column);
      String bare = cell.replace("(", "").replace(")", "").replace("[", "").replace("]", "");
      if (SiUnits.isUnit(bare)) {
        labels.set(column, labels.get(column) + " (" + bare + ")");
      } else if (!bare.isEmpty() && !bare.equals("-")) {
        return null;
      }
    }
    return new Header(labels, names.line().number(), units.line().number());
  }

  /** The column labelled as x, or -1. */
  int place() {
    return find(PLACES);
  }

  /** The column labelled as u, or -1. */
  int height() {
    return find(HEIGHTS);
  }

  /** The column labelled as the time, or -1. */
  int time() {
    return find(TIMES);
  }

  static boolean isTime(String label) {
    return TIMES.contains(nameOf(label));
  }

  /** The column labelled as a velocity, if another is labelled as the surface; or -1. */
  int velocity() {
    return find(SURFACES) < 0 ? -1 : find(VELOCITIES);
  }

  /** The column labelled as v, or -1. */
  int secondField() {
    return find(List.of("v"));
  }

  /** Whether there is a column of times, or of y beside x and u: then rows share their x. */
  boolean hasSecondAxis() {
    int axis = time() >= 0 ? time() : find(List.of("y"));
    return namesBoth() && axis >= 0 && axis != height();
  }

  boolean namesBoth() {
    return place() >= 0 && height() >= 0;
  }

  String label(int column) {
    return column < labels.size() ? labels.get(column) : "";
  }

  /** The column with the earliest of these names, unless two columns share it. */
  private int find(List<String> names) {
    List<String> own = new ArrayList<>();
    for (String label : labels) {
      own.add(nameOf(label));
    }
    for (String name : names) {
      if (own.contains(name)) {
        return own.indexOf(name) == own.lastIndexOf(name) ? own.indexOf(name) : -1;
      }
    }
    return -1;
  }

  /** A label's first word, without its unit: x for "X (m)", "x/cm" or "x_mm". */
  static String nameOf(String label) {
    int end = 0;
    while (end < label.length() && Character.isLetterOrDigit(label.charAt(end))) {
      end++;
    }
    return Strings.lowerCase(label.substring(0, end));
  }

  /** Between spaces, a unit in brackets belongs to the label before it. */
  private static List<String> labelsOf(Row row, Separator separator) {
    if (separator != Separator.SPACES) {
      return row.cells();
    }
    List<String> labels = new ArrayList<>();
    for (String cell : row.cells()) {
      int last = labels.size() - 1;
      if (last >= 0 && (cell.startsWith("(") || cell.startsWith("["))) {
        labels.set(last, Strings.excerpt(labels.get(last) + " " + cell));
      } else {
        labels.add(cell);
      }
    }
    return labels;
  }
}
