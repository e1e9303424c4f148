package solitonlab.worker.protocol;

import solitonlab.model.NamedMethod;
import solitonlab.model.Norm;
import solitonlab.numerics.Interval;
import solitonlab.scenario.study.StudyReport;
import solitonlab.scenario.study.StudyReport.Block;
import solitonlab.scenario.study.StudyReport.Row;
import solitonlab.text.Message;

/** A study's whole report so far. */
public record StudyMessage(StudyReport report) {
  public static StudyMessage read(PacketReader packet) {
    return new StudyMessage(
        new StudyReport(
            packet.flag(),
            packet.constant(StudyReport.Truth.values()),
            new Norm(packet.text(), packet.text()),
            packet.list(StudyMessage::readBlock)));
  }

  public PacketWriter write() {
    PacketWriter packet = new PacketWriter().flag(report.refinesStep()).constant(report.truth());
    packet.text(report.norm().name()).text(report.norm().textId());
    return packet.list(report.blocks(), block -> writeBlock(packet, block));
  }

  private static Block readBlock(PacketReader packet) {
    NamedMethod solver =
        new NamedMethod(
            packet.text(),
            packet.text(),
            packet.integer(),
            packet.keys(),
            packet.keys(),
            packet.number(),
            packet.flag());
    return new Block(
        solver,
        new Interval(packet.number(), packet.number()),
        packet.number(),
        packet.number(),
        packet.list(StudyMessage::readRow),
        packet.flag() ? packet.message() : null);
  }

  private static void writeBlock(PacketWriter packet, Block block) {
    NamedMethod solver = block.solver();
    packet.text(solver.id()).text(solver.name()).integer(solver.degree());
    packet
        .keys(solver.keys())
        .keys(solver.premises())
        .number(solver.cfl())
        .flag(solver.isExplicit());
    packet
        .number(block.x().from())
        .number(block.x().to())
        .number(block.end())
        .number(block.expectedRate());
    packet.list(block.rows(), row -> writeRow(packet, row));
    Message failure = block.failure();
    packet.flag(failure != null);
    if (failure != null) {
      packet.message(failure);
    }
  }

  private static Row readRow(PacketReader packet) {
    return new Row(
        packet.constant(StudyReport.State.values()),
        packet.integer(),
        packet.integer(),
        packet.integer(),
        packet.number(),
        packet.number(),
        packet.number(),
        packet.flag());
  }

  private static void writeRow(PacketWriter packet, Row row) {
    packet.constant(row.state()).integer(row.cells()).integer(row.dofs()).integer(row.steps());
    packet.number(row.seconds()).number(row.error()).number(row.published()).flag(row.coarse());
  }
}
