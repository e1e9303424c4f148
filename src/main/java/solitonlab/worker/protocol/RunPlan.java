package solitonlab.worker.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import solitonlab.model.State;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;

/**
 * All that makes a run: a link, and the changes to it in order of time.
 *
 * @param resumed null, or a state that stands for all the changes before its time
 * @param resumedLink the set-up in force in that state, or empty
 */
public record RunPlan(
    String link, @Nullable State resumed, String resumedLink, List<TimedChange> changes) {
  public static RunPlan of(Scenario scenario) {
    return of(Link.write(scenario.solved()), List.of());
  }

  public static RunPlan of(String link, List<TimedChange> changes) {
    return new RunPlan(link, null, "", changes);
  }

  /**
   * The same changes to another run, whose links are made from this one's. It must not be resumed.
   */
  public RunPlan mapped(UnaryOperator<String> links) {
    List<TimedChange> mapped = new ArrayList<>();
    changes.forEach(change -> mapped.add(change.mapped(links)));
    return of(links.apply(link), mapped);
  }

  /** Throws an {@link InputException} if the link has a mistake. */
  public Simulation simulation() {
    Simulation simulation = Link.setup(link).simulation();
    if (resumed != null) {
      simulation.resume(() -> Link.setup(resumedLink).discretization(), resumed);
    }
    changes.forEach(change -> simulation.amend(change.change()));
    return simulation;
  }

  static RunPlan read(PacketReader packet) {
    return new RunPlan(
        packet.text(),
        new FrameReader().readState(packet),
        packet.text(),
        packet.list(TimedChange::read));
  }

  PacketWriter write(PacketWriter packet) {
    return FrameWriter.writeState(packet.text(link), resumed)
        .text(resumedLink)
        .list(changes, change -> change.write(packet));
  }
}
