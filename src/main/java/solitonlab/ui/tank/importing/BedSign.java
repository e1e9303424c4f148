package solitonlab.ui.tank.importing;

import solitonlab.numerics.Interval;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.Labels;

/** Which way the numbers of a bed count. */
enum BedSign {
  HEIGHTS,
  DEPTHS,
  IN_DOUBT;

  /** By the label, unless the numbers speak against it. Most of a bed is expected under water. */
  static BedSign of(ImportedProfile table) {
    Labels labels = table.labels();
    Interval range = Interval.spanning(table.u());
    boolean mostlyNegative = -range.from() >= range.to();
    if (labels.saysDepth()) {
      return range.to() <= 0 ? HEIGHTS : mostlyNegative ? IN_DOUBT : DEPTHS;
    }
    boolean named = labels.saysUpward() || (labels.saysBed() && range.from() < 0);
    return named || mostlyNegative ? HEIGHTS : IN_DOUBT;
  }
}
