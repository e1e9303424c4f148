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
  void waitsForAComparisonOnlyWhileTwoCoresPlay(boolean spareCores, boolean plays, boolean goesOn) {
    TestLab bench = new TestLab("cells=8&t=0:0", plays);
    Lab lab = bench.lab;
    AccuracyWatch watch = new AccuracyWatch(lab, spareCores);
    Comparison comparison = new Comparison(lab);
    lab.follow("cells=64&t=0:0.5&dt=1e-4&compare=method:fourier");
    bench.solved();
    watch.start();
    bench.watch(0.5, 20);
    int before = watch.readings().size();
    bench.watch(0.5, 20);
    assertTrue(before > 0 && comparison.isUnfinished() && !watch.isOver());
    assertEquals(goesOn, watch.readings().size() > before);

    for (int round = 0; round < 1000 && !watch.isOver(); round++) {
      bench.watch(0.5, 20);
    }
    assertEquals(0.5, watch.checkedUntil());
  }
}
