package solitonlab.ui.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.TestLab;

class AccuracyGradeTest {
  private final TestLab bench = new TestLab("cells=8&t=0:0", false);
  private final Lab lab = bench.lab;
  private final AccuracyWatch watch = new AccuracyWatch(lab, false);

  private AccuracyGrade atTheEnd(String link) {
    lab.follow(link);
    bench.solved();
    if (!lab.history().isEmpty()) {
      lab.playback().seek(lab.history().last().time());
      watch.start();
      assertNotEquals("good", AccuracyGrade.of(lab, watch).grade());
      for (int round = 0; round < 100_000 && !watch.isOver(); round++) {
        bench.workers.work(10);
      }
    }
    return AccuracyGrade.of(lab, watch);
  }

  @ParameterizedTest
  @CsvSource({
    "exact=2sech(x-4t)^2&t=0:0.1, badge.accurate, badge.exact",
    "t=0:0.1, badge.accurate, badge.estimate",
    "t=0:0.5&scheme=imex22&degree=1&cells=200, badge.close, badge.estimate",
    "t=0:0.2&scheme=euler&degree=1&cells=256, badge.rough, badge.estimate",
    "exact=2sech(x-4t)^2&t=0:1&scheme=euler&degree=1&cells=256, badge.wrong, badge.exact",
    "exact=2sech(x+4t)^2&t=0:0.3, badge.accurate, badge.estimate",
    "u0=2sech(x-7)^2&t=0:0, badge.doubtful, badge.estimate",
    "flux=u^2/2&eps=0&u0=|x|<2&cells=100&degree=1&t=0:1, badge.shock, badge.estimate",
    "method=leapfrog&dt=0.01&cells=200, badge.stopped, badge.blewUp",
    "t=0:0.1&view.check=off, badge.unknown, badge.off",
    "u0=2+, badge.unknown, badge.mistake"
  })
  void saysHowFarToTrustTheLastFrame(String link, String headline, String detail) {
    AccuracyGrade verdict = atTheEnd(link);
    assertEquals(headline + " " + detail, verdict.headlineId() + " " + verdict.detail().id());
  }

  @Test
  void theVerdictIsThatOfThePlayheadAndGoesWithTheRun() {
    atTheEnd("t=0:1&scheme=euler&degree=1&cells=256");
    assertEquals("badge.wrong", AccuracyGrade.of(lab, watch).headlineId());
    lab.playback().seek(0.01);
    assertEquals("good", AccuracyGrade.of(lab, watch).grade());
    lab.edit(lab.scenario().with("eps", "2"));
    assertEquals("waiting", AccuracyGrade.of(lab, watch).grade());
  }

  @Test
  void anEarlyFrameNamesTheWorseErrorToCome() {
    String last = atTheEnd("t=0:1&scheme=euler&degree=1&cells=256").detail().arguments().get(0);
    lab.playback().seek(0);
    AccuracyGrade first = AccuracyGrade.of(lab, watch);
    assertEquals("badge.accurateSoFar", first.headlineId());
    assertEquals("badge.later", first.detail().id());
    assertEquals(last, first.detail().arguments().get(1));
  }

  @ParameterizedTest
  @CsvSource({"t=0:0.1, badge.accurate", "method=leapfrog&dt=0.01&cells=200, badge.accurateSoFar"})
  void onlyARunThatStaysAccurateIsCalledSoAtItsStart(String link, String headline) {
    atTheEnd(link);
    lab.playback().seek(0);
    assertEquals(headline, AccuracyGrade.of(lab, watch).headlineId());
  }

  @Test
  void onFewCoresTheCheckWaitsWhileTheRunIsBehindThePlayhead() {
    lab.follow("cells=8&dt=0.0001&view.time=1.9");
    bench.workers.work(5);
    watch.start();
    bench.workers.work(200);
    assertTrue(lab.history().last().time() > 10 * watch.checkedUntil() + 0.02);
    assertFalse(watch.wantsMore());
    bench.solved();
    assertTrue(watch.wantsMore());
  }
}
