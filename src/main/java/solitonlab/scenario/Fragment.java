package solitonlab.scenario;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import solitonlab.model.read.Setting;
import solitonlab.text.Escapes;

/** A scenario as the fragment of an address: key=value pairs joined by ampersands. */
public final class Fragment {
  public static final int MAX_LENGTH = 65_536;
  public static final String FORMAT = "1";

  private Fragment() {}

  /** Without its #. Long values come last, so that a cut link loses the least. */
  public static String of(Scenario scenario) {
    Set<String> keys = new LinkedHashSet<>();
    for (Setting setting : scenario.settings()) {
      keys.add(setting.key());
    }
    keys.addAll(scenario.keys());
    for (String bulky : List.of("note", "data", "points", "activity", "handin")) {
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
