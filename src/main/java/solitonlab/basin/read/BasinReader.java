package solitonlab.basin.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.BasinDiscretization;
import solitonlab.basin.BasinFields;
import solitonlab.basin.BasinMethods;
import solitonlab.basin.BasinModel;
import solitonlab.basin.BasinSettings;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.PieceKind;
import solitonlab.basin.setup.PlaneFormula;
import solitonlab.formula.lex.Definition;
import solitonlab.formula.print.MathNode;
import solitonlab.grid.Axis;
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
import solitonlab.text.EnumWords;
import solitonlab.water.Forcing;
import solitonlab.water.Jonswap;
import solitonlab.water.Paddle;
import solitonlab.water.Physics;
import solitonlab.water.PolylineFunction;
import solitonlab.water.WaterKeys;
import solitonlab.water.WaterReading;
import solitonlab.water.WaterTypeset;

/** Reads a scenario of the wave basin, and refuses what cannot be built. */
public final class BasinReader implements ModelReader {
  private static final int LINE_SAMPLES = 40;

  /** A paddle is tried at so many times. If it is low at all of them, only the run checks it. */
  private static final int PADDLE_SAMPLES = 211;

  /** For pieces in formulas that are only checked or typeset. */
  private static final Domain ANYWHERE =
      new Domain(new Side(0, 1, Ends.WALLS), new Side(0, 1, Ends.WALLS));

  @Override
  public List<String> names() {
    return BasinKeys.MODEL.choices();
  }

  @Override
  public List<Setting> settings() {
    return BasinKeys.ALL;
  }

  @Override
  public List<FieldSpec> fields(KeyTexts keys) {
    return BasinFields.ALL;
  }

  @Override
  public Vocabulary vocabulary() {
    Map<String, Definition> functions = new LinkedHashMap<>();
    functions.put(PolylineFunction.NAME, PolylineFunction.of("x"));
    functions.put(Jonswap.NAME, WaterReading.onlyIn("paddle", Jonswap.NAME));
    for (PieceKind kind : PieceKind.values()) {
      functions.put(kind.word(), kind.definition(ANYWHERE, 0));
    }
    return new Vocabulary(List.of(), functions);
  }

  @Override
  public List<NamedMethod> methods(KeyTexts keys) {
    return List.of(BasinMethods.OWN);
  }

  @Override
  public List<MathNode> typeset(KeyReader reader) {
    Physics physics = WaterReading.physics(reader);
    boolean rough = !reader.keys().word(BasinKeys.FRICTION).equals("0");
    return reader.mistakes().isEmpty()
        ? WaterTypeset.equations(physics, true, WaterKeys.isPressed(reader.keys()), rough)
        : List.of();
  }

  @Override
  public @Nullable EquationIdentity identify(KeyReader reader) {
    KeyTexts keys = reader.keys();
    Physics physics = WaterReading.physics(reader);
    List<Object> terms = new ArrayList<>(List.of(physics));
    for (Setting setting :
        List.of(BasinKeys.BOTTOM, BasinKeys.SOLID, BasinKeys.FRICTION, BasinKeys.PRESSURE)) {
      terms.add(keys.get(setting));
    }
    return reader.mistakes().isEmpty()
        ? new EquationIdentity(terms, keys.word(BasinKeys.MODEL) + "-basin", false)
        : null;
  }

  @Override
  public Discretization read(KeyReader reader) {
    KeyTexts keys = reader.keys();
    Physics physics = WaterReading.physics(reader);
    Ends.End left = end(reader, BasinKeys.LEFT);
    Side x =
        reader.side(
            "x", new Ends(keys.has("paddle") ? Ends.End.OPEN : left, end(reader, BasinKeys.RIGHT)));
    Side y = reader.side("y", new Ends(end(reader, BasinKeys.FRONT), end(reader, BasinKeys.BACK)));
    Domain domain = new Domain(x, y);
    Interval times = reader.times();
    BasinFormulas formulas = new BasinFormulas(reader, domain, times.from());
    PlaneFormula bed = formulas.fixed(BasinKeys.BOTTOM);
    double level = WaterReading.level(reader);
    StartReader start = new StartReader(reader, formulas, physics, bed, level);
    Profile exact = keys.has("exact") ? start.wave(WaterKeys.EXACT) : null;
    Profile wave = exact != null && !keys.has("eta0") ? exact : start.wave(BasinKeys.ETA0);
    Basin basin =
        new Basin(
            physics,
            domain,
            times,
            bed,
            formulas.fixed(BasinKeys.SOLID),
            formulas.fixed(BasinKeys.FRICTION),
            formulas.moving(BasinKeys.PRESSURE),
            level,
            wave,
            start.velocityX(wave),
            start.velocityY(),
            WaterReading.paddle(reader, times));
    BasinModel model = new BasinModel(basin);
    if (reader.mistakes().isEmpty()) {
      reader
          .mistakes()
          .attempt(BasinKeys.BOTTOM.key(), true, () -> checkWater(model, reader.mistakes()));
    }
    Problem problem =
        new Problem(model, domain, times.from(), times.to(), BasinFields.atStart(basin, exact));
    ResolutionReader resolution = new ResolutionReader(reader);
    return new BasinDiscretization(
        problem,
        new BasinSettings(
            resolution.squareCells(y.length() / x.length()),
            resolution.stepRule(problem),
            resolution.optional(Setting.CFL),
            keys.word(WaterKeys.EXACT).contains(WaveFormulas.SOLITON)));
  }

  private static Ends.End end(KeyReader reader, Setting side) {
    if (reader.keys().word(side).equals(EnumWords.of(Ends.End.PERIODIC))) {
      reader.mistakes().add(side.key(), "basin.joined");
    }
    return reader.choice(side, Ends.End.values());
  }

  /** Notes a lack of water. The costly survey is made only if two lines across are both dry. */
  private static boolean checkWater(BasinModel model, Mistakes mistakes) {
    Basin basin = model.basin();
    double atPaddle = deepestAlong(basin, basin.sideX().from() + 1e-6 * basin.sideX().length());
    double inMiddle = deepestAlong(basin, basin.sideX().from() + basin.sideX().length() / 2);
    Paddle paddle = basin.paddle();
    if (atPaddle + inMiddle == 0 && model.survey().isAllWall()) {
      mistakes.add(BasinKeys.SOLID.key(), "basin.allWall");
    } else if (atPaddle + inMiddle == 0 && model.survey().depth() == 0) {
      if (model.survey().hasStillWater()) {
        mistakes.add(BasinKeys.ETA0.key(), "water.drained");
      } else {
        WaterReading.refuseAsDry(basin.level(), mistakes);
      }
    } else if (paddle != null && atPaddle == 0) {
      mistakes.add("paddle", "basin.paddleDry");
    } else if (paddle != null) {
      Interval times = basin.surveyedTimes(atPaddle);
      if (Interval.spanning(Forcing.sampled(paddle, times, PADDLE_SAMPLES)).magnitude()
          > atPaddle) {
        WaterReading.checkPaddleHeight(paddle.forcing(times), atPaddle, mistakes);
      }
    }
    return mistakes.isEmpty();
  }

  /** The greatest depth at the start, on the line at this x. */
  private static double deepestAlong(Basin basin, double x) {
    double deepest = 0;
    double start = basin.start();
    for (double y : Axis.centred(basin.sideY(), LINE_SAMPLES).nodes()) {
      double depth = basin.level() + basin.wave().at(x, y, start) - basin.bed().at(x, y, start);
      deepest = depth > deepest && !(basin.solid().at(x, y, start) > 0) ? depth : deepest;
    }
    return deepest;
  }
}
