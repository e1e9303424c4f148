package solitonlab.tank.read;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.grid.Domain;
import solitonlab.grid.Ends;
import solitonlab.grid.Profile;
import solitonlab.model.SolitaryWave;
import solitonlab.model.read.FormulaProfile;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.Setting;
import solitonlab.model.read.WaveFormulas;
import solitonlab.tank.TankModel;
import solitonlab.tank.setup.Bed;
import solitonlab.tank.setup.StillWater;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.water.Paddle;
import solitonlab.water.Physics;
import solitonlab.water.WaterReading;

/** Reads the surface and the velocity that a tank starts with, and its exact solution. */
final class WaterReader {
  private static final Profile ZERO = (x, y, t) -> 0;

  private final KeyReader reader;
  private final Scope scope;
  private final Physics physics;
  private final Bed bed;
  private final StillWater still;
  private final IncomingWave incoming;
  private final Domain domain;
  private final double start;

  /** Which profile a soliton(…) term stands for. */
  private interface Shape {
    SolitaryWave of(double height, double depth, double direction);
  }

  WaterReader(
      KeyReader reader,
      Scope scope,
      Physics physics,
      Bed bed,
      StillWater still,
      @Nullable Paddle paddle,
      Domain domain,
      double start) {
    this.reader = reader;
    this.scope = scope;
    this.physics = physics;
    this.bed = bed;
    this.still = still;
    this.domain = domain;
    this.start = start;
    incoming =
        new IncomingWave(paddle, physics, domain.x(), x -> still.at(x) - bed.at(x, start), start);
  }

  /** Its formula counts from the still water. */
  Profile surface(Setting setting) {
    Profile wave = checked(setting.key(), () -> withWaves(setting, false));
    return still.level() == 0 ? wave : (x, y, t) -> still.at(x) + wave.at(x, y, t);
  }

  Profile velocity(Profile surface) {
    return checked(
        TankKeys.VEL0.key(),
        () ->
            switch (reader.keys().word(TankKeys.VEL0)) {
              case "auto" -> ofSolitons();
              case "right" -> oneWay(surface, 1);
              case "left" -> oneWay(surface, -1);
              default -> withWaves(TankKeys.VEL0, false);
            });
  }

  private Profile checked(String key, Supplier<Profile> profiles) {
    return reader
        .mistakes()
        .attempt(
            key,
            ZERO,
            () -> {
              Profile profile = profiles.get();
              WaveFormulas.tried(profile, domain, start);
              return profile;
            });
  }

  /** The formula with each wave's velocity in its place, less the formula without any wave. */
  private Profile ofSolitons() {
    if (reader.mistakes().has(TankKeys.ETA0.key()) || reader.mistakes().has(TankKeys.EXACT.key())) {
      return ZERO;
    }
    Profile moving = withWaves(TankKeys.ETA0, true);
    Scope calm =
        WaveFormulas.withSoliton(scope, 2, 3, numbers -> ZERO)
            .withFunction(IncomingWave.NAME, IncomingWave.NONE);
    Profile rest = new FormulaProfile(FormulaParser.parse(reader.keys().get(TankKeys.ETA0), calm));
    return (x, y, t) -> moving.at(x, y, t) - rest.at(x, y, t);
  }

  /**
   * The simple wave u = 2 (√(gh) - √(gd)). Dispersion slows a mode by the factor 1 - (kd)²/6, which
   * is what a mean over one depth to either side does to it.
   */
  private Profile oneWay(Profile surface, double direction) {
    DoubleUnaryOperator simple =
        x -> {
          double inside = domain.x().inside(x);
          double floor = bed.at(inside, start);
          // The wave goes on beyond an open end, where its formula does.
          Ends ends = domain.x().ends();
          boolean open = (x < inside ? ends.left() : ends.right()) == Ends.End.OPEN;
          double own = open ? surface.at(x, 0, start) : Double.NaN;
          double height = Double.isFinite(own) ? own : surface.at(inside, 0, start);
          double depth = Math.max(0, height - floor);
          return depth > 0
              ? direction * physics.simpleWaveVelocity(depth, Math.max(0, still.at(inside) - floor))
              : 0;
        };
    return (x, y, t) -> {
      double reach = physics.dispersive() ? Math.max(0, still.at(x) - bed.at(x, start)) : 0;
      return (simple.applyAsDouble(x - reach)
              + 4 * simple.applyAsDouble(x)
              + simple.applyAsDouble(x + reach))
          / 6;
    };
  }

  /** Each soliton(…) and incoming(x) stands for its surface, or for the velocity under it. */
  private Profile withWaves(Setting setting, boolean velocity) {
    Shape shape = velocity ? physics::solitaryFlow : physics::solitaryWave;
    Scope full =
        WaveFormulas.withSoliton(scope, 2, 3, numbers -> soliton(numbers, shape))
            .withFunction(IncomingWave.NAME, incoming.definition(velocity));
    return new FormulaProfile(FormulaParser.parse(reader.keys().get(setting), full));
  }

  private Profile soliton(double[] numbers, Shape shape) {
    double height = numbers[0];
    double x = numbers[1];
    if (Math.abs(numbers[2]) != 1 && numbers[2] != 0) {
      throw Mistakes.of("tank.solitonDirection");
    }
    double depth = TankModel.stillDepthUnder(still, bed, start, height, domain.x().wrap(x));
    WaterReading.noteTallSoliton(reader, height, depth);
    Message outside = Message.of("tank.solitonOutside", Numbers.significant(x, 4));
    double gap = Math.abs(domain.x().inside(x) - domain.x().wrap(x));
    if (gap * Physics.solitaryDecay(height, depth) > 3 && !reader.caveats().contains(outside)) {
      reader.addCaveat(outside);
    }
    return shape.of(height, depth, numbers[2] < 0 ? -1 : 1).placed(domain, x, 0, start);
  }
}
