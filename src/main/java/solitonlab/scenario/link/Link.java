package solitonlab.scenario.link;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Fragment;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** Reads and writes the links of scenarios. */
public final class Link {

  private Link() {}

  /**
   * What a link held.
   *
   * @param scenario all that could be read
   * @param warnings about what could not, the refusal included
   * @param refusal why the scenario is not what the link's author meant at all, if so
   */
  public record Reading(
      Scenario scenario, List<Message> warnings, @Nullable InputException refusal) {
    /** The scenario, for a caller that has no use for a guess. */
    public Scenario accepted() {
      if (refusal != null) {
        throw refusal;
      }
      return scenario;
    }
  }

  /** Reads a fragment, with or without its #, or a whole address. Never throws. */
  public static Reading read(String link) {
    return new LinkReader(Scenario.DEFAULT).read(link);
  }

  /** Whether a text is a link to a simulation, even a damaged one. */
  public static boolean isOne(String text) {
    Reading reading = read(text);
    return reading.refusal() != null
        || !reading.scenario().keys().isEmpty()
        || text.contains("format=");
  }

  /** Reads key=value pairs as changes to a scenario. Never throws. */
  public static Reading changing(Scenario scenario, String pairs) {
    return new LinkReader(scenario).read(pairs);
  }

  /** The fragment, without its #. */
  public static String write(Scenario scenario) {
    return Fragment.of(scenario);
  }

  /** What a link means to the solver. A scenario crosses to a worker as its link. */
  public static Setup setup(String link) {
    return Setup.of(read(link).accepted());
  }
}
