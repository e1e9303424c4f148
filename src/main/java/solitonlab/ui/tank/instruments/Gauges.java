package solitonlab.ui.tank.instruments;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.Airy;
import solitonlab.analysis.measure.SeaState;
import solitonlab.analysis.measure.WaveRecord;
import solitonlab.analysis.measure.WaveTrain;
import solitonlab.grid.Axis;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.solver.Meter;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.Trace;
import solitonlab.ui.state.History;

/** Reads a tank's gauges, up to the time on show and back to the latest change. */
public final class Gauges {
  /** Lower waves count as calm: in depths, and as a share of the waves that the tank is to have. */
  private static final double CALM_DEPTHS = 1e-7;

  private static final double CALM_SHARE = 0.01;

  private final Trace trace = new Trace();

  /** Whether anything is there to keep a train of waves coming. */
  public static boolean mayHaveTrains(Scene scene) {
    return water(scene).paddle() != null || scene.problem().domain().x().isPeriodic();
  }

  /** A row for the student's table from each gauge that a steady, travelling train is passing. */
  public List<Observation> trains(Scene scene) {
    List<Observation> rows = new ArrayList<>();
    List<Probe> probes = scene.probes();
    List<WaveRecord> records = records(scene);
    for (int i = 0; i < probes.size(); i++) {
      double x = probes.get(i).x();
      SeaState sea = state(scene, x, records.get(i));
      WaveTrain train = sea == null || !sea.isSteady() ? null : train(scene, x, sea);
      if (sea != null && train != null) {
        double energy = water(scene).waveEnergy(scene.frame(), x, train.wavelength());
        rows.add(
            row(sea.height(), sea.period(), train, theory(scene, x, sea.period()).depth(), energy)
                .with(Quantity.PLACE, probes.size() > 1 ? x : Double.NaN));
      }
    }
    return rows;
  }

  static Observation row(
      double height, double period, WaveTrain train, double depth, double energy) {
    return Observation.blank(true)
        .with(Quantity.HEIGHT, height)
        .with(Quantity.PERIOD, period)
        .with(Quantity.FREQUENCY, 1 / period)
        .with(Quantity.WAVELENGTH, train.wavelength())
        .with(Quantity.SPEED, train.speed())
        .with(Quantity.DEPTH, depth)
        .with(Quantity.ENERGY, Water.DENSITY * energy);
  }

  /** Each gauge's record, without the waves that left the paddle before the latest change. */
  List<WaveRecord> records(Scene scene) {
    List<Probe> probes = scene.probes();
    Problem problem = scene.problem();
    double since = undisturbedSince(scene);
    List<double[]> rows =
        trace.rows(
            scene.history(),
            Probe.meter(probes),
            problem,
            new Interval(since, scene.frame().time()),
            scene.budget());
    boolean filled = since == problem.start() && scene.measures().startRange().length() > 0;
    List<WaveRecord> records = new ArrayList<>();
    for (int i = 0; i < probes.size(); i++) {
      Series line = Trace.line(rows, Meter.column(problem, i, 0), y -> y, "", 0, Series.Style.LINE);
      WaveRecord record = new WaveRecord(line.xs(), line.ys());
      double x = probes.get(i).x();
      double way = water(scene).paddle() == null || filled ? 0 : x - problem.domain().x().from();
      double delay = way / theory(scene, x, record.lastPeriod()).groupSpeed();
      records.add(delay > 0 ? record.since(since + delay) : record);
    }
    return records;
  }

  /** Null for calm water, and for waves that are changing. */
  static @Nullable SeaState state(Scene scene, double x, WaveRecord record) {
    SeaState sea = record.state();
    return sea == null || isCalm(scene, x, sea.height()) ? null : sea;
  }

  static boolean isCalm(Scene scene, double x, double height) {
    return height <= CALM_DEPTHS * Math.abs(depth(scene, x))
        || height <= CALM_SHARE * water(scene).amplitude();
  }

  static @Nullable WaveTrain train(Scene scene, double x, SeaState sea) {
    List<Frame> frames = lastFrames(scene, sea.period());
    return sea.crests() == 1 && resolves(scene, frames, x, sea.period())
        ? WaveTrain.of(frames, x, sea)
        : null;
  }

  static List<Frame> lastFrames(Scene scene, double duration) {
    return framesSince(scene, scene.frame().time() - duration);
  }

  /**
   * The frames from a time to the one on show. None if they are forgotten, or a change lies
   * between.
   */
  static List<Frame> framesSince(Scene scene, double time) {
    History history = scene.history();
    boolean known =
        !history.isEmpty() && time >= Math.max(history.first().time(), undisturbedSince(scene));
    if (!known) {
      return List.of();
    }
    List<Frame> frames =
        history.frames().subList(history.indexAt(time), history.indexAt(scene.frame().time()) + 1);
    // The frame at a change may still have the mesh from before it.
    int first = 0;
    while (first < frames.size() && !frames.get(first).grid().equals(scene.frame().grid())) {
      first++;
    }
    return frames.subList(first, frames.size());
  }

  /** In a long run the frames may lie so far apart that one crest is taken for the next. */
  static boolean resolves(Scene scene, List<Frame> frames, double x, double period) {
    if (frames.size() < 2) {
      return false;
    }
    double gap =
        (frames.get(frames.size() - 1).time() - frames.get(0).time()) / (frames.size() - 1);
    // A false, long period would pass the first test, but no wave is shorter than a few nodes.
    Axis axis = frames.get(0).grid().x();
    double stride = gap * theory(scene, x, period).speed();
    return 8 * gap < period && stride < 8 * axis.side().length() / axis.size();
  }

  static Airy theory(Scene scene, double x, double period) {
    return new Airy(water(scene).gravity(), depth(scene, x), period);
  }

  static double undisturbedSince(Scene scene) {
    return Math.max(
        scene.problem().start(), scene.history().changes().latest(scene.frame().time()));
  }

  static Water water(Scene scene) {
    return Objects.requireNonNull(Water.in(scene.problem().model()));
  }

  static double depth(Scene scene, double x) {
    return water(scene).restLevel() - water(scene).bed().at(x, 0, scene.frame().time());
  }
}
