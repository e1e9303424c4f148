package solitonlab.tank.scheme;

import org.jspecify.annotations.Nullable;
import solitonlab.numerics.Vectors;
import solitonlab.tank.setup.Inlet;
import solitonlab.tank.setup.OpenEnd;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Numbers;
import solitonlab.water.Paddle;
import solitonlab.water.PaddleSignal;

/**
 * Makes the paddle's wave in the {@link Inlet}. Water that passes gains what a wave of that height
 * adds to the Riemann invariant u + 2√(gh), and keeps its u - 2√(gh). So a tall wave gets its
 * height too, on any current, and waves that come back go through.
 */
final class PaddleSource {

  private final Flow flow;
  private final OpenEnd sea;
  private final PaddleSignal signal;
  private final Inlet inlet;

  private final int first;
  private final double[] bell;
  private final double[] grown;
  private final double[] pushes;

  /** Made at first use, since a changed run sets up sources that never act. */
  private @Nullable PaddleDrive drive;

  /** The tank starts at the node with the index limit. */
  PaddleSource(Flow flow, Inlet inlet, PaddleSignal signal, int limit) {
    this.flow = flow;
    this.signal = signal;
    sea = inlet.sea();

    this.inlet = inlet;
    double[] x = flow.cells.x;
    int from = limit;
    while (from > 1 && x[from - 1] > sea.x() - inlet.length()) {
      from--;
    }
    first = from;
    bell = new double[limit - first];
    grown = new double[bell.length];
    pushes = new double[bell.length];
    double total = 0;
    for (int k = 0; k < bell.length; k++) {
      bell[k] = inlet.bell(x[first + k]);
      grown[k] = inlet.grown(x[first + k]);
      total += flow.cells.mass[first + k] * bell[k];
    }
    Vectors.combine(bell, 1 / total, bell, 0, bell);
  }

  /** Throws an {@link InputException} if the paddle's height is no number at this time. */
  void add(double time, double[] depthRate, double[] dischargeRate) {
    if (!Double.isFinite(signal.at(time))) {
      throw new InputException(
          "paddle", Message.of("setup.notReal", "t = " + Numbers.significant(time, 4)));
    }
    double still = Math.sqrt(flow.gravity * sea.depth());
    double current = sea.velocity(time);
    double late = inlet.lateShare();
    double back = returning() - (current - 2 * still);
    for (int k = 0; k < bell.length; k++) {
      int i = first + k;
      double ahead = sea.x() - flow.cells.x[i];
      // The source uses the intended water. The actual water would feed ripples that don't travel.
      double rough = gain(time + ahead / sea.longWaveSpeed(), still);
      double celerity = Math.max(0, still + (grown[k] * rough - back) / 4);
      double speed = current + (grown[k] * rough + back) / 2 + celerity;
      // The wave is timed at the speed that it has once it is whole.
      double onTheWay = Math.max(speed + 0.75 * (1 - grown[k]) * rough, sea.longWaveSpeed() / 4);
      double push = bell[k] * speed * gain(time + ahead / onTheWay, still) / 2;
      double inflow = push * celerity / flow.gravity;
      depthRate[i] += inflow;
      dischargeRate[i] += flow.velocity[i] * inflow + (1 - late) * flow.depth[i] * push;
      pushes[k] = late * flow.depth[i] * push;
    }
  }

  /** Adds what the latest {@link #add} has left of its push. */
  void addLate(double[] dischargeRate) {
    for (int k = 0; k < bell.length; k++) {
      dischargeRate[first + k] += pushes[k];
    }
  }

  /** What the wave that reaches the tank at a time adds to u + 2√(gh). */
  private double gain(double time, double still) {
    return 4 * (Math.sqrt(flow.gravity * Math.max(0, sea.depth() + driven(time))) - still);
  }

  private double driven(double time) {
    if (!sea.tank().physics().dispersive()) {
      return boundedSignal(time);
    }
    if (drive == null) {
      drive = new PaddleDrive(this::boundedSignal, inlet);
    }
    return drive.at(time);
  }

  /** The mean of u - 2√(gh) under the bell. */
  private double returning() {
    double mean = 0;
    for (int k = 0; k < bell.length; k++) {
      int i = first + k;
      mean +=
          flow.cells.mass[i]
              * bell[k]
              * (flow.velocity[i] - 2 * Math.sqrt(flow.gravity * flow.depth[i]));
    }
    return mean;
  }

  /** The source looks before the run and beyond it, where a formula may be anything. */
  private double boundedSignal(double time) {
    double height = signal.at(time);
    return Math.abs(height) <= Paddle.TALLEST * sea.depth() ? height : 0;
  }
}
