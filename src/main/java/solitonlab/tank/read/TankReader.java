package solitonlab.tank.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Algebra;
import solitonlab.formula.Expression;
import solitonlab.formula.lex.Definition;
import solitonlab.formula.lex.Scope;
import solitonlab.formula.parse.FormulaParser;
import solitonlab.formula.print.MathNode;
import solitonlab.grid.Domain;
import solitonlab.grid.Ends;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.Discretization;
import solitonlab.model.FieldSpec;
import solitonlab.model.NamedMethod;
import solitonlab.model.Problem;
import solitonlab.model.read.EquationIdentity;
import solitonlab.model.read.KeyReader;
import solitonlab.model.read.KeyTexts;
import solitonlab.model.read.Mistakes;
import solitonlab.model.read.ModelReader;
import solitonlab.model.read.ResolutionReader;
import solitonlab.model.read.Setting;
import solitonlab.model.read.Vocabulary;
import solitonlab.model.read.WaveFormulas;
import solitonlab.numerics.Interval;
import solitonlab.tank.TankDiscretization;
import solitonlab.tank.TankFields;
import solitonlab.tank.TankMethods;
import solitonlab.tank.TankModel;
import solitonlab.tank.TankSettings;
import solitonlab.tank.setup.Bed;
import solitonlab.tank.setup.Defence;
import solitonlab.tank.setup.Roughness;
import solitonlab.tank.setup.StillWater;
import solitonlab.tank.setup.SurfacePressure;
import solitonlab.tank.setup.Survey;
import solitonlab.tank.setup.Tank;
import solitonlab.water.Jonswap;
import solitonlab.water.Paddle;
import solitonlab.water.Physics;
import solitonlab.water.PolylineFunction;
import solitonlab.water.WaterKeys;
import solitonlab.water.WaterReading;
import solitonlab.water.WaterTypeset;

/** Reads a scenario of the wave tank, and refuses what cannot be built. */
public final class TankReader implements ModelReader {
  private static final Expression FLAT_BED = new Expression.Constant(-1);

  @Override
  public List<String> names() {
    return TankKeys.MODEL.choices();
  }

  @Override
  public List<Setting> settings() {
    return TankKeys.ALL;
  }

  @Override
  public List<FieldSpec> fields(KeyTexts keys) {
    return TankFields.ALL;
  }

  @Override
  public Vocabulary vocabulary() {
    Map<String, Definition> functions = new LinkedHashMap<>();
    functions.put(PolylineFunction.NAME, PolylineFunction.of("x"));
    functions.put(IncomingWave.NAME, IncomingWave.NONE);
    functions.put(Jonswap.NAME, WaterReading.onlyIn("paddle", Jonswap.NAME));
    for (Defence defence : Defence.values()) {
      functions.put(defence.word(), defence.definition());
    }
    return new Vocabulary(List.of(), functions);
  }

  @Override
  public List<NamedMethod> methods(KeyTexts keys) {
    return TankMethods.DEGREES;
  }

  @Override
  public List<MathNode> typeset(KeyReader reader) {
    Physics physics = WaterReading.physics(reader);
    boolean rough = !roughness(reader).isSmooth();
    return reader.mistakes().isEmpty()
        ? WaterTypeset.equations(physics, false, WaterKeys.isPressed(reader.keys()), rough)
        : List.of();
  }

  @Override
  public @Nullable EquationIdentity identify(KeyReader reader) {
    Physics physics = WaterReading.physics(reader);
    boolean smooth = roughness(reader).isSmooth();
    boolean classical =
        physics.dispersive()
            && physics.alpha() == 1
            && smooth
            && !WaterKeys.isPressed(reader.keys());
    List<Object> terms =
        List.of(
            physics,
            smooth ? "" : reader.keys().get(TankKeys.FRICTION),
            reader.keys().get(TankKeys.BOTTOM),
            reader.keys().get(TankKeys.PRESSURE));
    return reader.mistakes().isEmpty()
        ? new EquationIdentity(terms, reader.keys().word(TankKeys.MODEL), classical)
        : null;
  }

  @Override
  public Discretization read(KeyReader reader) {
    KeyTexts keys = reader.keys();
    Physics physics = WaterReading.physics(reader);
    Domain domain = new Domain(reader.side("x", ends(reader)), null);
    Interval times = reader.times();
    Scope scope =
        reader
            .waveScope()
            .withFunction(IncomingWave.NAME, WaterReading.onlyIn("eta0", IncomingWave.NAME));
    Bed bed = bed(reader, scope, domain, times.from());
    StillWater still =
        new StillWater(
            WaterReading.level(reader),
            x -> bed.at(x, times.from()),
            domain.x(),
            keys.has("paddle"));
    Paddle paddle = WaterReading.paddle(reader, times);
    WaterReader water =
        new WaterReader(reader, scope, physics, bed, still, paddle, domain, times.from());
    Profile exact = keys.has("exact") ? water.surface(TankKeys.EXACT) : null;
    Profile surface = exact != null && !keys.has("eta0") ? exact : water.surface(TankKeys.ETA0);
    Tank tank =
        new Tank(
            physics,
            domain.x(),
            times,
            bed,
            roughness(reader),
            still,
            surface,
            water.velocity(surface),
            paddle,
            pressure(reader, scope, domain, times.from()));
    TankModel model = new TankModel(tank);
    checkWater(tank, model, reader.mistakes());
    Problem problem =
        new Problem(model, domain, times.from(), times.to(), TankFields.atStart(tank, exact));
    int degree = Integer.parseInt(reader.choice(TankKeys.DEGREE));
    ResolutionReader resolution = new ResolutionReader(reader);
    List<Integer> cells = resolution.cells(degree);
    TankSettings settings =
        new TankSettings(
            degree,
            cells.isEmpty() ? 0 : cells.get(0),
            resolution.stepRule(problem),
            resolution.optional(Setting.CFL));
    return new TankDiscretization(
        problem,
        model,
        settings,
        new TankDiscretization.Hints(
            keys.word(TankKeys.EXACT).contains(WaveFormulas.SOLITON),
            List.of("right", "left").contains(keys.word(TankKeys.VEL0))));
  }

  private static Roughness roughness(KeyReader reader) {
    return reader
        .mistakes()
        .attempt(
            TankKeys.FRICTION.key(),
            new Roughness(Algebra.ZERO),
            () -> {
              Scope scope = reader.constants().scope(List.of("x"));
              Roughness roughness =
                  new Roughness(FormulaParser.parse(reader.keys().get(TankKeys.FRICTION), scope));
              Domain domain = new Domain(Side.of(reader.rangeOrStandIn("x"), Ends.WALLS), null);
              WaterReading.checkRoughness(roughness, domain);
              return roughness;
            });
  }

  /** A paddle makes its end open to the waves that come back. */
  private static Ends ends(KeyReader reader) {
    Ends.End left = reader.choice(TankKeys.LEFT, Ends.End.values());
    Ends.End right = reader.choice(TankKeys.RIGHT, Ends.End.values());
    boolean paddle = reader.keys().has("paddle");
    if ((left == Ends.End.PERIODIC) != (right == Ends.End.PERIODIC)) {
      reader.mistakes().add(left == Ends.End.PERIODIC ? "right" : "left", "tank.oneJoinedEnd");
      return Ends.WALLS;
    }
    if (paddle && left == Ends.End.PERIODIC) {
      reader.mistakes().add("paddle", "tank.paddleJoined");
      return Ends.WALLS;
    }
    return new Ends(paddle ? Ends.End.OPEN : left, right);
  }

  private static Bed bed(KeyReader reader, Scope scope, Domain domain, double start) {
    return reader
        .mistakes()
        .attempt(
            "bottom",
            new Bed(FLAT_BED),
            () -> {
              Bed bed = new Bed(FormulaParser.parse(reader.keys().get(TankKeys.BOTTOM), scope));
              WaveFormulas.tried(bed, domain, start);
              return bed;
            });
  }

  private static @Nullable SurfacePressure pressure(
      KeyReader reader, Scope scope, Domain domain, double start) {
    if (!WaterKeys.isPressed(reader.keys())) {
      return null;
    }
    return reader
        .mistakes()
        .attempt(
            TankKeys.PRESSURE.key(),
            new SurfacePressure(Algebra.ZERO),
            () -> {
              SurfacePressure pressure =
                  new SurfacePressure(
                      FormulaParser.parse(reader.keys().get(TankKeys.PRESSURE), scope));
              WaveFormulas.tried(pressure, domain, start);
              return pressure;
            });
  }

  private static void checkWater(Tank tank, TankModel model, Mistakes mistakes) {
    if (!mistakes.isEmpty()) {
      return;
    }
    boolean wet = false;
    boolean wetIfCalm = false;
    for (double x : Survey.placesAlong(tank.side())) {
      wet = wet || tank.depthAtStart(x) > 0;
      wetIfCalm = wetIfCalm || tank.bedAtStart(x) < Math.min(0, tank.level());
    }
    if (!wet && wetIfCalm) {
      mistakes.add(TankKeys.ETA0.key(), "water.drained");
    } else if (!wet) {
      WaterReading.refuseAsDry(tank.level(), mistakes);
    } else if (tank.paddle() != null && !(tank.depthAtStart(tank.side().from()) > 0)) {
      mistakes.add("paddle", "tank.paddleDry");
    } else if (tank.paddle() != null) {
      WaterReading.checkPaddleHeight(
          model.survey().paddle(), tank.depthAtStart(tank.side().from()), mistakes);
    }
  }
}
