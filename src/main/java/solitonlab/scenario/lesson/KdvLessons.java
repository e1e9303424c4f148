package solitonlab.scenario.lesson;

import static solitonlab.kdv.read.KdvKeys.DEGREE;
import static solitonlab.kdv.read.KdvKeys.EPS;
import static solitonlab.kdv.read.KdvKeys.EXACT;
import static solitonlab.kdv.read.KdvKeys.FLUX;
import static solitonlab.kdv.read.KdvKeys.METHOD;
import static solitonlab.kdv.read.KdvKeys.SCHEME;
import static solitonlab.kdv.read.KdvKeys.U0;
import static solitonlab.model.read.Setting.CELLS;
import static solitonlab.model.read.Setting.DT;
import static solitonlab.model.read.Setting.T;
import static solitonlab.model.read.Setting.X;
import static solitonlab.scenario.Scenario.DEFAULT;

import java.util.List;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Control;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.lesson.Step.Choice;

/** The lessons on the KdV family. */
final class KdvLessons {
  static final List<Lesson> WAVES =
      List.of(soliton(), balance(), speed(), collision(), zabuskyKruskal());
  static final List<Lesson> METHODS = List.of(order(), implicit());

  /** For a step that is about its second plot. */
  private static final String ROOMY = "more";

  private KdvLessons() {}

  private static Lesson soliton() {
    return Lesson.named("soliton", Subject.SOLITONS, 14, 10)
        .step(
            Choice.C,
            DEFAULT
                .with(U0, "2sech(x)^2")
                .with(X, "-6:22")
                .with(T, "0:4")
                .with("view.widths", "on"),
            DEFAULT.with("view.crests", "on"))
        .step(
            Choice.B,
            DEFAULT
                .with(U0, "sech(x)^2")
                .with(X, "-65:25")
                .with(T, "0:4")
                .with("view.x", "-30:15")
                .with("view.widths", "on"),
            DEFAULT)
        .step(
            Choice.A,
            DEFAULT
                .with(U0, "6sech(x)^2")
                .with(X, "-6:16")
                .with(T, "0:0.7")
                .with("view.widths", "on"),
            DEFAULT.with("view.crests", "on").with("view.widths", "off"),
            Control.TOOLS);
  }

  private static Lesson balance() {
    return Lesson.named("balance", Subject.SOLITONS, 16, 15)
        .step(
            Choice.B,
            DEFAULT
                .with(U0, "2sech(x)^2")
                .with(EPS, "0")
                .with(X, "-7:7")
                .with(T, "0:0.1")
                .with("view.x", "-4:4"),
            DEFAULT)
        .step(
            Choice.C,
            DEFAULT
                .with(U0, "2sech(x)^2")
                .with(FLUX, "0")
                .with(X, "-70:10")
                .with(T, "0:1")
                .with("view.x", "-25:10"),
            DEFAULT)
        .step(
            Choice.A,
            DEFAULT.with(U0, "2sech(x)^2").with(X, "-6:14").with(T, "0:2"),
            DEFAULT.with("view.crests", "on"))
        .step(
            Choice.B,
            DEFAULT
                .with(U0, "height sech(x)^2")
                .withParameter("height", "2:1:10")
                .with(EPS, "4")
                .with(X, "-6:14")
                .with(T, "0:0.5"),
            DEFAULT.withParameter("height", "8:1:10").with("view.crests", "on"));
  }

  private static Lesson speed() {
    return Lesson.named("speed", Subject.SOLITONS, 14, 10)
        .withTellingPictures(1)
        .step(
            Choice.C,
            DEFAULT.with(U0, "soliton(1,0)+soliton(4,8)").with(X, "-7:23").with(T, "0:1.5"),
            DEFAULT.with("view", "spacetime").with("view.crests", "on"))
        .step(
            Choice.A,
            DEFAULT
                .with(U0, "soliton(1,0)")
                .with(X, "-7:19")
                .with(T, "0:0.5")
                .with("view.widths", "on"),
            DEFAULT.with(U0, "soliton(1,0)+soliton(4,8)"))
        .step(
            Choice.B,
            DEFAULT.with(U0, "3sech(x/2)^2").with(X, "-15:35").with(T, "0:3").with(DT, "cfl"),
            DEFAULT.with("view", "spacetime").with("view.crests", "on"))
        .step(
            Choice.C,
            DEFAULT
                .with(U0, "-sech(x/1.4)^2")
                .with(X, "-80:15")
                .with(T, "0:3")
                .with("view.x", "-45:15"),
            DEFAULT);
  }

  private static Lesson collision() {
    Scenario pair =
        DEFAULT
            .with(U0, "tall sech(sqrt(tall/2)(x+9))^2+short sech(sqrt(short/2)(x+3))^2")
            .withParameter("tall", "8")
            .withParameter("short", "2")
            .with(X, "-13:13")
            .with(T, "0:1")
            .with(METHOD, "fourier")
            .with(CELLS, "256")
            .with(DT, "0.0004");
    return Lesson.named("collision", Subject.SOLITONS, 14, 15)
        .step(
            Choice.B,
            DEFAULT.with(U0, "soliton(8,-9)+soliton(2,-3)").with(X, "-13:13").with(T, "0:1"),
            DEFAULT.with("view.crests", "heights"))
        .step(
            Choice.C,
            DEFAULT.with(U0, "soliton(8,-9)+soliton(2,-3)").with(X, "-13:13").with(T, "0:0.4313"),
            DEFAULT.with("view.crests", "heights"))
        .step(
            Choice.A,
            pair,
            DEFAULT.with("compare", "p.short:0").with("view.legend", "collided;twin"),
            Control.TABS)
        .step(
            Choice.C,
            pair,
            DEFAULT.with("compare", "p.tall:0").with("view.legend", "collided;twin"),
            Control.TABS);
  }

  private static Lesson zabuskyKruskal() {
    return Lesson.named("1965", Subject.SOLITONS, 16, 10)
        .step(Choice.A, Presets.scenario("zabusky-kruskal").with(T, "0:1/pi"), DEFAULT)
        .step(Choice.C, Presets.scenario("zabusky-kruskal"), DEFAULT.with("view", "spacetime"))
        .step(
            Choice.B,
            Presets.scenario("recurrence"),
            DEFAULT
                .with("view", "spacetime")
                .with("view.pace", "1")
                .with("view.start", "on")
                .with("view.speed", "0.084"));
  }

  private static Lesson order() {
    return Lesson.named("order", Subject.METHODS, 18, 15)
        .step(
            Choice.B,
            DEFAULT
                .with(EXACT, "soliton(2,0)")
                .with(X, "-8:12")
                .with(T, "0:1")
                .with(SCHEME, "euler")
                .with(DEGREE, "1")
                .with(CELLS, "256")
                .with(DT, "cfl"),
            DEFAULT)
        .step(
            Choice.A,
            DEFAULT
                .with(EXACT, "soliton(2,0)")
                .with(T, "0:0.1")
                .with(SCHEME, "euler")
                .with(DEGREE, "1")
                .with(CELLS, "512")
                .with(DT, "cfl"),
            study("512", "4"))
        .step(
            Choice.B,
            DEFAULT
                .with(EXACT, "soliton(2,0)")
                .with(T, "0:0.1")
                .with(SCHEME, "imex22")
                .with(DEGREE, "1")
                .with(CELLS, "256")
                .with(DT, "cfl"),
            study("128", "4"))
        .step(
            Choice.C,
            DEFAULT
                .with(EXACT, "soliton(2,0)")
                .with(T, "0:0.1")
                .with(SCHEME, "imex54")
                .with(DEGREE, "3")
                .with(CELLS, "32")
                .with(DT, "cfl"),
            study("32", "4"));
  }

  private static Lesson implicit() {
    return Lesson.named("implicit", Subject.METHODS, 18, 15)
        .step(
            Choice.C,
            DEFAULT
                .with(FLUX, "0")
                .with(U0, "cos(kx)")
                .withParameter("k", "1")
                .with(X, "0:2pi")
                .with(T, "0:2pi")
                .with(METHOD, "fourier")
                .with(CELLS, "64")
                .with(DT, "0.01"),
            DEFAULT
                .withParameter("k", "2")
                .with("view", "probe")
                .with("view.size", ROOMY)
                .with("view.probe", "0")
                .with("view.pace", "1"))
        .step(
            Choice.B,
            DEFAULT
                .with(U0, "soliton(2,0)")
                .with(T, "0:1")
                .with(METHOD, "leapfrog")
                .with(CELLS, "160")
                .with(DT, "0.0005"),
            DEFAULT.with(CELLS, "320"))
        .step(
            Choice.C,
            DEFAULT
                .with(EXACT, "soliton(2,0)")
                .with(T, "0:0.1")
                .with(METHOD, "leapfrog")
                .with(CELLS, "128"),
            study("128", "3"))
        .step(
            Choice.A,
            DEFAULT.with(EXACT, "soliton(2,0)").with(T, "0:1").with(CELLS, "32").with(DT, "cfl"),
            study("32", "3"));
  }

  /** Opens the convergence study, from so many cells and with so many meshes. */
  private static Scenario study(String cells, String levels) {
    return DEFAULT
        .with("view", "convergence")
        .with("view.cells", cells)
        .with("view.levels", levels)
        .with("view.pace", "4");
  }
}
