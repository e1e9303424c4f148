package solitonlab.worker.protocol;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.NamedMethod;
import solitonlab.numerics.Interval;
import solitonlab.scenario.study.StudyReport;
import solitonlab.scenario.study.StudyReport.Block;
import solitonlab.scenario.study.StudyReport.Row;
import solitonlab.scenario.study.StudyReport.State;
import solitonlab.scenario.study.StudyReport.Truth;
import solitonlab.text.Message;

/** A study's report on its way to the page. */
@SuppressWarnings("EnumOrdinal") // Both ends of a packet are one build.
public final class StudyPackets {
  private StudyPackets() {}

  public static PacketWriter write(StudyReport report) {
    PacketWriter packet =
        new PacketWriter()
            .flag(report.refinesStep())
            .integer(report.truth().ordinal())
            .integer(report.blocks().size());
    for (Block block : report.blocks()) {
      packet.text(block.solver().id()).integer(block.solver().degree());
      packet
          .number(block.x().from())
          .number(block.x().to())
          .number(block.end())
          .integer(block.rows().size());
      for (Row row : block.rows()) {
        packet
            .integer(row.state().ordinal())
            .integer(row.cells())
            .integer(row.dofs())
            .integer(row.steps());
        packet.number(row.seconds()).number(row.error()).number(row.published());
      }
      Message failure = block.failure();
      packet.flag(failure != null);
      if (failure != null) {
        packet.message(failure);
      }
    }
    return packet;
  }

  public static StudyReport read(PacketReader packet) {
    StudyReport report =
        new StudyReport(packet.flag(), Truth.values()[packet.integer()], new ArrayList<>());
    for (int blocks = packet.integer(); blocks > 0; blocks--) {
      NamedMethod solver = new NamedMethod(packet.text(), packet.integer());
      Interval x = new Interval(packet.number(), packet.number());
      double end = packet.number();
      List<Row> rows = new ArrayList<>();
      for (int left = packet.integer(); left > 0; left--) {
        rows.add(
            new Row(
                State.values()[packet.integer()],
                packet.integer(),
                packet.integer(),
                packet.integer(),
                packet.number(),
                packet.number(),
                packet.number()));
      }
      report.blocks().add(new Block(solver, x, end, rows, packet.flag() ? packet.message() : null));
    }
    return report;
  }
}
