package solitonlab.benchmark;

import java.util.Arrays;
import solitonlab.e2e.Device;
import solitonlab.e2e.HandInFiles;
import solitonlab.e2e.LabPage;

/** The benchmark's row on a class's hand-ins: four times as many may take four times as long. */
final class Collecting {
  private static final String CLOCK =
      """
      document.addEventListener('change', () => window.began = performance.now(), true);
      new MutationObserver(() => requestAnimationFrame(() => setTimeout(() => window.took = performance.now() - began)))
        .observe(document.getElementById('class-results'), {childList: true});""";

  private Collecting() {}

  static void report() {
    double[] few = new double[3];
    double[] many = new double[3];
    for (int round = 0; round < few.length; round++) {
      few[round] = seconds(125);
      many[round] = seconds(500);
    }
    Arrays.sort(few);
    Arrays.sort(many);
    Benchmark.atMost(
        "Collecting 500 hand-in files, against 125",
        5,
        many[1] / few[1],
        "×",
        Benchmark.number(many[1]) + " s against " + Benchmark.number(few[1]) + " s");
  }

  /** From the choice of the files until their table is drawn. */
  private static double seconds(int count) {
    try (LabPage lab = new LabPage(Device.DESK.withReducedMotion(), LabPage.address("t=0:0"))) {
      lab.page().evaluate("() => {" + CLOCK + "}");
      lab.locator("#classroom-files").setInputFiles(HandInFiles.of(count));
      return lab.waitFor("window.took").number("took") / 1000;
    }
  }
}
