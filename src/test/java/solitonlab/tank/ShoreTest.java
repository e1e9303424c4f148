package solitonlab.tank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.model.Frame;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "polyline(20,-1,20,1)",
        "polyline(20,-1,20.5,1)",
        "tanh(20(x-20))",
        "if(20<x<20.02,1,-1)"
      })
  void aSolitaryWaveClimbsACliffAsItDoesAWall(String bed) {
    TankRun run = new TankRun("model=sgn&eta0=soliton(0.2,8)&x=0:25&t=0:5&bottom=" + bed);
    assertEquals(1, run.report("cliff", run.runup() / Theory.wallRunup(0.2)), 0.02);
  }

  @Test
  void aTallWaveDoesNotBreakOnACliffThatItWouldClimbAsAWall() {
    TankRun run = new TankRun("model=sgn&eta0=soliton(0.6,10)&x=0:25&t=0:4&bottom=if(x<20,-1,3)");
    assertEquals(1, run.runup() / Theory.wallRunup(0.6), 0.05);
  }

  /** At the tank's own end, on 1,000 cells, the same breaker climbs 0.97 m. */
  @ParameterizedTest
  @CsvSource({"32,auto", "32.2,auto", "32.2,400"})
  void noFilmShootsUpASeaWall(double top, String cells) {
    String link =
        "model=sgn&eta0=soliton(0.4,7)&x=0:40&t=0:8.5&friction=0.02"
            + "&bottom=polyline(14,-1,30,0,32,0.18,%s,1.42,40,1.5)&cells=%s";
    TankRun run = new TankRun(link.formatted(top, cells));
    assertEquals(0.97, run.report("sea wall", run.runup()), 0.04);
  }

  @Test
  void lakesAtRestHaveNoRunup() {
    String lakes = "model=sgn&eta0=if(x<0,0.3,1)&t=0:2&bottom=";
    assertEquals(0, new TankRun(lakes + "polyline(-10,-1,0,2,10,-1)").runup());
    assertEquals(0, new TankRun(lakes + "if(abs(x)<1,2,0.1)").runup());
  }

  @Test
  void theFlagBelongsToTheShoreAndNotToAReef() {
    String link =
        "model=sgn&eta0=soliton(0.4,7)&x=0:40&friction=0.02"
            + "&bottom=polyline(14,-1,20,-0.6,21,0.3,22,-0.5,30,0,40,0.9)&t=0:";
    TankRun crossing = new TankRun(link + "5.5", 21);
    assertTrue(Interval.spanning(crossing.gauges[0]).to() > 0.5);
    assertEquals(0, crossing.runup());
    TankRun whole = new TankRun(link + "14");
    assertTrue(Water.in(whole.setup.problem().model()).runup(whole.last).x() > 30);
  }

  @Test
  void foamStaysWithABore() {
    TankRun run = new TankRun("preset=dam-break-wet&t=0:2");
    double front = 2 * Theory.stokerBoreSpeed(9.81, 2, 0.4);
    double[] x = run.last.grid().x().nodes();
    double[] foam = run.last.fields()[TankFields.FOAM];
    assertTrue(Interval.spanning(foam).to() > 0.5);
    for (int i = 0; i < x.length; i++) {
      assertTrue(foam[i] < 0.02 || Math.abs(x[i] - front) < 1.5, "foam at " + x[i]);
    }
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
