package solitonlab.benchmark;

import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import java.util.Arrays;
import solitonlab.e2e.Device;
import solitonlab.e2e.LabPage;

/** The benchmark's row on memory: the page's heap, after collection, through an endless run. */
final class EndlessRun {
  private static final int MINUTES = 10;

  private EndlessRun() {}

  static void report() {
    double[] megabytes = new double[MINUTES];
    try (LabPage lab = new LabPage(Device.DESK, LabPage.address("preset=collision&t=0:inf"))) {
      for (int minute = 0; minute < MINUTES; minute++) {
        lab.page().waitForTimeout(60_000);
        megabytes[minute] = heap(lab);
      }
    }
    Benchmark.atMost(
        "Memory in an endless run, minute 10 against minute 5",
        1.05,
        megabytes[MINUTES - 1] / megabytes[MINUTES / 2 - 1],
        "×",
        String.join(", ", Arrays.stream(megabytes).mapToObj(Benchmark::number).toList()) + " MB");
  }

  /** In megabytes, after a collection. */
  static double heap(LabPage lab) {
    CDPSession session = lab.page().context().newCDPSession(lab.page());
    session.send("HeapProfiler.collectGarbage");
    JsonObject usage = session.send("Runtime.getHeapUsage");
    session.detach();
    return (usage.get("usedSize").getAsDouble() + usage.get("backingStorageSize").getAsDouble())
        / 1e6;
  }
}
