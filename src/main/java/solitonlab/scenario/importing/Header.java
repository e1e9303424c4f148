package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.text.Strings;

/**
 * The labels of a table's columns. There may be none.
 *
 * @param groups what a line above says of each column, where labels repeat; else none
 * @param lastLine the last of the header's lines, which may be three
 */
record Header(List<String> labels, List<String> groups, int line, int lastLine) {
  private static final List<String> DISTANCES =
      names("position pos distance dist chainage posición posicion distancia");
  private static final List<String> HEIGHTS =
      names(
          "u u0 height elevation eta η amplitude altura h z elev depth level bed bottom surface profundidad nivel cota y value");
  private static final List<String> TIMES =
      names(
          "t time tiempo elapsed seconds segundos minutes minutos hours horas timestamp datetime date fecha");
  private static final List<String> LONGITUDES = names("lon long lng longitude");
  private static final List<String> LATITUDES = names("lat latitude latitud");
  private static final List<String> EASTINGS =
      names("lon long lng longitude longitud easting east x");
  private static final List<String> NORTHINGS = names("lat latitude latitud northing north y");

  /** Words that may stand before a height's name, as in "water level". */
  private static final List<String> QUALIFIERS = names("water sea wave free tide seabed");

  static final List<String> DATE_WORDS = names("timestamp datetime date fecha");
  static final List<String> DEPTH_WORDS = names("depth depths sounding profundidad");
  static final List<String> UPWARD_WORDS =
      names("elevation elev height altitude level altura cota nivel");
  static final List<String> BED_WORDS =
      names("bed bottom seabed floor ground bathymetry z zb fondo cota");
  static final List<String> SURFACE_WORDS =
      names("eta η u u0 amplitude surface wave water superficie");

  /** Beside one of these, u may well be a velocity. */
  private static final List<String> SURFACES =
      List.of("eta", "η", "elevation", "height", "altura", "h");

  private static final List<String> VELOCITIES = List.of("u", "vel", "velocity", "velocidad");

  Header(List<String> labels, int line) {
    this(labels, List.of(), line, line);
  }

  private static List<String> names(String words) {
    return Strings.split(words, ' ');
  }

  static Header of(Table table) {
    Header stacked = withUnitsBelow(table);
    return (stacked == null ? nearest(table) : stacked).withGroups(table);
  }

  /** The nearest line above the numbers that names x or u, or else the nearest that fits. */
  private static Header nearest(Table table) {
    Header fitting = new Header(List.of(), 0);
    for (int i = table.above().size() - 1; i >= 0; i--) {
      Row row = table.above().get(i);
      Header header = new Header(labelsOf(row, table), row.line().number());
      boolean fits = header.labels.size() == table.width();
      if (header.namesBoth() && (fits || !row.line().comment())) {
        return header;
      }
      if (fits && (header.namesAny() || !row.line().comment()) && !fitting.namesAny()) {
        fitting = header.namesAny() || fitting.labels.isEmpty() ? header : fitting;
      }
    }
    return fitting;
  }

  /** Where columns share a label, the line above may name their gauges. */
  private Header withGroups(Table table) {
    for (Row row : new HashSet<>(labels).size() < labels.size() ? table.above() : List.<Row>of()) {
      List<String> cells = table.separator() == Separator.SPACES ? betweenGaps(row) : row.cells();
      if (row.line().number() == line - 1 && cells.size() > 1 && cells.size() <= labels.size()) {
        List<String> above = new ArrayList<>(cells);
        while (above.size() < labels.size()) {
          // Spaces cannot show that the first cell is empty.
          above.add(table.separator() == Separator.SPACES ? 0 : above.size(), "");
        }
        // A spreadsheet's merged cell is saved as its first.
        for (int i = 1; i < above.size(); i++) {
          above.set(i, above.get(above.get(i).isEmpty() ? i - 1 : i));
        }
        return new Header(labels, above, line - 1, lastLine);
      }
    }
    return this;
  }

  /** A logger writes the names on one line and their units on the next. */
  private static @Nullable Header withUnitsBelow(Table table) {
    int count = table.above().size();
    if (count < 2) {
      return null;
    }
    Row names = table.above().get(count - 2);
    Row units = table.above().get(count - 1);
    List<String> labels = new ArrayList<>(labelsOf(names, table));
    if (labels.size() != table.width() || units.cells().size() > labels.size()) {
      return null;
    }
    for (int column = 0; column < units.cells().size(); column++) {
      String cell = units.cell(column);
      String bare = cell.replace("(", "").replace(")", "").replace("[", "").replace("]", "");
      if (LabelUnit.spelt(Strings.lowerCase(bare).replace("/s", "")) != null) {
        labels.set(column, labels.get(column) + " (" + bare + ")");
      } else if (!bare.isEmpty() && !bare.equals("-")) {
        return null;
      }
    }
    return new Header(labels, List.of(), names.line().number(), units.line().number());
  }

  /** The column labelled as x, or -1. Beside coordinates on a map, a distance comes first. */
  int place() {
    int x = find(north() < 0 ? List.of("x") : EASTINGS);
    return x < 0 || (north() >= 0 && find(DISTANCES) >= 0) ? find(DISTANCES) : x;
  }

  /** The column of a map's second coordinate, or -1. */
  int north() {
    return find(EASTINGS) < 0 || find(NORTHINGS) == height() ? -1 : find(NORTHINGS);
  }

  boolean isEast(int column) {
    return column == find(EASTINGS);
  }

  /** The column labelled as u, or -1. */
  int height() {
    return find(HEIGHTS);
  }

  /** The column labelled as the time, or -1. */
  int time() {
    return find(TIMES) < 0 && isTime(label(0)) ? 0 : find(TIMES);
  }

  static boolean isTime(String label) {
    LabelUnit unit = LabelUnit.spelt(String.join(" ", LabelUnit.words(LabelUnit.bracketed(label))));
    // In "x (h)", h is a depth.
    return TIMES.contains(nameOf(label))
        || (unit != null && unit.ofTime && !nameOf(label).equals("x"));
  }

  static boolean isLongitude(String label) {
    return LONGITUDES.contains(nameOf(label));
  }

  static boolean isLatitude(String label) {
    return LATITUDES.contains(nameOf(label));
  }

  static boolean isAngle(String label) {
    return isLongitude(label)
        || isLatitude(label)
        || label.contains("°")
        || has(label, names("deg degree degrees grados"));
  }

  static boolean has(String label, List<String> words) {
    return !Collections.disjoint(LabelUnit.words(label), words);
  }

  /** Whether just one column, apart from the places, is labelled as a height or as a length. */
  boolean hasOneHeight() {
    int count = 0;
    for (int column = 0; column < labels.size(); column++) {
      String name = nameOf(label(column));
      boolean isPlace = EASTINGS.contains(name) || NORTHINGS.contains(name) || column == place();
      boolean isLength = HEIGHTS.contains(name) || LabelUnit.of(label(column), false) != null;
      count += isLength && !isPlace && column != time() ? 1 : 0;
    }
    return count == 1 && !NORTHINGS.contains(nameOf(label(Math.max(0, height()))));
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

  private boolean namesAny() {
    return place() >= 0 || height() >= 0 || time() >= 0;
  }

  String label(int column) {
    return column < labels.size() ? labels.get(column) : "";
  }

  String group(int column) {
    return column < groups.size() ? groups.get(column) : "";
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
    List<String> words = LabelUnit.words(label);
    if (words.size() > 1 && QUALIFIERS.contains(words.get(0)) && HEIGHTS.contains(words.get(1))) {
      return words.get(1);
    }
    int end = 0;
    while (end < label.length() && Character.isLetterOrDigit(label.charAt(end))) {
      end++;
    }
    return Strings.lowerCase(label.substring(0, end));
  }

  /** Between spaces, labels of several words end at a wider gap, or else with their units. */
  private static List<String> labelsOf(Row row, Table table) {
    if (table.separator() != Separator.SPACES) {
      return row.cells();
    }
    List<String> plain = joined(row, false);
    for (List<String> labels : List.of(plain, betweenGaps(row), joined(row, true))) {
      if (labels.size() == table.width()) {
        return labels;
      }
    }
    return plain;
  }

  /** A unit in brackets belongs to the word before it. */
  private static List<String> joined(Row row, boolean untilUnit) {
    List<String> labels = new ArrayList<>();
    boolean open = false;
    boolean ended = true;
    for (String cell : row.cells()) {
      int last = labels.size() - 1;
      boolean opens = cell.startsWith("(") || cell.startsWith("[");
      if (last >= 0 && (opens || open || (untilUnit && !ended))) {
        labels.set(last, Strings.excerpt(labels.get(last) + " " + cell));
      } else {
        labels.add(cell);
      }
      ended = cell.endsWith(")") || cell.endsWith("]");
      open = !ended && (open || !LabelUnit.bracketed(cell).isEmpty());
    }
    return labels;
  }

  private static List<String> betweenGaps(Row row) {
    List<String> labels = new ArrayList<>();
    for (String label : Strings.split(row.text().replace("  ", "\t"), '\t')) {
      if (!label.trim().isEmpty()) {
        labels.add(label.trim());
      }
    }
    return labels;
  }
}
