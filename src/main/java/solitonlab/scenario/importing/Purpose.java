package solitonlab.scenario.importing;

/** What a table is read for. */
public enum Purpose {
  WAVE,
  /** A velocity beside the height could be used. */
  TWO_FIELDS,
  /**
   * A velocity could be used, the table may also be a bed or a record, and it is wanted in metres
   * and seconds.
   */
  REAL_WATER
}
