package solitonlab.scenario.catalog;

import solitonlab.scenario.Scenario;
import solitonlab.text.EnumWords;

/** A named starting point that shows one thing. Its name is permanent. */
public record Preset(String name, Group group, Scenario scenario) {
  /** The subjects of the gallery, in its order. */
  public enum Group {
    SOLITONS,
    TANK,
    BASIN,
    LABORATORY,
    PAPER,
    WAVES,
    FAMILY,
    PLANE
  }

  public String titleId() {
    return "preset." + name;
  }

  /** One sentence on what to watch. */
  public String sentenceId() {
    return "preset." + name + ".watch";
  }

  public String groupId() {
    return "presets." + EnumWords.of(group);
  }
}
