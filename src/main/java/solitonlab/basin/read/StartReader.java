package solitonlab.basin.read;

import java.util.Objects;
import java.util.function.Supplier;
import solitonlab.basin.setup.PlaneFormula;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.SolitaryWave;
import solitonlab.model.read.FormulaProfile;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.Setting;
import solitonlab.model.read.WaveFormulas;
import solitonlab.water.Physics;
import solitonlab.water.WaterKeys;
import solitonlab.water.WaterReading;

/** Reads the surface and the velocities that a basin starts with, and its exact solution. */
record StartReader(
    KeyReader reader, BasinFormulas formulas, Physics physics, PlaneFormula bed, double level) {
  private static final Profile ZERO = (x, y, t) -> 0;

  /** What a soliton(…) term stands for. */
  private enum Part {
    SURFACE,
    VELOCITY_X,
    VELOCITY_Y,
    NOTHING
  }

  /** It counts from the still water. */
  Profile wave(Setting setting) {
    return checked(setting, () -> withSolitons(setting, Part.SURFACE));
  }

  Profile velocityX(Profile wave) {
    return checked(
        WaterKeys.VEL0,
        () ->
            switch (reader.keys().word(WaterKeys.VEL0)) {
              case "auto" -> ofSolitons(Part.VELOCITY_X);
              case "right" -> oneWay(wave, 1);
              case "left" -> oneWay(wave, -1);
              default -> withSolitons(WaterKeys.VEL0, Part.SURFACE);
            });
  }

  /** Solitons move along y only if they are left to do so along x. */
  Profile velocityY() {
    if (!reader.keys().word(BasinKeys.VEL0Y).equals("auto")) {
      return wave(BasinKeys.VEL0Y);
    }
    return reader.keys().word(WaterKeys.VEL0).equals("auto")
        ? checked(BasinKeys.VEL0Y, () -> ofSolitons(Part.VELOCITY_Y))
        : ZERO;
  }

  private Profile checked(Setting setting, Supplier<Profile> profiles) {
    return reader
        .mistakes()
        .attempt(
            setting.key(),
            ZERO,
            () -> {
              Profile profile = profiles.get();
              WaveFormulas.tried(profile, formulas.domain(), formulas.start());
              return profile;
            });
  }

  /** The formula with each wave's velocity in its place, less the formula without any wave. */
  private Profile ofSolitons(Part part) {
    boolean mistaken =
        reader.mistakes().has(BasinKeys.ETA0.key()) || reader.mistakes().has(WaterKeys.EXACT.key());
    if (mistaken || !reader.keys().word(BasinKeys.ETA0).contains(WaveFormulas.SOLITON)) {
      return ZERO;
    }
    Profile moving = withSolitons(BasinKeys.ETA0, part);
    Profile rest = withSolitons(BasinKeys.ETA0, Part.NOTHING);
    return (x, y, t) -> moving.at(x, y, t) - rest.at(x, y, t);
  }

  /** As in the tank: the simple wave, averaged over one depth to either side if it disperses. */
  private Profile oneWay(Profile wave, double direction) {
    Profile simple =
        (x, y, t) -> {
          double still = level - bed.at(formulas.domain().x().inside(x), y, t);
          double own = wave.at(x, y, t);
          double depth =
              still + (Double.isFinite(own) ? own : wave.at(formulas.domain().x().inside(x), y, t));
          return depth > 0 ? direction * physics.simpleWaveVelocity(depth, Math.max(0, still)) : 0;
        };
    return (x, y, t) -> {
      double reach =
          physics.dispersive()
              ? Math.max(0, level - bed.at(formulas.domain().x().inside(x), y, t))
              : 0;
      return (simple.at(x - reach, y, t) + 4 * simple.at(x, y, t) + simple.at(x + reach, y, t)) / 6;
    };
  }

  private Profile withSolitons(Setting setting, Part part) {
    Scope scope =
        WaveFormulas.withSoliton(
            formulas.scope(setting.key()), 2, 4, numbers -> soliton(numbers, part));
    return new FormulaProfile(FormulaParser.parse(reader.keys().get(setting), scope));
  }

  /** soliton(a, x), soliton(a, x, ±1) as in the tank, or soliton(a, x, y, angle). */
  private Profile soliton(double[] numbers, Part part) {
    boolean slanted = numbers.length == 4;
    if (!slanted && Math.abs(numbers[2]) != 1 && numbers[2] != 0) {
      throw Mistakes.of("basin.solitonForm");
    }
    double height = numbers[0];
    double crestX = numbers[1];
    Side sideY = Objects.requireNonNull(formulas.domain().y());
    double crestY = slanted ? numbers[2] : sideY.from() + sideY.length() / 2;
    double cos = slanted ? Math.cos(numbers[3] * Math.PI / 180) : numbers[2] < 0 ? -1 : 1;
    double sin = slanted ? Math.sin(numbers[3] * Math.PI / 180) : 0;
    double start = formulas.start();
    double depth = level - bed.at(crestX, crestY, start);
    WaterReading.checkSoliton(height, depth, crestX, level);
    WaterReading.noteTallSoliton(reader, height, depth);
    SolitaryWave wave =
        part == Part.SURFACE
            ? physics.solitaryWave(height, depth, 1)
            : physics.solitaryFlow(height, depth, 1);
    double share =
        switch (part) {
          case SURFACE -> 1;
          case VELOCITY_X -> cos;
          case VELOCITY_Y -> sin;
          case NOTHING -> 0;
        };
    return (x, y, t) ->
        share
            * wave.shape()
                .applyAsDouble(
                    cos * (x - crestX) + sin * (y - crestY) - wave.speed() * (t - start));
  }
}
