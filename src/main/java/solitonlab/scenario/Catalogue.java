package solitonlab.scenario;

import java.util.LinkedHashMap;
import java.util.Map;
import solitonlab.text.Strings;

/** Reads the tables of presets and equations: a heading line, then indented key=value lines. */
public final class Catalogue {
  private Catalogue() {}

  public static Map<String, Scenario> read(String table) {
    Map<String, Scenario> entries = new LinkedHashMap<>();
    String heading = "";
    for (String line : Strings.split(table, '\n')) {
      if (line.startsWith(" ")) {
        Scenario scenario = entries.getOrDefault(heading, Scenario.DEFAULT);
        for (String pair : Strings.split(line.trim(), '&')) {
          int equals = pair.indexOf('=');
          scenario = scenario.with(pair.substring(0, equals), pair.substring(equals + 1));
        }
        entries.put(heading, scenario);
      } else {
        heading = line;
      }
    }
    return entries;
  }
}
