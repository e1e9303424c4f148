package solitonlab.scenario.lesson;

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
import static solitonlab.scenario.Scenario.DEFAULT;

import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.lesson.Step.Amount;
import solitonlab.scenario.lesson.Step.Choice;

/** The lessons in the wave basin. */
final class BasinLessons {
  /** A ripple tank. Its cells are 1 cm wide, so the walls and gaps end where cells do. */
  private static final Scenario TANK =
      DEFAULT
          .with(MODEL, "sgn")
          .with(ALPHA, "1.159")
          .with(X, "0:1.5")
          .with(Y, "0:1")
          .with(T, "0:6")
          .with(BOTTOM, "-0.02")
          .with(RIGHT, "open")
          .with(CELLS, "150")
          .with("view.pace", "real");

  private static final Scenario OPEN = TANK.with(FRONT, "open").with(BACK, "open");

  private static final Scenario FROZEN = DEFAULT.with("view.time", "6");
  private static final Scenario MAPPED = DEFAULT.with("view.map", "heights");

  static final List<Lesson> ALL =
      List.of(rippleTank(), snell(), diffraction(), interference(), island());

  private BasinLessons() {}

  private static Lesson rippleTank() {
    Scenario train = TANK.with(PADDLE, paddle("1.5")).with(CELLS, "120");
    return Lesson.named("ripple-tank", Subject.RIPPLE_TANK, 12, 15)
        .step(
            new Amount("1.5", "0.1", "Hz"),
            train
                .with(PADDLE, "0.0002sin(3pi t)")
                .with(T, "0:10")
                .with("view.gauges", "0.12:0.5")
                .with("view", "probe"),
            DEFAULT)
        .step(
            new Amount("28.6", "1.5", "cm"),
            train.with(FROZEN).with("view.ruler", "0.3,0.5,0.7,0.5"),
            DEFAULT)
        .step(new Amount("43", "3", "cm/s"), train, DEFAULT)
        .step(
            Choice.B,
            train.with(BOTTOM, "-0.02 + shelf(0.75,0.5,0,0.011)").with(CELLS, "168"),
            DEFAULT);
  }

  /** At the end of the run a crest crosses the place about which the shelf turns. */
  private static Lesson snell() {
    Scenario shelf =
        OPEN.with(PADDLE, paddle("1.5")).with(BOTTOM, "-0.03 + shelf(0.95,0.5,angle,0.017)");
    Scenario slanted = shelf.withParameter("angle", "50");
    Scenario measured =
        shelf
            .with(FROZEN)
            .withParameter("angle", "40:25:60")
            .with("view.unit.angle", "°")
            .with("view.protractor", "0.95,0.5,0.85,0.07,1,0.93")
            .with("view.normal", "angle")
            .with("view", "measure")
            .with("view.chart", "sine_refraction:sine_incidence");
    return Lesson.named("snell", Subject.RIPPLE_TANK, 14, 25)
        .withTellingPictures(3, 4)
        .step(
            new Amount("35", "5", "°"),
            OPEN.with(LEFT, "open")
                .with(X, "0:3")
                .with(Y, "0:2")
                .with(T, "0:4.03")
                .with(CELLS, "180")
                .with(ETA0, "soliton(0.0015,0.35)")
                .with(SOLID, "0.819(x-2.2) + 0.574(y-0.5)")
                .with("view.protractor", "2.2,0.5,1.57,1.4,1.35,0.4"),
            DEFAULT)
        .step(Choice.C, slanted, DEFAULT)
        .step(new Amount("1.5", "0.25", ""), measured, DEFAULT)
        .step(new Amount("35", "4", "cm/s"), measured, DEFAULT);
  }

  private static Lesson diffraction() {
    Scenario ripples = OPEN.with(PADDLE, paddle("2.085"));
    // A beam shows only between wide shadows.
    Scenario roomy = DEFAULT.with(X, "0:2").with(T, "0:8").with(Y, "-0.3:1.3").with(CELLS, "200");
    Scenario wide =
        ripples.with(roomy).with(SOLID, "wall(0.4,0.5,1.6,90,0.02) + gap(0.4,0.5,0.6,90,0.1)");
    Scenario narrow = ripples.with(SOLID, "wall(0.4,0.5,1,90,0.02) + gap(0.4,0.5,0.2,90,0.1)");
    return Lesson.named("diffraction", Subject.RIPPLE_TANK, 12, 15)
        .withTellingPictures(3)
        // The picture of water shows faint waves too well for a beam to stand out.
        .step(Choice.A, wide, MAPPED)
        .step(Choice.C, narrow, DEFAULT)
        .step(
            new Amount("20", "1.5", "cm"),
            narrow.with(FROZEN).with("view.ruler", "0.6,0.5,0.9,0.5"),
            DEFAULT)
        .step(Choice.B, wide.with(PADDLE, paddle("0.733")).with(T, "0:10"), MAPPED);
  }

  private static Lesson interference() {
    Scenario pond = OPEN.with(LEFT, "open");
    Scenario apart = pond.with(PRESSURE, dipper("0.2") + " + " + dipper("0.8"));
    return Lesson.named("interference", Subject.RIPPLE_TANK, 14, 20)
        .withTellingPictures(2, 4)
        .step(Choice.B, apart, DEFAULT)
        .step(
            new Amount("15", "5", "cm"),
            apart.with(FROZEN).with(MAPPED).with("view.ruler", "0.2,0.8,0.9,0.5"),
            DEFAULT)
        .step(Choice.A, pond.with(PRESSURE, dipper("0.35") + " + " + dipper("0.65")), MAPPED)
        .step(
            new Amount("39", "5", "cm"),
            OPEN.with(PADDLE, paddle("1.642"))
                .with(
                    SOLID,
                    "wall(0.15,0.5,1,90,0.02) + gap(0.15,0.2,0.12,90,0.1) + gap(0.15,0.8,0.12,90,0.1)")
                .with(FROZEN)
                .with(MAPPED)
                .with("view.ruler", "0.15,0.8,0.7,0.5"),
            DEFAULT);
  }

  private static Lesson island() {
    Scenario briggs = Presets.scenario("briggs").with("view", "none");
    Scenario compared = DEFAULT.with("view", "laboratory");
    return Lesson.named("island", Subject.COASTS, 12, 15)
        .step(
            Choice.C,
            OPEN.with(X, "0:120")
                .with(Y, "0:80")
                .with(T, "0:36")
                .with(BOTTOM, "-4 + beach(45,40,40,0.08)")
                .with(PADDLE, "0.1sin(0.4pi t) tanh(t/4)^2")
                .with(FRICTION, "0.02")
                .with("view.pace", "1"),
            DEFAULT)
        .step(
            Choice.B, // It stops as the two halves meet.
            briggs
                .without("view.gauges")
                .with(T, "0:8")
                .with("view.x", "-5:6")
                .with("view.3d", "on")
                .with("view.turn", "70")
                .with("view.tilt", "30"),
            DEFAULT)
        .step(Choice.C, briggs, compared)
        .step(new Amount("25", "3", "%"), briggs.with(compared).with("view.time", "9"), DEFAULT);
  }

  /** It starts gently, so that no short waves trail behind the front. */
  private static String paddle(String hertz) {
    return "0.0002sin(2pi " + hertz + "t) tanh(2t)^2";
  }

  private static String dipper(String y) {
    return "dipper(0.2," + y + ",0.04,0.0004,1.44)";
  }
}
