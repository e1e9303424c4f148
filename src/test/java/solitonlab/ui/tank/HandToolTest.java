package solitonlab.ui.tank;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.grid.Profile;
import solitonlab.model.Touch;
import solitonlab.model.Water;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.SolitonTerms;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.TestStage;
import solitonlab.ui.state.TestLab;
import solitonlab.worker.protocol.TimedChange;

/** What taps and drags on the tank's picture do to the water. */
class HandToolTest {
  private static final String BEACH =
      "model=sgn&bottom=polyline(12,-1,22,0.5)&x=0:24&view.pace=real&cells=40&t=0:";

  private static double surface(TestLab page, double x) {
    return page.lab.problem().model().readout().curve(page.lab.frame(), 0, 0).value(x);
  }

  @ParameterizedTest
  @CsvSource({
    "5, 0.3, 0.3, 5",
    "5, -0.2, 0.2, 5",
    "5, -1.1, 0.36, 5",
    "5, 0.001, 0.07, 5",
    "16, 0.45, 0.28, 16",
    "23, 0.5, 0.07, 17.9"
  })
  void aTapInAPausedFiniteRunAddsTheNearestWaveThatCanBe(
      double x, double z, double height, double place) {
    TestLab page = new TestLab(BEACH + "1", false);
    page.watch(0.2, 60);
    new TestStage(page.lab).tap("solitons", x, z);
    SolitonTerms.Term term = SolitonTerms.of(page.lab.scenario()).list().get(0);
    assertEquals(height, term.height(), 0.015);
    assertEquals(place, term.x(), 0.2);
    assertEquals(Map.of(), page.lab.notices().all());
  }

  @Test
  void aTapInTheSkyOfAFiniteRunEditsItsStart() {
    TestLab page = new TestLab(BEACH + "9");
    page.watch(1, 60);
    new TestStage(page.lab).tap("solitons", 5, 0.3);
    assertEquals(1, SolitonTerms.of(page.lab.scenario()).list().size());
    assertEquals(0, page.lab.playback().time());
  }

  @ParameterizedTest
  @CsvSource({"inf, 0.3", "9, -0.3"})
  void aTapInAnEndlessRunOrInMovingWaterAddsItsWaveNow(String end, double z) {
    TestLab page = new TestLab(BEACH + end);
    page.watch(2, 60);
    String link = page.lab.link();
    double time = page.lab.frame().time();
    new TestStage(page.lab).tap("solitons", 4, z);
    page.watch(0.5, 60);
    assertEquals(
        0.3, surface(page, 4 + Math.sqrt(9.81 * 1.3) * (page.lab.frame().time() - time)), 0.01);
    assertEquals(link, page.lab.link());
  }

  @Test
  void aFingerSetsPausedWaterGoingAndOneThatRestsAddsNoWave() {
    TestLab page = new TestLab(BEACH + "inf&left=open", false);
    page.watch(0.2, 60);
    Drag finger = new TestStage(page.lab).press("solitons", 6, -0.3);
    page.watch(2.5, 60);
    assertEquals(-0.25, surface(page, 6), 0.08);
    finger.tap();
    finger.end();
    page.watch(0.2, 60);
    List<TimedChange> changes = page.lab.history().changes().plan().changes();
    assertEquals(
        List.of("push", "let go"),
        changes.stream().flatMap(change -> change.touches().stream()).map(Touch::kind).toList());
  }

  @Test
  void aBedThatIsDraggedInAnEndlessRunKeepsItRunningAndIsOneUndoStep() {
    TestLab page = new TestLab(BEACH + "inf&paddle=0.03sin(2t)");
    page.watch(2, 60);
    Scenario before = page.lab.scenario();
    TestStage stage = new TestStage(page.lab);
    Drag corner = stage.press("bed", 12, -1);
    for (int move = 1; move <= 30; move++) {
      corner.move(stage.at(12 - move / 10.0, -1));
      page.watch(1.0 / 30, 60);
    }
    corner.end();
    assertEquals(3, page.lab.playback().time(), 0.15);
    page.lab.undo();
    assertEquals(before, page.lab.scenario());
  }

  @ParameterizedTest
  @CsvSource({"-8, 2.4", "-8, 1", "20, 1"})
  void aTapBehindADamOrBeforeItStirsTheReservoir(double x, double z) {
    TestLab page = new TestLab("preset=dam-break&cells=60", false);
    page.watch(0.2, 60);
    new TestStage(page.lab).tap("solitons", x, z);
    page.watch(0.1, 60);
    assertEquals(Map.of(), page.lab.notices().all());
    assertTrue(Interval.spanning(page.lab.frame().fields()[0]).to() > 2.1);
  }

  @Test
  void aCornerRisesWhereTheFirstWaveHasLeftAndStopsQuietlyAtThePaddle() {
    TestLab page =
        new TestLab(
            BEACH.replace("(12", "(0,-1,5,-1,12") + "inf&eta0=soliton(0.2,5)&paddle=0.01sin(t)");
    page.watch(2, 60);
    TestStage stage = new TestStage(page.lab);
    for (double x : new double[] {5, 0}) {
      Drag corner = stage.press("bed", x, -1);
      for (double z = -0.85; z < 0.3; z += 0.1) {
        corner.move(stage.at(x, z));
        page.watch(0.1, 60);
      }
      corner.end();
    }
    Profile bed = Water.in(page.lab.problem().model()).bed();
    assertEquals(0.25, bed.at(5, 0, 0), 0.02);
    assertEquals(-0.05, bed.at(0, 0, 0), 0.02);
    page.lab.undo();
    page.lab.undo();
    assertEquals("soliton(0.2,5)", page.lab.scenario().get("eta0"));
    page.lab.redo();
    assertEquals(4.4, page.lab.playback().time(), 0.5);
    assertEquals(Map.of(), page.lab.notices().all());
  }

  /** Each duck's eye, in pixels from the left. */
  private static double[] ducks(TestStage stage) {
    return Pattern.compile("d=\"M([0-9.]+)[^>]*fill=\"#1a1a1a\"")
        .matcher(stage.paint())
        .results()
        .mapToDouble(eye -> Double.parseDouble(eye.group(1)))
        .toArray();
  }

  @Test
  void theDucksDriftWithATappedWaveAndAreBackWhenThePastIsShownAgain() {
    TestLab page = new TestLab("preset=pool&cells=40");
    TestStage stage = new TestStage(page.lab);
    page.watch(1, 60);
    double early = page.lab.frame().time();
    double[] before = ducks(stage);
    page.watch(1, 60);
    stage.tap("solitons", 3, 0.5);
    for (int look = 0; look < 12; look++) {
      page.watch(0.25, 60);
      stage.paint();
    }
    // The wave holds 1.6 m² or more of water, which carries the first duck along.
    assertTrue(ducks(stage)[0] > before[0] + 30);
    page.lab.playback().seek(early);
    assertEquals(3, before.length);
    assertArrayEquals(before, ducks(stage), 2);
  }

  @Test
  void theFlagStandsOnLandFromItsFirstPicture() {
    TestLab page = new TestLab(BEACH + "12&eta0=soliton(0.1,8)&view.pace=0.2");
    TestStage stage = new TestStage(page.lab);
    Water.Runup flag = null;
    for (int picture = 0; picture < 3000 && flag == null; picture++) {
      page.watch(1.0 / 60, 60);
      flag = Water.in(page.lab.problem().model()).runup(stage.scene().frame());
    }
    assertEquals(18.7, flag.x(), 0.5);
  }

  @Test
  void tapsInARowPileUpNoTower() {
    TestLab page = new TestLab("preset=pool&cells=40");
    TestStage stage = new TestStage(page.lab);
    for (int tap = 0; tap < 6; tap++) {
      page.watch(0.3, 60);
      stage.tap("solitons", 5, 0.65);
    }
    page.watch(0.2, 60);
    assertEquals(0.7, Interval.spanning(page.lab.frame().fields()[0]).to(), 0.4);
  }
}
