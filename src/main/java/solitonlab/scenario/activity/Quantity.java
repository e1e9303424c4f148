package solitonlab.scenario.activity;

import solitonlab.model.Units;
import solitonlab.text.EnumWords;
import solitonlab.text.Texts;

/** A column of a student's table. Its word names it in links, hand-ins and CSV files. */
public enum Quantity {
  TIME("s"),
  PLACE("m"),
  HEIGHT("m"),
  WIDTH("m"),
  SPEED("m/s"),
  DEPTH("m"),
  RUNUP("m"),
  /** Read off the ruler. */
  DISTANCE("m"),
  /** Read off the stopwatch. */
  DURATION("s"),
  SPEED_SQUARED("m²/s²"),
  /** Depth plus height. */
  TOTAL_DEPTH("m"),
  WAVELENGTH("m"),
  PERIOD("s"),
  FREQUENCY("Hz"),
  FREQUENCY_TIMES_WAVELENGTH("m/s"),
  /** Half the height of a wave train. */
  AMPLITUDE("m"),
  AMPLITUDE_SQUARED("m²"),
  /** Of one wavelength, for each metre of crest. */
  ENERGY("J/m"),
  /** In a round on a coast. */
  OVERTOPPED("L/m"),
  COST(""),
  LEVEL("m"),
  /** On a plane, where {@link #PLACE} is along x. */
  PLACE_Y("m"),
  /** Read off the protractor. */
  ANGLE("°"),
  /** In a round in a harbour: the length built. */
  BREAKWATER("m"),
  ENTRANCE("m"),
  /** Between a crest and an edge, before the wave has crossed it. */
  INCIDENCE("°"),
  REFRACTION("°"),
  SINE_INCIDENCE(""),
  SINE_REFRACTION("");

  private final String unit;

  Quantity(String unit) {
    this.unit = unit;
  }

  public String titleId() {
    return "quantity." + EnumWords.of(this);
  }

  public String title(Texts texts, boolean metric) {
    return Units.title(texts.get(titleId()), metric ? unit : "");
  }
}
