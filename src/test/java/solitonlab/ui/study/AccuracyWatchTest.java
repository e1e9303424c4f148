package solitonlab.ui.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
}
