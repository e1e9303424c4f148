package solitonlab.scenario.activity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import solitonlab.model.read.Constants;
import solitonlab.text.EnumWords;
import solitonlab.text.Numbers;
import solitonlab.text.Strings;

/**
 * A row of a student's table.
 *
 * @param metric whether it is in metres and seconds
 */
public record Observation(boolean metric, Map<Quantity, Double> measured) {
  public static final int MOST = 100;

  private static final int DIGITS = 5;
  private static final String METRIC = "si";
  private static final String PURE = "pure";

  public static Observation blank(boolean metric) {
    return new Observation(metric, Map.of());
  }

  /** With one more value, rounded as it is stored. One that is not finite is left out. */
  public Observation with(Quantity quantity, double value) {
    Map<Quantity, Double> more = new HashMap<>(measured);
    if (Double.isFinite(value)) {
      more.put(quantity, Numbers.parse(Numbers.significant(value, DIGITS)));
    }
    return new Observation(metric, more);
  }

  /** NaN if it was not measured. */
  public double get(Quantity quantity) {
    return switch (quantity) {
      case SPEED_SQUARED -> get(Quantity.SPEED) * get(Quantity.SPEED);
      case TOTAL_DEPTH -> isTrain() ? Double.NaN : get(Quantity.DEPTH) + get(Quantity.HEIGHT);
      case FREQUENCY_TIMES_WAVELENGTH -> get(Quantity.FREQUENCY) * get(Quantity.WAVELENGTH);
      case AMPLITUDE -> isTrain() ? get(Quantity.HEIGHT) / 2 : Double.NaN;
      case AMPLITUDE_SQUARED -> get(Quantity.AMPLITUDE) * get(Quantity.AMPLITUDE);
      case SINE_INCIDENCE -> Math.sin(Math.toRadians(get(Quantity.INCIDENCE)));
      case SINE_REFRACTION -> Math.sin(Math.toRadians(get(Quantity.REFRACTION)));
      default -> measured.getOrDefault(quantity, Double.NaN);
    };
  }

  /** Whether it is of a wave train, whose height counts from the trough. */
  public boolean isTrain() {
    return measured.containsKey(Quantity.PERIOD);
  }

  /** The value to so many digits; empty if it was not measured. */
  public String text(Quantity quantity, int digits) {
    return Double.isFinite(get(quantity)) ? Numbers.significant(get(quantity), digits) : "";
  }

  /** The quantities that at least one of the rows has. */
  public static List<Quantity> columns(List<Observation> rows) {
    List<Quantity> columns = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      for (Observation row : rows) {
        if (Double.isFinite(row.get(quantity)) && !columns.contains(quantity)) {
          columns.add(quantity);
        }
      }
    }
    return columns;
  }

  public static boolean areMetric(List<Observation> rows) {
    boolean all = true;
    for (Observation row : rows) {
      all &= row.metric;
    }
    return all;
  }

  /** A CSV's header. It has every quantity, so that columns keep their places in all files. */
  public static List<String> header() {
    List<String> cells = new ArrayList<>(List.of("units"));
    cells.addAll(EnumWords.all(Quantity.values()));
    return cells;
  }

  public List<String> cells() {
    List<String> cells = new ArrayList<>(List.of(metric ? METRIC : PURE));
    for (Quantity quantity : Quantity.values()) {
      cells.add(text(quantity, DIGITS));
    }
    return cells;
  }

  /** Such as "si height=0.3 speed=3.57". */
  String write() {
    StringBuilder line = new StringBuilder(metric ? METRIC : PURE);
    for (Quantity quantity : Quantity.values()) {
      if (measured.containsKey(quantity)) {
        line.append(' ').append(EnumWords.of(quantity)).append('=').append(text(quantity, DIGITS));
      }
    }
    return line.toString();
  }

  static Observation read(Lines.Entry entry) {
    List<String> words = Strings.split(entry.within(ActivityStep.LONGEST_TEXT).trim(), ' ');
    Observation row = blank(words.get(0).equals(METRIC));
    for (String word : words.subList(1, words.size())) {
      List<String> sides = Strings.split(word, '=');
      double value = sides.size() == 2 ? Constants.numberOrNaN(sides.get(1)) : Double.NaN;
      if (!Double.isFinite(value) || !EnumWords.all(Quantity.values()).contains(sides.get(0))) {
        throw entry.damaged();
      }
      row = row.with(EnumWords.constant(Quantity.values(), sides.get(0)), value);
    }
    return row;
  }
}
