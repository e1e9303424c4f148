package solitonlab.ui.accuracy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import solitonlab.model.Frame;
import solitonlab.model.Touch;
import solitonlab.numerics.Vectors;
import solitonlab.ui.compare.Comparison;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.TestLab;

class AccuracyWatchTest {
  @ParameterizedTest
  @CsvSource({"false, true, false", "false, false, true", "true, true, true"})
  void besideASlowJobItOnlyKeepsUpWhileTwoCoresPlay(
      boolean spareCores, boolean plays, boolean hurries) {
    TestLab bench = new TestLab("cells=8&t=0:0", plays);
    Lab lab = bench.lab;
    AccuracyWatch watch = new AccuracyWatch(lab, spareCores);
    Comparison comparison = new Comparison(lab);
    lab.follow("cells=32&t=0:0.5&compare=method:fourier,cells:32,dt:1e-7");
    bench.solved();
    watch.start();
    bench.watch(3, 60);
    assertEquals(hurries, watch.isOver());
    assertTrue(watch.checkedUntil() > lab.playback().time());

    bench.watch(8, 60);
    assertTrue(comparison.isUnfinished());
    assertEquals(0.5, watch.checkedUntil());
  }

  /** A sine on a coarse mesh, whose true error is known through every change. */
  @Test
  void itMeasuresTheErrorOfARunThatIsChanged() {
    TestLab page = new TestLab("flux=0&u0=sin(x)&x=0:2pi&t=0:inf&eps=q&p.q=1&cells=24&degree=1");
    AccuracyWatch live = new AccuracyWatch(page.lab, true);
    page.watch(0.5, 60);
    live.start();
    double phase = 0;
    double since = 0;
    for (int e = 1; e < 5; e++) {
      page.watch(0.7, 60);
      phase += e * (page.lab.frame().time() - since);
      since = page.lab.frame().time();
      page.lab.edit(page.lab.scenario().withParameter("q", "" + (e + 1)));
    }
    // A change after scrubbing back, while answers about later times are on their way.
    page.watch(1, 60);
    page.lab.playback().seek(since + 0.001);
    page.lab.touch(Touch.LET_GO);
    page.lab.playback().play();
    page.watch(0.5, 60);
    assertTrue(
        live.checkedUntil() < page.lab.playback().time() + 0.2 * page.lab.history().horizon());
    page.watch(3, 60);
    Frame frame = page.lab.frame();
    double shift = phase + 5 * (frame.time() - since);
    double error =
        Vectors.distance(
                frame.fields()[0], frame.grid().interpolate((x, y, t) -> Math.sin(x + shift), 0))
            / 2;
    assertEquals(frame.time(), live.at(frame.time()).time());
    assertEquals(1, live.at(frame.time()).error() / error, 0.05);
  }

  @Test
  void aTankThatWasStirredAndHasSettledIsAccurateAndAFlawComesAndGoesWithItsSetUp() {
    TestLab page =
        new TestLab("model=sgn&x=0:12&t=0:inf&left=open&right=open&cells=32&view.pace=real");
    AccuracyWatch live = new AccuracyWatch(page.lab, true);
    page.watch(0.5, 60);
    live.start();
    page.lab.touch(Touch.wave(0.2, 6, 0));
    page.watch(9, 60);
    assertEquals("good", AccuracyGrade.of(page.lab, live).grade());
    page.lab.edit(page.lab.scenario().with("paddle", "0.01sin(2pi t/1.2)"));
    page.watch(2, 60);
    assertEquals(
        "tank.shortWaves", live.warnings(page.lab.playback().time()).get(0).message().id());
    page.lab.edit(page.lab.scenario().with("paddle", "0.01sin(2pi t/3)"));
    page.watch(2, 60);
    assertEquals(List.of(), live.warnings(page.lab.playback().time()));
  }
}
