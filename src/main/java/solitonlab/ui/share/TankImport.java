package solitonlab.ui.share;

import java.util.Objects;
import solitonlab.model.Water;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.edit.BedCorners;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.importing.PointLayout;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.read.Setup;
import solitonlab.ui.scene.GaugeRecord;

/** What a table can be in a tank, besides its surface: the bed, or the record of a gauge. */
final class TankImport {
  private static final int MOST_SEARCHED = 20_000;

  /** A changed scenario, and the id of the text that reports the change. */
  record Use(Scenario scenario, String doneId) {}

  private TankImport() {}

  static Use asBed(Scenario scenario, PointLayout layout) {
    Points points = layout.points().thinned(MOST_SEARCHED);
    Water water =
        Objects.requireNonNull(
            Setup.of(Presets.openingTank().scenario()).problem().model().water());
    Scenario edited =
        Edits.set(
            layout.onDomain(scenario),
            water.keys().bed(),
            BedCorners.through(points.x(), points.u()));
    return new Use(
        edited, BedCorners.areDepths(points.u()) ? "import.done.depths" : "import.done.bed");
  }

  static Use asRecord(Scenario scenario, double[] times, double[] heights) {
    return new Use(
        GaugeRecord.laidOver(scenario, new Points(times, heights)), "import.done.record");
  }
}
