package solitonlab.scenario.catalog;

import static solitonlab.basin.read.BasinKeys.ALPHA;
import static solitonlab.basin.read.BasinKeys.BACK;
import static solitonlab.basin.read.BasinKeys.BOTTOM;
import static solitonlab.basin.read.BasinKeys.ETA0;
import static solitonlab.basin.read.BasinKeys.FRICTION;
import static solitonlab.basin.read.BasinKeys.FRONT;
import static solitonlab.basin.read.BasinKeys.LEFT;
import static solitonlab.basin.read.BasinKeys.MODEL;
import static solitonlab.basin.read.BasinKeys.PADDLE;
import static solitonlab.basin.read.BasinKeys.PRESSURE;
import static solitonlab.basin.read.BasinKeys.RIGHT;
import static solitonlab.basin.read.BasinKeys.SOLID;
import static solitonlab.basin.read.BasinKeys.Y;
import static solitonlab.model.read.Setting.CELLS;
import static solitonlab.model.read.Setting.T;
import static solitonlab.model.read.Setting.X;

import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Preset.Group;

/** The experiments in the wave basin. The live ones fix their cells, so that no edit slows them. */
final class BasinPresets {
  private static final Scenario SGN = Scenario.DEFAULT.with(MODEL, "sgn").with("view", "none");

  private static final Scenario POND =
      SGN.with(X, "0:8")
          .with(Y, "0:5")
          .with(T, "0:inf")
          .with(BOTTOM, "-depth")
          .with(ALPHA, "1.159")
          .with(CELLS, "192")
          .with("view.pace", "real");

  private static final Scenario OPEN =
      POND.with(RIGHT, "open").with(FRONT, "open").with(BACK, "open");

  /** At every corner of the sliders a wave has over ten cells, and is over two depths long. */
  private static final Scenario RIPPLES =
      withSliders(OPEN, "0.3:0.1:0.6", "1.6:0.8:1.8", "0.15:0.1:0.2");

  private static final String SINE = "0.01amplitude sin(2pi frequency t)";
  private static final Scenario STRAIGHT = RIPPLES.with(PADDLE, SINE);

  /** The waves are longer and lower, for the sake of the shallows. */
  private static final Scenario SHALLOWS =
      withSliders(STRAIGHT, "0.12:0.05:0.3", "1.3:0.8:1.4", "0.15:0.12:0.2");

  private static final Scenario SEA =
      OPEN.with(X, "0:160")
          .with(Y, "0:100")
          .with(PADDLE, "amplitude sin(2pi frequency t)")
          .with(FRICTION, "0.02")
          .with(CELLS, "176")
          .with("view.unit.frequency", "Hz")
          .with("view.unit.amplitude", "m")
          .with("view.pace", "0.5");

  /** The bay narrows between steep banks to a gentle beach. */
  private static final String BAY = "min(3, 4(x/134)^4 + 4((y-50)/(48-x/12))^6 - 4)";

  /** Berkhoff's beach and shoal are turned by 20°. */
  private static final String UPHILL = "(0.9397x-0.342y)";

  private static final String ALONGSHORE = "(0.342x+0.9397y)";

  static final List<Preset> ALL =
      List.of(
          new Preset(
              "stone",
              Group.BASIN,
              POND.with(BOTTOM, "depth min((((x-4)/3.8)^2 + ((y-2.5)/2.35)^2)^4 - 1, 0.5)")
                  .with(
                      ETA0, "0.03(((x-3.4)^2+(y-2.5)^2)/0.04 - 1) exp(-((x-3.4)^2+(y-2.5)^2)/0.04)")
                  .withParameter("depth", "0.12:0.08:0.16")
                  .with("view.pace", "0.5")),
          new Preset(
              "two-dippers",
              Group.BASIN,
              RIPPLES
                  .with(
                      PRESSURE,
                      "dipper(1.5,1.9,0.14,0.04amplitude,frequency) + dipper(1.5,3.1,0.14,0.04amplitude,frequency)")
                  .with(LEFT, "open")),
          new Preset(
              "gap",
              Group.BASIN,
              STRAIGHT.with(SOLID, "wall(2.5,2.5,5,90,0.12) + gap(2.5,2.5,0.5,90,0.3)")),
          new Preset(
              "two-gaps",
              Group.BASIN,
              STRAIGHT.with(
                  SOLID,
                  "wall(2,2.5,5,90,0.12) + gap(2,1.75,0.4,90,0.3) + gap(2,3.25,0.4,90,0.3)")),
          new Preset(
              "slanted-wall", Group.BASIN, STRAIGHT.with(SOLID, "wall(4.5,1.4,3.6,45,0.12)")),
          new Preset("dish", Group.BASIN, STRAIGHT.with(SOLID, "mirror(6.8,2.5,4,180,0.12,1.3)")),
          new Preset(
              "refraction",
              Group.BASIN,
              SHALLOWS.with(BOTTOM, "-depth + shelf(3.8,2.5,40,0.68depth)")),
          new Preset(
              "lens",
              Group.BASIN,
              SHALLOWS.with(BOTTOM, "-depth + shoal(2.4,2.5,4.4,90,2.4,0.62depth)")),
          new Preset(
              "boat",
              Group.BASIN,
              OPEN.with(PRESSURE, "boat(0.3,2.5,0.4,0,speed,0.012)")
                  .with(LEFT, "open")
                  .withParameter("speed", "0.9:0.7:1.8")
                  .withParameter("depth", "0.15:0.1:0.2")
                  .with("view.unit.speed", "m/s")),
          new Preset(
              "turning-waves",
              Group.BASIN,
              SEA.with(BOTTOM, "-depth + beach(40,50,35,depth/75)")
                  .withParameter("amplitude", "0.45:0.1:0.6")
                  .withParameter("frequency", "0.21:0.15:0.25")
                  .withParameter("depth", "4:3:5")),
          new Preset(
              "harbour",
              Group.BASIN,
              SEA.with(BOTTOM, "-depth + beach(105,50,0,depth/40)")
                  .with(SOLID, "mirror(70,50,84,0,3,5) + gap(72.5,60,11,47,8)")
                  .withParameter("amplitude", "0.2:0.1:0.5")
                  .withParameter("frequency", "0.25:0.15:0.28")
                  .withParameter("depth", "4:3:5")
                  .with("view.gauges", "40:12,110:38")),
          new Preset(
              "breakwater",
              Group.BASIN,
              SGN.with(X, "0:144")
                  .with(Y, "0:100")
                  .with(T, "0:inf")
                  .with(BOTTOM, BAY)
                  .with(PADDLE, "0.5sin(2pi t/6)")
                  .with(FRICTION, "0.03")
                  .with(ALPHA, "1.159")
                  .with(CELLS, "96")
                  .with("view.boats", "88:35,102:45,106:55,92:65")
                  .with("view.length", "120")
                  .with("view.entrance", "16")
                  .with("view.calm", "0.25")
                  // A round ends between two renewals of the map of heights.
                  .with("view.round", "99")
                  .with("view.ground", BAY)
                  .with("view.pace", "2")),
          new Preset(
              "stem",
              Group.BASIN,
              SGN.with(X, "0:165")
                  .with(Y, "0:98")
                  .with(T, "0:44")
                  .with(ETA0, "soliton(0.15,10)")
                  .with(SOLID, "0.4(x-16) - y")
                  .with(LEFT, "open")
                  .with(BACK, "open")
                  .with(CELLS, "264")),
          new Preset(
              "briggs",
              Group.LABORATORY,
              SGN.with(X, "-10:6")
                  .with(Y, "-5:5")
                  .with(T, "0:9")
                  .with(BOTTOM, "clip((3.6 - sqrt(x^2+y^2))/4, 0, 0.625) - 0.32")
                  .with(ETA0, "soliton(0.0288,-8)")
                  .with(LEFT, "open")
                  .with(RIGHT, "open")
                  .with(FRONT, "open")
                  .with(BACK, "open")
                  .with(FRICTION, "0.01")
                  .with(ALPHA, "1.159")
                  .with(CELLS, "160")
                  .with("view.gauges", "-2.6:0,0:2.58,2.6:0")
                  .with("view", "laboratory")
                  .with("view.pace", "real")),
          new Preset(
              "berkhoff",
              Group.LABORATORY,
              SGN.with(X, "-10:12")
                  .with(Y, "-10:10")
                  .with(T, "0:28")
                  .with(
                      BOTTOM,
                      "-clip(0.45 - 0.02(5.84+"
                          + UPHILL
                          + "), 0.07, 0.45) + max(0, 0.5sqrt(max(0, 1 - ("
                          + UPHILL
                          + "/3.75)^2 - ("
                          + ALONGSHORE
                          + "/5)^2)) - 0.3)")
                  .with(PADDLE, "0.0232sin(2pi t) tanh(t)^2")
                  .with(RIGHT, "open")
                  .with(ALPHA, "1.159")
                  .with(CELLS, "286")
                  .with("view", "laboratory")
                  .with("view.pace", "0.5")));

  /** For the picker. */
  static final List<NamedEquation> EQUATIONS =
      List.of(
          new NamedEquation("sgn-basin", splash("sgn")),
          new NamedEquation("shallow-basin", splash("shallow")));

  private BasinPresets() {}

  private static Scenario withSliders(
      Scenario scenario, String amplitude, String frequency, String depth) {
    return scenario
        .withParameter("amplitude", amplitude)
        .withParameter("frequency", frequency)
        .withParameter("depth", depth)
        .with("view.unit.amplitude", "cm")
        .with("view.unit.frequency", "Hz");
  }

  private static Scenario splash(String model) {
    return SGN.with(MODEL, model)
        .with(X, "-24:24")
        .with(Y, "-15:15")
        .with(T, "0:10")
        .with(ETA0, "0.3exp(-(x^2+y^2)/6)");
  }
}
