package solitonlab.water;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Algebra;
import solitonlab.formula.lex.Definition;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.grid.Domain;
import solitonlab.grid.Profile;
import solitonlab.model.StepRule;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.Setting;
import solitonlab.model.read.WaveFormulas;
import solitonlab.numerics.Interval;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** Reads the {@link WaterKeys} that mean the same on a line and on a plane. */
public final class WaterReading {
  private static final double ROUGHEST = 10;

  /** A solitary wave above this share of the depth cannot stand in real water. */
  private static final double TALLEST_SOLITON = 0.8;

  private WaterReading() {}

  public static Physics physics(KeyReader reader) {
    return new Physics(
        within(reader, WaterKeys.GRAVITY, new Interval(1e-6, 1e6)),
        WaterKeys.isDispersive(reader.keys()),
        within(reader, WaterKeys.ALPHA, new Interval(1, 2)),
        reader.choice(WaterKeys.BREAKING).equals("on"));
  }

  public static double level(KeyReader reader) {
    return within(reader, WaterKeys.LEVEL, new Interval(-1e5, 1e5));
  }

  public static @Nullable Paddle paddle(KeyReader reader, Interval times) {
    if (!reader.keys().has("paddle")) {
      return null;
    }
    return reader
        .mistakes()
        .attempt(
            "paddle",
            new Paddle(Algebra.ZERO),
            () -> {
              Scope scope =
                  reader
                      .timeScope()
                      .withFunction(PolylineFunction.NAME, PolylineFunction.of("t"))
                      .withFunction(Jonswap.NAME, Jonswap.DEFINITION);
              Paddle paddle = new Paddle(FormulaParser.parse(reader.keys().get("paddle"), scope));
              if (!Double.isFinite(paddle.applyAsDouble(times.from()))) {
                throw Mistakes.of("setup.notReal", "t = " + Numbers.significant(times.from(), 4));
              }
              return paddle;
            });
  }

  /** A function that is refused here, with the name of the field where it belongs. */
  public static Definition onlyIn(String key, String function) {
    return new Definition(
        0,
        Integer.MAX_VALUE,
        arguments -> {
          throw Mistakes.of("tank.onlyIn." + key, function);
        });
  }

  /** Throws a mistake unless Manning's n is within its limits everywhere. */
  public static void checkRoughness(Profile roughness, Domain domain) {
    Interval range = Interval.spanning(WaveFormulas.tried(roughness, domain, 0));
    if (range.from() < 0 || range.to() > ROUGHEST) {
      throw range.length() == 0
          ? Mistakes.of("tank.between", "0", Numbers.shortest(ROUGHEST))
          : Mistakes.of(
              "tank.roughness",
              Numbers.shortest(ROUGHEST),
              Numbers.significant(range.from(), 3),
              Numbers.significant(range.to(), 3));
    }
  }

  public static void checkPaddleHeight(Forcing paddle, double depth, Mistakes mistakes) {
    if (paddle.amplitude() > Paddle.TALLEST * depth) {
      mistakes.add(
          "paddle",
          "tank.paddleTall",
          Numbers.significant(paddle.amplitude(), 3),
          Numbers.significant(paddle.peakTime(), 3),
          "" + Paddle.TALLEST);
    }
  }

  /** Blames the level or the bed for the lack of any water. */
  public static void refuseAsDry(double level, Mistakes mistakes) {
    if (level == 0) {
      mistakes.add("bottom", "tank.noWater");
    } else {
      mistakes.add(
          level < 0 ? "level" : "bottom", "tank.noWaterAtLevel", Numbers.significant(level, 6));
    }
  }

  /** Throws a mistake that says why, where no solitary wave of this height can stand at x. */
  public static void checkSoliton(double height, double depth, double x, double stillLevel) {
    if (!(depth > 0)) {
      throw Mistakes.of(
          "tank.solitonOnLand", Numbers.significant(x, 4), Numbers.significant(stillLevel, 6));
    }
    if (height < 0) {
      throw Mistakes.of("tank.solitonTrough");
    }
  }

  public static void noteTallSoliton(KeyReader reader, double height, double depth) {
    Message tall = Message.of("tank.tallSoliton", Numbers.significant(height / depth, 2));
    if (height > TALLEST_SOLITON * depth * (1 + 1e-9) && !reader.caveats().contains(tall)) {
      reader.addCaveat(tall);
    }
  }

  /** Blames the key that most likely let the water run away after this time. */
  public static InputException blowUp(StepRule rule, OptionalDouble cfl, double time) {
    String when = Numbers.significant(time, 4);
    if (rule instanceof StepRule.Fixed) {
      return new InputException("dt", Message.of("run.blowUp.step", when));
    }
    return cfl.isPresent()
        ? new InputException("cfl", Message.of("run.blowUp.cfl", when))
        : new InputException("cells", Message.of("run.blowUp.cells", when));
  }

  private static double within(KeyReader reader, Setting setting, Interval allowed) {
    double value = reader.number(setting);
    if (allowed.contains(value)) {
      return value;
    }
    reader
        .mistakes()
        .add(
            setting.key(),
            "tank.between",
            Numbers.shortest(allowed.from()),
            Numbers.shortest(allowed.to()));
    return allowed.from();
  }
}
