package solitonlab.ui.tank.instruments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.analysis.measure.Envelope;
import solitonlab.analysis.measure.WaveRecord;
import solitonlab.model.Frame;
import solitonlab.numerics.Polyline;
import solitonlab.ui.plot.Series;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.state.History;

/**
 * The envelope of the latest period, with its nodes and antinodes.
 *
 * @param reflection of the paddle's waves; NaN while they change, or if it can't be told
 */
record StandingWaves(List<Series> lines, double reflection) {
  private static final StandingWaves NONE = new StandingWaves(List.of(), Double.NaN);

  /**
   * Nodes are marked above this reflection, at which they swing a ninth as much as the antinodes.
   */
  private static final double LEAST_FOR_NODES = 0.8;

  /** The share of the depth within which a bed counts as level. */
  private static final double LEVEL = 0.01;

  static StandingWaves of(Scene scene) {
    double[] places = scene.frame().grid().x().nodes();
    double depth = Gauges.depth(scene, places[0]);
    int level = 1;
    while (level < places.length
        && Math.abs(Gauges.depth(scene, places[level]) - depth) < LEVEL * depth) {
      level++;
    }
    double period = period(scene, level);
    List<Frame> frames = Gauges.lastFrames(scene, period);
    if (!Gauges.resolves(scene, frames, places[0], period)) {
      return NONE;
    }
    double end = frames.get(frames.size() - 1).time();
    Envelope envelope = new Envelope(frames, end, period);
    double[] drawn = new double[places.length];
    Arrays.setAll(drawn, i -> places[i] - scene.shift(end));
    List<Series> lines = new ArrayList<>();
    lines.add(new Series("", drawn, envelope.highest(), Series.INK, Series.Style.DASHED));
    lines.add(new Series("", drawn, envelope.lowest(), Series.INK, Series.Style.DASHED));
    List<Frame> both = Gauges.lastFrames(scene, 2 * period);
    boolean steady =
        !both.isEmpty() && envelope.repeats(new Envelope(both, end - period, period), level);
    double reflection = steady ? envelope.reflection(level) : Double.NaN;
    for (int sign = -1; sign <= 1 && reflection > LEAST_FOR_NODES; sign += 2) {
      List<Double> found = envelope.extremes(drawn, level, sign);
      double[] xs = new double[found.size()];
      double[] ys = new double[xs.length];
      for (int i = 0; i < xs.length; i++) {
        xs[i] = found.get(i);
        double top = Polyline.interpolate(drawn, envelope.highest(), xs[i]);
        ys[i] = sign > 0 ? top : (top + Polyline.interpolate(drawn, envelope.lowest(), xs[i])) / 2;
      }
      String name = scene.text(sign > 0 ? "envelope.antinode" : "envelope.node");
      lines.add(new Series(name, xs, ys, sign > 0 ? 2 : 1, Series.Style.POINTS));
    }
    return new StandingWaves(lines, reflection);
  }

  /** The period at that of the first so many nodes which has lately swung most. NaN in a calm. */
  private static double period(Scene scene, int count) {
    History history = scene.history();
    double since =
        history.isEmpty() ? 0 : Math.max(history.first().time(), Gauges.undisturbedSince(scene));
    List<Frame> frames = Gauges.framesSince(scene, since);
    double rest = Gauges.water(scene).restLevel();
    double swing = 0;
    int liveliest = 0;
    for (Frame frame : frames.subList(frames.size() * 3 / 4, frames.size())) {
      for (int node = 0; node < count; node++) {
        if (rest - frame.fields()[0][node] > swing) {
          swing = rest - frame.fields()[0][node];
          liveliest = node;
        }
      }
    }
    double[] times = new double[frames.size()];
    double[] heights = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      times[i] = frames.get(i).time();
      heights[i] = frames.get(i).fields()[0][liveliest];
    }
    return Gauges.isCalm(scene, scene.problem().domain().x().from(), 2 * swing)
        ? Double.NaN
        : new WaveRecord(times, heights).lastPeriod();
  }
}
