package solitonlab.scenario.importing;

/** What a table is read for. */
public enum Purpose {
  WAVE,
  /** A velocity beside the height could be used. */
  TWO_FIELDS,
  /** As well, the table may be a bed or a record, and is wanted in metres and seconds. */
  REAL_WATER
}
