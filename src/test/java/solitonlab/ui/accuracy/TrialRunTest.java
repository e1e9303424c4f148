package solitonlab.ui.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.analysis.measure.Errors;
import solitonlab.model.Frame;
import solitonlab.model.Touch;
import solitonlab.scenario.link.Link;
import solitonlab.solver.Simulation;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.TestLab;
import solitonlab.worker.protocol.AccuracyReading;

class TrialRunTest {
  private static final String POND = "model=shallow&gravity=1&x=0:4&y=0:2&bottom=-1&";
  private static final String HUMP = "eta0=0.01exp(-2(x-1)^2-2(y-1)^2)&";
  private static final String TRAIN = "paddle=0.002sin(3t)&";
  private static final String ENDLESS = "t=0:inf&cells=24";

  private final TestLab bench = new TestLab("cells=8&t=0:0");
  private final Lab lab = bench.lab;
  private final AccuracyWatch watch = new AccuracyWatch(lab, true);

  @ParameterizedTest
  @CsvSource({
    "t=0:inf&cells=24, false, true, badge.costly",
    "t=0:0&cells=256, false, true, badge.costly",
    "t=0:0&cells=600, false, false, badge.tooLarge",
    "t=0:inf&cells=24&view.check=off, false, false, badge.off",
    "t=0:1&cells=24, true, false, badge.starting"
  })
  void onlyASmallBasinWithAnEndIsCheckedUnasked(
      String keys, boolean starts, boolean offered, String detail) {
    play(POND + HUMP + keys);
    assertEquals(starts, watch.needsStarting());
    assertEquals(offered, watch.offersTrial());
    assertEquals(detail, detail());
  }

  @ParameterizedTest
  @ValueSource(strings = {HUMP, TRAIN})
  void itFindsTheErrorThatAMuchFinerRunShows(String waves) {
    play(POND + waves + "t=0:inf&cells=40");
    AccuracyReading last = check();
    assertEquals("badge.trial", detail());
    assertEquals(lab.history().horizon(), last.time());
    String link = POND + waves + "t=0:" + last.time() + "&cells=";
    double error = Errors.inPictureBetween(lab.problem(), end(link + 40), end(link + 160));
    assertEquals(1, last.error() / error, 0.3);
  }

  @Test
  void theResultOutlastsATouchButNotAnEdit() {
    play(POND + TRAIN + ENDLESS);
    check();
    lab.touch(Touch.wave(0.01, 2, 1));
    bench.watch(0.2, 60);
    assertEquals("badge.trial", detail());
    lab.edit(lab.scenario().with("solid", "pillar(2,1,0.4)"));
    assertEquals("badge.costly", detail());
    assertTrue(watch.offersTrial());
  }

  @Test
  void stillWaterIsNotCalledAccurate() {
    play(POND + ENDLESS);
    check();
    assertEquals("badge.trialAtRest", detail());
    assertEquals("unknown", AccuracyGrade.of(lab, watch).grade());
  }

  @Test
  void warningsFollowLiveEdits() {
    play(POND + "paddle=0.002sin(t)&t=0:inf&cells=16");
    assertEquals(List.of(), warningsWith("solid", "wall(2,1,1,90,0.4)"));
    assertEquals(List.of("basin.coarse"), warningsWith("paddle", "0.002sin(3t)"));
    assertEquals("fair", AccuracyGrade.of(lab, watch).grade());
    assertEquals(List.of(), warningsWith("paddle", "0.002sin(t)"));
    assertEquals(List.of("basin.unseenWall"), warningsWith("solid", "wall(2,1,1,90,0.02)"));
    assertTrue(lab.isChanged());
    assertFalse(watch.needsStarting());
  }

  private void play(String link) {
    lab.follow(link);
    bench.watch(0.5, 60);
  }

  private AccuracyReading check() {
    TrialRun trial = watch.trial();
    trial.start();
    for (int round = 0; round < 100_000 && trial.standing() == TrialRun.Standing.RUNNING; round++) {
      bench.workers.work(10);
    }
    return trial.readings().get(trial.readings().size() - 1);
  }

  private List<String> warningsWith(String key, String text) {
    lab.edit(lab.scenario().with(key, text));
    bench.watch(0.2, 60);
    watch.trial().inspectSetUp();
    return watch.warnings(lab.playback().time()).stream()
        .map(warning -> warning.message().id())
        .toList();
  }

  private String detail() {
    return AccuracyGrade.of(lab, watch).detail().id();
  }

  private static Frame end(String link) {
    Simulation run = Link.setup(link).simulation();
    while (!run.finished()) {
      run.step();
    }
    return run.frame();
  }
}
