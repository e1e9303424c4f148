package solitonlab.model;

/**
 * What a model calls one of its fields.
 *
 * @param name in links, tables and scripts; permanent
 * @param symbol on plots
 * @param unit empty for a pure number
 * @param key the link key of its formula at the start, or empty
 * @param exactKey the link key of its exact solution, or empty
 */
public record FieldSpec(
    String name, String symbol, String unit, Role role, String key, String exactKey) {
  /** How much of a field is shown. A model lists its fields in this order. */
  public enum Role {
    /** Drawn as the wave, and measured for the error. */
    WAVE,
    /** Exported, and on offer for the maps. */
    SECONDARY,
    /** Only for the model's own picture and measurements. */
    HIDDEN
  }

  /** The title of an axis. */
  public String title() {
    return Units.title(symbol, unit);
  }

  /** The symbol, an equals sign, the number and the unit. */
  public String equalTo(String number) {
    return symbol + " = " + Units.after(number, unit);
  }
}
