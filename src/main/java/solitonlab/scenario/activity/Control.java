package solitonlab.scenario.activity;

/** What a step may show beside its plots, its sliders and the timeline. */
public enum Control {
  /** The tools that change the wave. */
  TOOLS,
  TABS,
  SETTINGS
}
