package solitonlab.worker.protocol;

import java.util.List;
import java.util.function.UnaryOperator;
import solitonlab.model.Touch;
import solitonlab.scenario.link.Link;
import solitonlab.solver.Change;

/**
 * A {@link Change} on its way to a worker.
 *
 * @param link of the set-up to go on with; empty for the same
 */
public record TimedChange(double time, String link, List<Touch> touches) {
  public Change change() {
    return new Change(
        time, link.isEmpty() ? null : () -> Link.setup(link).discretization(), touches);
  }

  /** The same for another run, whose links are made from this one's. */
  public TimedChange mapped(UnaryOperator<String> links) {
    return new TimedChange(time, link.isEmpty() ? "" : links.apply(link), touches);
  }

  static TimedChange read(PacketReader packet) {
    return new TimedChange(
        packet.number(),
        packet.text(),
        packet.list(touch -> new Touch(touch.text(), touch.numbers())));
  }

  PacketWriter write(PacketWriter packet) {
    return packet
        .number(time)
        .text(link)
        .list(touches, touch -> packet.text(touch.kind()).numbers(touch.numbers()));
  }
}
