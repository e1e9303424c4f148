package solitonlab.basin;

import java.util.Arrays;
import java.util.List;
import solitonlab.basin.setup.Basin;
import solitonlab.basin.setup.BasinSurvey;
import solitonlab.model.Frame;
import solitonlab.model.Invariants;
import solitonlab.model.Water;

/** The volume, and the energy above that of the still water. */
record BasinInvariants(BasinModel model) implements Invariants {
  @Override
  public List<Name> names() {
    return List.of(new Name("mass", "tank.volume"), new Name("energy", "basin.energy"));
  }

  @Override
  public double[] values(Frame frame) {
    return Arrays.copyOf(frame.tallies(), 2);
  }

  /** A basin may start at rest, so its energy is measured against that of the waves to come. */
  @Override
  public double[] sizes(Frame first) {
    double[] sizes = values(first);
    BasinSurvey survey = model.survey();
    double height = survey.amplitude() > 0 ? survey.amplitude() : survey.handHeight();
    double coming = model.basin().physics().gravity() * height * height * model.waveArea() / 2;
    sizes[1] = sizes[1] > 1e-6 * coming ? sizes[1] : coming;
    return sizes;
  }

  /** In joules. */
  @Override
  public double inLabel(double energy) {
    return Water.DENSITY * energy;
  }

  @Override
  public String titleId() {
    Basin basin = model.basin();
    return !basin.isClosed()
        ? "tank.change.open"
        : basin.pressure().isZero() ? "tank.change.closed" : "tank.change.pressed";
  }
}
