package solitonlab.analysis.accuracy;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Warning;

/** Passes on each of a run's warnings once. */
public final class WarningLog {
  private final List<String> told = new ArrayList<>();

  /** The warnings not yet passed on. All those of a coarse mesh count as one. */
  public List<Warning> fresh(List<Warning> warnings) {
    List<Warning> fresh = new ArrayList<>();
    for (Warning warning : warnings) {
      String topic = warning.kind() == Warning.Kind.COARSE ? "" : warning.message().id();
      if (!told.contains(topic)) {
        told.add(topic);
        fresh.add(warning);
      }
    }
    return fresh;
  }
}
