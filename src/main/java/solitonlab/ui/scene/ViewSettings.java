package solitonlab.ui.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import solitonlab.model.Problem;
import solitonlab.model.read.Constants;
import solitonlab.model.read.Mistakes;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Activity;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.lesson.Lessons;
import solitonlab.scenario.read.Setup;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/** A scenario's view keys, read. A value that cannot be read is noted, and its default is used. */
public final class ViewSettings {
  public static final int MOST_GAUGES = 8;
  public static final double MOST_ZOOM = 1000;
  public static final double LEAST_TILT = 5;
  public static final double MOST_TILT = 90;
  private static final double DEFAULT_TURN = -30;
  private static final double DEFAULT_TILT = 40;
  private static final double LARGEST = 1e12;

  private final Scenario scenario;
  private Points record = Points.parse("");
  private final List<Probe> gauges = new ArrayList<>();
  private final List<ViewKey> unreadable = new ArrayList<>();
  private final Map<ViewKey, double[]> numbers = new HashMap<>();

  public ViewSettings(Scenario scenario) {
    this.scenario = scenario;
    for (ViewKey key : ViewKey.values()) {
      if (!text(key).isEmpty() && !read(key)) {
        unreadable.add(key);
      }
    }
  }

  public List<ViewKey> unreadable() {
    return unreadable;
  }

  public String text(ViewKey key) {
    return scenario.has(key.key()) ? scenario.get(key.key()).trim() : "";
  }

  public boolean isLarge() {
    return text(ViewKey.SIZE).equals("large");
  }

  /** Whether the second plot gets more of the height than the wave. */
  public boolean isRoomy() {
    return text(ViewKey.SIZE).equals("more");
  }

  public boolean isOn(ViewKey key) {
    return text(key).equals("on");
  }

  public boolean showsMesh() {
    return isOn(ViewKey.MESH);
  }

  public boolean showsContours() {
    return !text(ViewKey.CONTOURS).equals("off");
  }

  public boolean labelsCrests() {
    return isOn(ViewKey.CRESTS) || !labelsSpeeds() || text(ViewKey.TAB).equals("crests");
  }

  /** Where crests merge, a speed means little. */
  public boolean labelsSpeeds() {
    return !text(ViewKey.CRESTS).equals("heights");
  }

  /** Whether the main plot is the map of wave heights. */
  public boolean showsHeights() {
    return text(ViewKey.MAP).equals("heights");
  }

  /** The places of the gauges along x; none if the probe stands for them. */
  public List<Double> gauges() {
    List<Double> places = new ArrayList<>();
    gauges.forEach(gauge -> places.add(gauge.x()));
    return places;
  }

  /** The gauges as the link has them, with a y of NaN where it gives none. */
  List<Probe> writtenGauges() {
    return gauges;
  }

  /** The places of the houses, from left to right. */
  public List<Double> houses() {
    List<Double> places = new ArrayList<>();
    for (double x : numbers(ViewKey.HOUSES)) {
      places.add(x);
    }
    places.sort(Double::compare);
    return places;
  }

  /** Times and heights, as they were measured; none if there is no record. */
  Points record() {
    return record;
  }

  public boolean showsProbe() {
    return text(ViewKey.TAB).equals("probe");
  }

  /** Whether a tank's picture has gauges in it: its own, or one that a plot or theory needs. */
  public boolean showsGauges() {
    return !gauges().isEmpty()
        || showsProbe()
        || text(ViewKey.TAB).equals("frequencies")
        || isOn(ViewKey.THEORY);
  }

  /** A lesson asks for predictions, so nothing may hint at times that are not yet played. */
  public boolean hidesFuture() {
    return scenario.has(Lessons.LESSON) || scenario.has(Activity.KEY);
  }

  /** Which field the maps, the surface and the crests are of. */
  public int field(Problem problem) {
    for (int field = 1; field < problem.shownCount(); field++) {
      if (problem.spec(field).name().equals(text(ViewKey.FIELD))) {
        return field;
      }
    }
    return 0;
  }

  /** The speed of the moving frame. */
  public double speed() {
    return number(ViewKey.SPEED, 0, 0);
  }

  public double turn() {
    return principalAngle(number(ViewKey.TURN, 0, DEFAULT_TURN));
  }

  /** The same direction, from -180° up to 180°. */
  public static double principalAngle(double degrees) {
    return degrees - 360 * Math.floor((degrees + 180) / 360);
  }

  public double tilt() {
    return Math.max(LEAST_TILT, Math.min(MOST_TILT, number(ViewKey.TILT, 0, DEFAULT_TILT)));
  }

  /** The part of a side of the domain that the key zooms in on; all of it if that lies outside. */
  public Interval shown(ViewKey key, Interval side) {
    double from = Math.max(side.from(), number(key, 0, side.from()));
    double to = Math.min(side.to(), number(key, 1, side.to()));
    return to - from >= side.length() / (2 * MOST_ZOOM) ? new Interval(from, to) : side;
  }

  /** The number at this place among the key's colon-separated ones. */
  public double number(ViewKey key, int place, double otherwise) {
    double[] values = numbers.get(key);
    return values != null && place < values.length ? values[place] : otherwise;
  }

  /** A copy of all the key's numbers; none if it has none. */
  public double[] numbers(ViewKey key) {
    return unreadable.contains(key)
        ? new double[0]
        : numbers.getOrDefault(key, new double[0]).clone();
  }

  /** Numbers as a key lists them. */
  public static String listed(double... values) {
    List<String> texts = new ArrayList<>();
    for (double value : values) {
      texts.add(Numbers.significant(value, 8));
    }
    return String.join(",", texts);
  }

  private boolean read(ViewKey key) {
    String text = text(key);
    return switch (key) {
      case TAB, LEGEND, CHART, GROUND -> true;
      case GAUGES -> readGauges(text);
      case HOUSES -> readList(key, text);
      case BOATS -> readPlaces(key, text);
      case LENGTH, ENTRANCE, CALM -> Constants.numberOrNaN(text) > 0 && readNumbers(key, text);
      case MAP -> text.equals("heights") || text.equals("water");
      case PROTRACTOR -> readList(key, text) && numbers(key).length == 6;
      case RULER -> readList(key, text) && Double.isFinite(number(key, 3, Double.NaN));
      case RECORD -> readRecord(text);
      case SIZE -> List.of("large", "more", "normal").contains(text);
      case CRESTS -> List.of("on", "off", "heights").contains(text);
      case FORMULAS, MESH, WIDTHS, SPECKS, START, CONTOURS, ENVELOPE, THEORY, TILTED ->
          text.equals("on") || text.equals("off");
      case FIELD -> namesField(text);
      case NORMAL ->
          Mistakes.orElse(
              false, () -> readList(key, Numbers.shortest(Setup.number(scenario, text))));
      case X,
          Y,
          ROOM,
          SPEED,
          TURN,
          TILT,
          PROBE,
          SECTION,
          RECORD_GAUGE,
          SHIFT,
          LIFT,
          BEHIND,
          ROUND ->
          readNumbers(key, text);
    };
  }

  /** A field that the model has only for other problems is no mistake. */
  private boolean namesField(String text) {
    List<String> names = new ArrayList<>(scenario.model().vocabulary().variables());
    scenario.fields().forEach(field -> names.add(field.name()));
    return names.contains(text);
  }

  private boolean readRecord(String text) {
    record = Mistakes.orElse(record, () -> Points.parse(text));
    return record.size() > 0;
  }

  /** Each is x, or x:y if the domain has a y. */
  private boolean readGauges(String text) {
    List<Probe> read = new ArrayList<>();
    boolean usable = true;
    for (String place : items(text)) {
      int colon = scenario.has("y") ? place.indexOf(':') : -1;
      double x = Constants.numberOrNaN(colon < 0 ? place : place.substring(0, colon));
      double y = colon < 0 ? Double.NaN : Constants.numberOrNaN(place.substring(colon + 1));
      usable &= Math.abs(x) < LARGEST && (colon < 0 || Math.abs(y) < LARGEST);
      read.add(new Probe(x, y));
    }
    return usable && read.size() <= MOST_GAUGES && gauges.addAll(read);
  }

  /** Each is x:y. The key's numbers are all of them in a row. */
  private boolean readPlaces(ViewKey key, String text) {
    List<String> places = items(text);
    double[] values = new double[2 * places.size()];
    boolean usable = places.size() <= MOST_GAUGES;
    for (int i = 0; i < values.length; i++) {
      List<String> pair = Strings.split(places.get(i / 2), ':');
      values[i] = pair.size() == 2 ? Constants.numberOrNaN(pair.get(i % 2)) : Double.NaN;
      usable &= Math.abs(values[i]) < LARGEST;
    }
    numbers.put(key, values);
    return usable;
  }

  private boolean readList(ViewKey key, String text) {
    List<String> parts = items(text);
    double[] values = new double[parts.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Constants.numberOrNaN(parts.get(i));
    }
    boolean usable =
        values.length <= MOST_GAUGES && Interval.spanning(values).magnitude() < LARGEST;
    if (usable) {
      numbers.put(key, values);
    }
    return usable;
  }

  private static List<String> items(String list) {
    return Strings.split(list.replace(';', ','), ',');
  }

  private boolean readNumbers(ViewKey key, String text) {
    int colon = text.indexOf(':');
    double first = Constants.numberOrNaN(colon < 0 ? text : text.substring(0, colon));
    double second = colon < 0 ? first : Constants.numberOrNaN(text.substring(colon + 1));
    boolean isRange = key == ViewKey.X || key == ViewKey.Y || key == ViewKey.ROOM;
    boolean shaped = isRange ? first < second : colon < 0 || key == ViewKey.PROBE;
    boolean usable = shaped && Math.abs(first) < LARGEST && Math.abs(second) < LARGEST;
    if (usable) {
      numbers.put(key, colon < 0 ? new double[] {first} : new double[] {first, second});
    }
    return usable;
  }
}
