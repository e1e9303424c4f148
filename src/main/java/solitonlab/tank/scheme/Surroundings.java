package solitonlab.tank.scheme;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.tank.setup.Inlet;
import solitonlab.tank.setup.OpenEnd;
import solitonlab.tank.setup.Survey;
import solitonlab.water.PaddleSignal;

/**
 * What lies beyond the tank's two ends: walls, the other end, or zones, and the paddle's source.
 */
final class Surroundings {
  private final Flow flow;
  private final Zone[] zones;
  private final PaddleSignal signal;
  private @Nullable PaddleSource source;

  /** Fills in the water that they start with. The tank has the nodes from first to last. */
  Surroundings(Flow flow, Survey survey, Axis axis, PaddleSignal signal, int first, int last) {
    this.flow = flow;
    this.signal = signal;
    List<Zone> open = new ArrayList<>();
    if (first > 0) {
      OpenEnd sea = survey.beyond(true);
      Inlet inlet = Inlet.on(axis, survey);
      Zone zone =
          new Zone(flow, sea, 0, first, survey.tank().paddle() == null ? 0 : inlet.length());
      double speed = survey.paddleSpeed();
      zone.start(x -> inlet.wave(signal::at, x, survey.tank().times().from(), speed), speed);
      open.add(zone);
      if (sea.depth() > 0 && sea.longWaveSpeed() > 0) {
        source = new PaddleSource(flow, inlet, signal, first);
      }
    }
    if (last + 1 < flow.cells.nodes) {
      Zone zone = new Zone(flow, survey.beyond(false), last + 1, flow.cells.nodes, 0);
      zone.start(x -> 0, 0);
      open.add(zone);
    }
    zones = open.toArray(new Zone[0]);
  }

  /** Adds to the rates before dispersion does. */
  void actEarly(double time, double[] depthRate, double[] dischargeRate) {
    if (source != null && !signal.restsFrom(time)) {
      source.add(time, depthRate, dischargeRate);
    }
  }

  /** Adds to the rates after dispersion, in a stage of this length. */
  void actLate(double time, double duration, double[] depthRate, double[] dischargeRate) {
    for (Zone zone : zones) {
      zone.relax(time, duration, depthRate, dischargeRate);
    }
    if (source != null && !signal.restsFrom(time)) {
      source.addLate(dischargeRate);
    }
  }

  /** Sets the values of the first and the last node. */
  void close(double time) {
    int last = flow.cells.nodes - 1;
    boolean joined = flow.cells.periodic;
    flow.discharge[0] = joined ? flow.discharge[0] : 0;
    flow.discharge[last] = flow.discharge[0];
    flow.depth[last] = flow.depth[joined ? 0 : last];
    for (Zone zone : zones) {
      zone.setFarEnd(time);
    }
  }
}
