package solitonlab.ui.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import solitonlab.model.Water;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.edit.BedCorners;
import solitonlab.scenario.edit.Edits;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.PointLayout;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.read.Setup;
import solitonlab.text.Message;
import solitonlab.ui.scene.GaugeRecord;

/** What a table can be in a tank, besides its surface: the bed, or the record of a gauge. */
final class TankImport {
  private static final int MOST_SEARCHED = 20_000;

  /** A changed scenario, and the id of the text that reports the change. */
  record Use(Scenario scenario, String doneId) {}

  private TankImport() {}

  static boolean isTank(Scenario scenario) {
    return scenario.model().equals(Presets.openingTank().scenario().model());
  }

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

  static Use asRecord(Scenario scenario, Points record) {
    return new Use(GaugeRecord.laidOver(scenario, record), "import.done.record");
  }

  /** A reading's notes, for a record: it runs along a time, and needs no mesh. */
  static List<Message> recordNotes(ImportedProfile profile) {
    List<Message> notes = new ArrayList<>();
    for (Message note : profile.notes()) {
      if (note.id().equals("import.note.columns")) {
        notes.add(new Message("import.record.columns", note.arguments()));
      } else if (!note.id().equals("import.note.corner")) {
        notes.add(note);
      }
    }
    if (profile.u().length > GaugeRecord.MOST_POINTS) {
      notes.add(Message.of("import.record.many", "" + GaugeRecord.MOST_POINTS));
    }
    return notes;
  }
}
