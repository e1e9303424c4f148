package solitonlab.tank;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.Warning;
import solitonlab.tank.mesh.TankMesh;
import solitonlab.tank.setup.Cliff;
import solitonlab.tank.setup.OpenEnd;
import solitonlab.tank.setup.Survey;
import solitonlab.tank.setup.Tank;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.water.Forcing;
import solitonlab.water.Jonswap;
import solitonlab.water.Paddle;
import solitonlab.water.WaterWarnings;

/** Collects the reasons to doubt a tank's run. */
final class TankWarnings extends WaterWarnings {

  /** The least height, in depths, of a wave that minds a steep bank. */
  private static final double TALL = 0.05;

  /** A paddle's wave is 3% out of shape once both its a/d and its kd exceed this. */
  private static final double TALL_AND_SHORT = 0.23;

  /** A wave train is 3% out of shape once its (a/d)(kd)⁴ exceeds this. */
  private static final double STEEP = 0.7;

  /** In depths: a trough this low makes the outflow nearly critical. At 5/9 it is critical. */
  private static final double LOWEST = 0.45;

  /** A level that is this share of the waves away from 0 is raised. */
  private static final double RAISED = 0.03;

  /** A bed's leap shows if long waves meanwhile travel this share of its length. */
  private static final double SLOW_LEAP = 0.05;

  private final Survey survey;
  private final Tank tank;

  TankWarnings(Survey survey) {
    this.survey = survey;
    tank = survey.tank();
  }

  /** A jump has waves of every length, but little of its energy is in the short ones. */
  void checkWavelengths(boolean rough) {
    double shortest = Double.POSITIVE_INFINITY;
    if (tank.paddle() != null) {
      double frequency =
          tank.paddle().isIrregular()
              ? Jonswap.TAIL * survey.paddle().frequency()
              : survey.highestPaddleFrequency();
      OpenEnd sea = survey.beyond(true);
      shortest = 2 * Math.PI / (sea.wavenumber(frequency) * sea.depth());
    }
    if (!rough) {
      shortest = Math.min(shortest, lengthInDepths(x -> tank.surfaceAtStart(x) - survey.level()));
    }
    checkShortestWave(shortest);
  }

  /**
   * Dispersion is off in a shore cell. That matters on a sheer bank that is too wide for a wall.
   */
  void checkCliffs() {
    double[] places = survey.places();
    double[] bed = survey.bed();
    for (int i = 1; i < places.length && tank.physics().dispersive(); i++) {
      double middle = (places[i - 1] + places[i]) / 2;
      boolean shore = (bed[i - 1] < survey.level()) != (bed[i] < survey.level());
      if (shore
          && Math.abs(bed[i] - bed[i - 1]) > Cliff.SHEER * (places[i] - places[i - 1])
          && !survey.features().isOnCliff(middle)
          && survey.amplitude() > TALL * survey.depth()) {
        problem(Message.of("tank.cliff", Numbers.significant(places[i], 3)));
        return;
      }
    }
  }

  void checkPaddle() {
    Paddle paddle = tank.paddle();
    if (paddle == null || !(survey.paddle().amplitude() > 0)) {
      return;
    }
    OpenEnd sea = survey.beyond(true);
    // An irregular sea is judged by its significant wave, not by its tallest or its shortest.
    Forcing wave = survey.paddle();
    double frequency = paddle.isIrregular() ? wave.frequency() : survey.highestPaddleFrequency();
    double amplitude = paddle.isIrregular() ? 2 * wave.rootMeanSquare() : wave.amplitude();
    double wavenumber = sea.wavenumber(frequency);
    double reached = wavenumber * sea.crestSpeed(frequency);
    double height = wave.amplitude() / sea.depth();
    double steepening = sea.steepening(amplitude);
    double kd = sea.wavenumber(survey.paddle().frequency()) * sea.depth();
    boolean tall = steepening > TALL_AND_SHORT && wavenumber * sea.depth() > TALL_AND_SHORT;
    boolean steep =
        steepening * Math.pow(kd, 4) > STEEP
            && kd < 2 * Math.PI / SHORTEST_WAVE
            && !paddle.isIrregular()
            && survey.paddleSpectrum().highestPeak() > 0;
    if (sea.current() < 0 && (sea.longWaveSpeed() <= 0 || reached < 0.99 * frequency)) {
      problem("tank.paddleBlocked", -sea.current());
    } else if (wave.trough() > LOWEST * sea.depth()) {
      problem("tank.paddleDrains", wave.trough() / sea.depth());
    } else if (tank.physics().dispersive() && (tall || steep)) {
      problem("tank.paddleSteep", height);
    }
  }

  void checkLeaps() {
    if (survey.leapTime() > 0) {
      double length = lengthInDepths(survey::displacement);
      double travelled = survey.leapTime() * Math.sqrt(tank.physics().gravity() / survey.depth());
      // Without dispersion only a wall is beyond the model: it would lift the water, and not push
      // it.
      boolean beyond =
          tank.physics().dispersive()
              ? length < SHORTEST_WAVE || travelled > SLOW_LEAP * length
              : survey.quake().amplitude() > survey.depth();
      if (beyond) {
        problem("tank.bedLeaps", survey.quake().amplitude());
      }
    }
  }

  /** vel0=right or left takes all that is off the still level for a wave, even a raised sea. */
  void checkRaisedLevel() {
    // A bore has one side at 0, so the end whose level is nearer to that counts.
    double level = Double.NaN;
    for (OpenEnd sea : List.of(survey.beyond(true), survey.beyond(false))) {
      double own = sea.level() - tank.level();
      level = sea.depth() > 0 && !(Math.abs(level) < Math.abs(own)) ? own : level;
    }
    level = Double.isNaN(level) ? survey.restLevel() - tank.level() : level;
    if (Math.abs(level) > RAISED * survey.amplitude()) {
      String shift = (level > 0 ? "-" : "+") + Numbers.significant(Math.abs(level), 4);
      String lowered = "(" + Warning.CURRENT + ")" + shift;
      add(
          Warning.Kind.PROBLEM,
          Message.of("tank.raisedLevel", Numbers.significant(level, 4)),
          Map.of("eta0", lowered, "bottom", lowered));
    }
  }

  void checkSeam() {
    double from = tank.side().from();
    double to = tank.side().to();
    double ofBed = Math.abs(tank.bedAtStart(from) - tank.bedAtStart(to));
    double ofDepth = Math.abs(tank.depthAtStart(from) - tank.depthAtStart(to));
    boolean steps = ofBed > VISIBLE * survey.depth();
    if (tank.side().isPeriodic()
        && (steps || ofDepth > ofBed + VISIBLE * survey.amplitude() + 1e-9 * survey.depth())) {
      problem("tank.seam", steps ? ofBed : ofDepth);
    }
  }

  void checkMesh(TankMesh mesh, int cells, boolean given) {
    if (mesh.missesData(cells)) {
      boolean automatic = given && mesh.automaticCells() > cells;
      add(
          Warning.Kind.COARSE,
          Message.of("warning.coarseData", "" + cells),
          Map.of("cells", automatic ? "auto" : "" + 2 * cells));
    }
  }

  void checkExact(Profile exact, double now) {
    Side side = tank.side();
    if (!side.isPeriodic()) {
      checkExactAtEnds(
          time -> Math.abs(exact.at(side.from(), 0, time)) + Math.abs(exact.at(side.to(), 0, time)),
          tank.times().from(),
          now,
          survey.amplitude());
    }
  }

  /** 2π / (kd), with the mean of (kd)² over the wave's energy. */
  private double lengthInDepths(DoubleUnaryOperator wave) {
    double[] places = survey.places();
    double squares = 0;
    double slopes = 0;
    for (int i = 1; i < places.length; i++) {
      double depth = Math.min(tank.depthAtStart(places[i - 1]), tank.depthAtStart(places[i]));
      double here = wave.applyAsDouble(places[i]);
      double slope = (here - wave.applyAsDouble(places[i - 1])) / (places[i] - places[i - 1]);
      double still = Math.max(0, survey.level() - survey.bed()[i]);
      squares += depth > 0 ? here * here : 0;
      slopes += depth > 0 ? still * still * slope * slope : 0;
    }
    return slopes > 0 ? 2 * Math.PI * Math.sqrt(squares / slopes) : Double.POSITIVE_INFINITY;
  }
}
