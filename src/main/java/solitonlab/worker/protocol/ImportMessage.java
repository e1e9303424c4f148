package solitonlab.worker.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.importing.Ambiguity;
import solitonlab.scenario.importing.Ambiguity.Option;
import solitonlab.scenario.importing.Ambiguity.Topic;
import solitonlab.scenario.importing.Columns;
import solitonlab.scenario.importing.ImportedProfile;
import solitonlab.scenario.importing.Labels;
import solitonlab.text.Message;

/**
 * The profile in a file or, if that is null, the question that must be answered first. A refusal is
 * the job's failure.
 */
public record ImportMessage(
    @Nullable ImportedProfile profile, Topic topic, Message wording, List<Option> options) {
  public static ImportMessage of(ImportedProfile profile) {
    return new ImportMessage(profile, Topic.HEIGHT_COLUMN, Message.of(""), List.of());
  }

  public static ImportMessage of(Ambiguity question) {
    return new ImportMessage(null, question.topic(), question.reason(), question.options());
  }

  public static ImportMessage read(PacketReader packet) {
    if (!packet.flag()) {
      return new ImportMessage(
          null,
          packet.constant(Topic.values()),
          packet.message(),
          packet.list(option -> new Option(option.integer(), option.message())));
    }
    return of(
        new ImportedProfile(
            packet.flag() ? packet.numbers() : null,
            packet.numbers(),
            packet.flag() ? packet.numbers() : null,
            new Columns(packet.integer(), packet.integer()),
            new Labels(packet.text(), packet.text(), packet.text()),
            packet.list(PacketReader::message)));
  }

  public PacketWriter write() {
    PacketWriter packet = new PacketWriter().flag(profile != null);
    if (profile == null) {
      return packet
          .constant(topic)
          .message(wording)
          .list(options, option -> packet.integer(option.answer()).message(option.label()));
    }
    optional(packet, profile.x()).numbers(profile.u());
    return optional(packet, profile.v())
        .integer(profile.columns().place())
        .integer(profile.columns().height())
        .text(profile.labels().place())
        .text(profile.labels().height())
        .text(profile.labels().second())
        .list(profile.notes(), packet::message);
  }

  private static PacketWriter optional(PacketWriter packet, double @Nullable [] column) {
    return column == null ? packet.flag(false) : packet.flag(true).numbers(column);
  }
}
