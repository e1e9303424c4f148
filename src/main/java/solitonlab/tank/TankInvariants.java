package solitonlab.tank;

import java.util.List;
import solitonlab.grid.Ends;
import solitonlab.model.Frame;
import solitonlab.model.Invariants;
import solitonlab.model.Water;
import solitonlab.tank.scheme.WaterMeter;
import solitonlab.tank.setup.Survey;
import solitonlab.tank.setup.Tank;

/** The volume, and the energy above rest. */
record TankInvariants(TankModel model) implements Invariants {
  @Override
  public List<Name> names() {
    return List.of(new Name("mass", "tank.volume"), new Name("energy", "tank.energy"));
  }

  @Override
  public double[] values(Frame frame) {
    double[] depth = frame.fields()[TankFields.DEPTH];
    double[] velocity = frame.fields()[TankFields.VELOCITY];
    WaterMeter meter = model.meter(frame.grid().x());
    return new double[] {frame.grid().integral(depth), meter.energy(frame.time(), depth, velocity)};
  }

  /** A tank may start at rest, so its energy is measured against that of the waves to come. */
  @Override
  public double[] sizes(Frame first) {
    double[] sizes = values(first);
    Survey survey = model.survey();
    double coming = model.tank().physics().gravity() * survey.amplitude() * survey.waveVolume() / 4;
    sizes[1] = Math.max(sizes[1], coming);
    return sizes;
  }

  /** Joules per metre of crest. */
  @Override
  public double inLabel(double energy) {
    return Water.DENSITY * energy;
  }

  @Override
  public String titleId() {
    Tank tank = model.tank();
    Ends ends = tank.side().ends();
    boolean open = ends.left() == Ends.End.OPEN || ends.right() == Ends.End.OPEN;
    return open
        ? "tank.change.open"
        : tank.bed().moves()
            ? "tank.change.moving"
            : tank.pressure() != null ? "tank.change.pressed" : "tank.change.closed";
  }
}
