package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.model.Frame;
import solitonlab.scenario.edit.DataProfile;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;

/** What is read off the water where it meets the land. */
class ShoreTest {
  private static final String BEACH =
      "model=sgn&bottom=polyline(14,-1,30,0,40,0.9)&eta0=soliton(0.4,7)&x=0:40";

  /** Linear theory doubles a low wave at a wall. */
  @Test
  void aWaveRunsUpACliff() {
    assertEquals(
        0.04,
        new TankRun(
                "model=shallow&eta0=0.02exp(-(x-8)^2/4)&vel0=right&x=0:25&t=0:6&bottom=polyline(20,-1,20,1)")
            .runup(),
        0.002);
  }

  @Test
  void theEdgeOfTheWaterIsNoCrest() {
    TankRun run = new TankRun(BEACH + "&t=0:10");
    assertTrue(run.runup() > 0.3);
    for (Crest crest : Crests.of(run.setup.problem().model(), run.last, 0)) {
      assertTrue(crest.x() <= 30 && crest.height() < run.runup(), crest.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 9})
  void aRunThatStartsFromAFrameHasItsWaterAndNoMore(int time) {
    String link = BEACH + "&t=0:" + time;
    TankRun run = new TankRun(link);
    Frame start =
        Setup.of(DataProfile.ofFrame(Link.read(link).accepted(), run.last)).simulation().frame();
    double[] depth = start.fields()[TankFields.DEPTH];
    assertEquals(
        run.last.grid().integral(run.last.fields()[TankFields.DEPTH]),
        start.grid().integral(depth),
        0.01);
    for (int i = 0; i < depth.length; i++) {
      assertTrue(
          depth[i] == 0 || start.fields()[TankFields.BED][i] < run.runup() + 0.02,
          "water on land at node " + i);
    }
  }
}
