package solitonlab.ui.tank.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.PointLayout;
import solitonlab.scenario.importing.Points;
import solitonlab.scenario.importing.Thinning;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.ui.model.TableMeaning;
import solitonlab.ui.plot.LineChart;
import solitonlab.ui.plot.Picture;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.GaugeRecord;
import solitonlab.ui.state.Lab;

/** A table as the surface at one place over time: to lay over a gauge, or to drive the paddle. */
public record RecordMeaning(Lab lab) implements TableMeaning {
  @Override
  public String name() {
    return "record";
  }

  @Override
  public boolean isPossible(ImportedProfile table) {
    return table.x() != null && !table.hasCliff();
  }

  @Override
  public boolean isLikely(ImportedProfile table) {
    return table.labels().isOverTime();
  }

  @Override
  public void begin(ImportedProfile table) {}

  /** A record takes no room in the tank, so there is nothing to choose. */
  @Override
  public List<PointLayout> layouts(List<PointLayout> choices) {
    return choices.subList(0, 1);
  }

  @Override
  public Sketch sketch(ImportedProfile table, PointLayout layout) {
    Points record = new Points(Objects.requireNonNull(table.x()), table.u());
    Points kept = Thinning.ofRecord(record, GaugeRecord.MOST_POINTS);
    Picture picture =
        LineChart.fitted(
            lab.wording().text("import.record.axis"),
            false,
            lab.scenario().fields().get(0).title(),
            false,
            List.of(new Series("", kept.x(), kept.u(), 0, Series.Style.LINE)));
    List<Use> uses =
        List.of(
            new Use("record", () -> NewRecord.overGauge(lab.scenario(), record)),
            new Use("paddle", () -> NewRecord.atPaddle(lab.scenario(), record)));
    return new Sketch("import.record.summary", record, notes(table, record), picture, uses, null);
  }

  /** A reading's notes, for a record: it runs along a time, and needs no mesh. */
  private static List<Message> notes(ImportedProfile table, Points record) {
    List<Message> notes = new ArrayList<>();
    for (Message note : table.notes()) {
      if (note.id().equals("import.note.columns")) {
        notes.add(new Message("import.record.columns", note.arguments()));
      } else if (!note.id().equals("import.note.corner")) {
        notes.add(note);
      }
    }
    if (record.size() > GaugeRecord.MOST_POINTS) {
      notes.add(Message.of("import.record.many"));
    }
    double still = NewRecord.stillLevel(record);
    if (still != 0) {
      notes.add(Message.of("import.record.still", Numbers.shortest(still)));
    }
    return notes;
  }
}
