package solitonlab.ui.basin.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import solitonlab.basin.setup.Piece;
import solitonlab.model.Touch;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Observation;
import solitonlab.scenario.activity.Quantity;
import solitonlab.ui.gesture.Drag;
import solitonlab.ui.gesture.TestStage;
import solitonlab.ui.gesture.Workbench;
import solitonlab.ui.gesture.Zoom;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.Protractor;
import solitonlab.ui.scene.Recording;
import solitonlab.ui.scene.Ruler;
import solitonlab.ui.scene.Scene;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.TestLab;

/** What taps and drags do to a running basin, and what its instruments read. */
class BasinHandTest {
  private static final String POND =
      "model=shallow&x=0:8&y=0:5&t=0:inf&cells=40&bottom=-0.2&view.pace=real&solid=pillar(6,2,0.5)";

  private static TestLab playing(String link) {
    TestLab page = new TestLab(link);
    page.watch(0.3, 60);
    return page;
  }

  private static double surface(TestLab page, double x, double y) {
    return page.lab.problem().model().readout().curve(page.lab.frame(), 0, y).value(x);
  }

  @Test
  void aTapDropsAStoneAndADragDrawsAWake() {
    TestLab page = playing(POND);
    String link = page.lab.link();
    TestStage stage = new TestStage(page.lab);
    stage.tap("hand", 2, 4);
    page.watch(0.15, 60);
    assertTrue(Math.abs(surface(page, 2, 4)) > 1e-3);
    assertEquals(0, surface(page, 2, 1), 1e-6);
    Drag finger = stage.press("hand", 1, 1);
    finger.move(stage.at(2, 1));
    page.watch(0.3, 60);
    assertTrue(surface(page, 2, 1) < -1e-3);
    finger.end();
    page.watch(0.2, 60);
    List<Touch> touches =
        page.lab.history().changes().plan().changes().stream()
            .flatMap(change -> change.touches().stream())
            .toList();
    assertTrue(touches.get(touches.size() - 1).is(Touch.LET_GO));
    assertEquals(link, page.lab.link());
  }

  @Test
  void aDraggedPieceActsOnTheRunningWaterAndIsOneUndoStep() {
    TestLab page = playing(POND);
    Scenario before = page.lab.scenario();
    TestStage stage = new TestStage(page.lab);
    Drag pillar = stage.press("hand", 6.2, 2);
    for (int move = 1; move <= 10; move++) {
      pillar.move(stage.at(6.2 - 0.3 * move, 2));
      page.watch(0.05, 60);
    }
    pillar.end();
    assertEquals("pillar(3,2,0.5)", page.lab.scenario().get("solid"));
    assertTrue(page.lab.playback().time() > 0.5);
    assertEquals(Map.of(), page.lab.notices().all());
    page.lab.undo();
    assertEquals(before, page.lab.scenario());
    assertFalse(page.lab.canUndo());
  }

  @Test
  void undoInTheMiddleOfADragEndsIt() {
    TestLab page = playing(POND);
    TestStage stage = new TestStage(page.lab);
    Drag pillar = stage.press("hand", 6, 2);
    pillar.move(stage.at(5, 2));
    page.lab.undo();
    pillar.move(stage.at(4, 2));
    assertEquals("pillar(6,2,0.5)", page.lab.scenario().get("solid"));
  }

  @Test
  void aBoatIsCaughtUnderWayAndSetsOutFromWhereItIsPut() {
    TestLab page = playing(POND + "&pressure=boat(1,4,1,0,2,0.01)");
    page.watch(1.5, 60);
    TestStage stage = new TestStage(page.lab);
    double x = 1 + 2 * stage.scene().frame().time();
    stage.press("hand", x, 4).move(stage.at(x, 3));
    Piece boat = new PieceTerms(page.lab.scenario()).piece(0);
    assertEquals(x, boat.x(), 0.01);
    assertEquals(3, boat.y());
  }

  @Test
  void aLockedHandMovesTheRulerAndNothingElse() {
    TestLab page = playing(POND + "&view.ruler=1,1,2,1&view.gauges=4:4");
    Workbench bench = new Workbench(page.lab, new Zoom(page.lab), null, text -> {}, () -> true);
    BasinHand locked = (BasinHand) new BasinHand(bench).whileLocked();
    assertEquals(
        List.of("view.ruler", "view.ruler"),
        locked.selection().all().stream().map(Movable::key).toList());
  }

  @Test
  void theDefaultGaugeLeavesAPillarButOneThatWasPlacedStays() {
    String blocked = POND.replace("pillar(6,2,", "pillar(4,2.5,") + "&view=probe";
    Probe freed = probeOnceFreed(blocked);
    assertTrue(Math.hypot(freed.x() - 4, freed.y() - 2.5) > 0.5, "" + freed);
    assertEquals(new Probe(4.1, 2.5), probeOnceFreed(blocked + "&view.probe=4.1:2.5"));
    assertEquals(new Probe(4, 2.5), probeOnceFreed(POND + "&view=probe"));
  }

  private static Probe probeOnceFreed(String link) {
    TestLab page = new TestLab(link);
    Workbench bench = new Workbench(page.lab, new Zoom(page.lab), null, text -> {}, () -> true);
    new BasinHand(bench).selection().freeProbe();
    return Probe.of(page.lab.problem(), new ViewSettings(page.lab.scenario()));
  }

  @Test
  void theRulerAndTheProtractorMeasureOnThePlane() {
    TestLab page = playing(POND + "&view.ruler=1,0.5,2,0.5&view.protractor=3,1,2,1.5,3,2");
    TestStage stage = new TestStage(page.lab);
    stage.press("hand", 2, 0.5).move(stage.at(4, 4.5));
    stage.press("hand", 3, 2).move(stage.at(2, 0.5));
    stage.press("hand", 3, 1).move(stage.at(4, 3));
    Scene scene = stage.scene();
    assertEquals(5, Ruler.of(scene.view()).distance(scene), 1e-9);
    assertEquals("4,3,3,3.5,3,2.5", page.lab.view("view.protractor"));
    assertEquals(
        Math.toDegrees(Math.acos(0.6)), Protractor.of(scene).arcs().get(0).degrees(), 1e-9);
  }

  /** Before a wall a train stands: twice as high there, and calm a quarter of a wavelength away. */
  @Test
  void gaugesReadAStandingWaveOnceItIsSteady() {
    double wavelength = 2 * Math.sqrt(9.81 * 0.2);
    Recording run =
        new Recording(
            "model=shallow&x=0:6&y=0:0.4&t=0:inf&cells=96&bottom=-0.2&paddle=0.0005sin(pi t)"
                + "&view.gauges=6:0.1,"
                + (6 - wavelength / 4)
                + ":0.3");
    assertEquals(List.of(), BasinReadOuts.trains(run.until(9).scene(9)));
    List<Observation> rows = BasinReadOuts.trains(run.until(24).scene(24));
    assertEquals(0.002, rows.get(0).get(Quantity.HEIGHT), 1e-4);
    assertEquals(2, rows.get(0).get(Quantity.PERIOD), 0.01);
    assertEquals(0, rows.get(1).get(Quantity.HEIGHT), 1e-4);
    assertEquals(0.3, rows.get(1).get(Quantity.PLACE_Y));
    assertEquals(0.2, rows.get(1).get(Quantity.DEPTH));
  }
}
