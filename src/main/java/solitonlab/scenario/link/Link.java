package solitonlab.scenario.link;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;
import solitonlab.text.Escapes;
import solitonlab.text.InputException;
import solitonlab.text.Message;

/** A scenario as the fragment of an address: key=value pairs joined by ampersands. */
public final class Link {
  public static final int MAX_LENGTH = 65_536;

  static final String FORMAT = "1";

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
    return new LinkReader().read(link);
  }

  /** The fragment, without its #. Long values come last, so that a cut link loses the least. */
  public static String write(Scenario scenario) {
    Set<String> keys = new LinkedHashSet<>();
    for (Setting setting : Setting.values()) {
      keys.add(setting.key());
    }
    keys.addAll(scenario.keys());
    for (String bulky : List.of("note", "data", "points")) {
      keys.remove(bulky);
      keys.add(bulky);
    }
    StringBuilder link = new StringBuilder("format=" + FORMAT);
    for (String key : keys) {
      if (scenario.has(key)) {
        link.append('&').append(Escapes.encode(key));
        link.append('=').append(Escapes.encode(scenario.get(key)));
      }
    }
    return link.append("&end").toString();
  }
}
