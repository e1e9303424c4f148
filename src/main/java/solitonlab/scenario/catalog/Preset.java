package solitonlab.scenario.catalog;

import solitonlab.scenario.Scenario;

/** A named starting point that shows one thing. Its name is permanent. */
public record Preset(String name, String group, Scenario scenario) {
  public String titleId() {
    return "preset." + name;
  }

  /** One sentence on what to watch. */
  public String sentenceId() {
    return "preset." + name + ".watch";
  }

  public String groupId() {
    return "presets." + group;
  }
}
