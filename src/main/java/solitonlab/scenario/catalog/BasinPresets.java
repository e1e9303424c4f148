package solitonlab.scenario.catalog;

import java.util.List;
import solitonlab.scenario.Scenario;

/** The experiments in the wave basin. */
final class BasinPresets {
  static final List<Preset> ALL =
      List.of(
          new Preset(
              "two-dippers",
              Preset.Group.BASIN,
              Scenario.DEFAULT
                  .with("model", "sgn")
                  .with("x", "0:8")
                  .with("y", "0:5")
                  .with("t", "0:inf")
                  .with("alpha", "1.159")
                  .with("bottom", "-depth")
                  .with(
                      "pressure",
                      "dipper(1,1.9,0.14,0.04amplitude,frequency) + dipper(1,3.1,0.14,0.04amplitude,frequency)")
                  .with("left", "open")
                  .with("right", "open")
                  .with("front", "open")
                  .with("back", "open")
                  .with("cells", "192")
                  .withParameter("amplitude", "0.4:0.1:0.8")
                  .withParameter("frequency", "1.5:0.8:1.8")
                  .withParameter("depth", "0.15:0.1:0.2")
                  .with("view.unit.amplitude", "cm")
                  .with("view.unit.frequency", "Hz")
                  .with("view.pace", "real")
                  .with("view", "none")));

  private BasinPresets() {}
}
