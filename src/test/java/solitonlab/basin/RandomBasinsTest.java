package solitonlab.basin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import solitonlab.basin.scheme.BasinState;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.ChangedRun;
import solitonlab.solver.Runs;
import solitonlab.solver.Simulation;

class RandomBasinsTest {
  private static final int QUICK = 20;
  private static final int THOROUGH = 600;

  static IntStream quick() {
    // In these, water climbs onto a shelf, and runs off a cliff.
    return IntStream.concat(IntStream.of(467, 770, 865), IntStream.range(0, QUICK));
  }

  static IntStream thorough() {
    return IntStream.range(QUICK, THOROUGH);
  }

  @ParameterizedTest
  @MethodSource("quick")
  void aClosedBasinKeepsItsVolumeAndGainsNoEnergy(int seed) {
    String link = new RandomBasins(seed).closed();
    Simulation run = Runs.start(link);
    double[] first = run.frame().tallies();

    double most = 0;
    while (!run.finished()) {
      run.step();
      most = Math.max(most, run.frame().tallies()[BasinTallies.ENERGY]);
      assertTrue(Interval.spanning(run.state().values()[BasinState.DEPTH]).from() >= 0, link);
    }
    assertEquals(0, Math.max(0, most / first[BasinTallies.ENERGY] - 1), 0.03, link);
    assertEquals(
        1, run.frame().tallies()[BasinTallies.VOLUME] / first[BasinTallies.VOLUME], 1e-12, link);
  }

  @ParameterizedTest
  @MethodSource("quick")
  void aBasinWithLiveEditsFinishesWithWavesOfAPlausibleHeight(int seed) {
    RandomBasins random = new RandomBasins(seed);
    ChangedRun run = new ChangedRun(random.closed());

    for (int edit = 1; edit <= 12; edit++) {
      String keys = random.edit();
      boolean possible = Setup.mistakes(Link.changing(run.scenario(), keys).accepted()).isEmpty();
      run.change(edit * random.crossing() / 5, possible ? keys : "", random.touch());
    }
    Frame last = run.at(run.simulation.problem().end());
    assertTrue(run.simulation.finished());
    assertEquals(
        0,
        Interval.spanning(last.fields()[BasinFields.SURFACE]).to() / random.depth,
        3,
        Link.write(run.scenario()));
  }

  @Tag("thorough")
  @ParameterizedTest
  @MethodSource("thorough")
  void soDoManyMore(int seed) {
    aClosedBasinKeepsItsVolumeAndGainsNoEnergy(seed);
    aBasinWithLiveEditsFinishesWithWavesOfAPlausibleHeight(seed);
  }
}
