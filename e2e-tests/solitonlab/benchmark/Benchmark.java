package solitonlab.benchmark;

import java.io.IOException;
import java.util.List;
import solitonlab.e2e.Device;
import solitonlab.e2e.Engine;
import solitonlab.e2e.LabPage;
import solitonlab.text.Numbers;

/**
 * Prints the page's speed against its targets. Each ratio comes from one run, with its two sides
 * interleaved. The arguments name the parts to run: solver, tank, basin, page, live, class, memory.
 * The part start is the page's first row alone. It asserts nothing.
 */
public final class Benchmark {
  private Benchmark() {}

  public static void main(String[] arguments) throws IOException {
    List<String> parts = List.of(arguments[0].split(","));
    System.out.printf(
        "%d cores, Java %s, Chromium %s%n%n| measure | target | measured | met | from |%n|---|---|---|---|---|%n",
        Runtime.getRuntime().availableProcessors(),
        Runtime.version(),
        Engine.CHROMIUM.browser().version());
    if (parts.contains("solver")) {
      try (LabPage lab = new LabPage(Device.DESK.withReducedMotion(), LabPage.address("t=0:0"))) {
        new SolverSpeed(lab).report();
      }
    }
    if (parts.contains("tank")) {
      try (LabPage lab = new LabPage(Device.DESK.withReducedMotion(), LabPage.address("t=0:0"))) {
        new TankSpeed(lab).report();
      }
    }
    if (parts.contains("basin")) {
      try (LabPage lab = new LabPage(Device.DESK.withReducedMotion(), LabPage.address("t=0:0"))) {
        new BasinSpeed(lab).report();
      }
    }
    if (parts.contains("page") || parts.contains("start")) {
      PageSpeed.reportStart();
    }
    if (parts.contains("page")) {
      PageSpeed.report();
    }
    if (parts.contains("live")) {
      LivePlay.reportLatency();
      LivePlay.reportMemory();
    }
    if (parts.contains("class")) {
      Collecting.report();
    }
    if (parts.contains("memory")) {
      EndlessRun.report();
    }
    System.exit(0);
  }

  static void atMost(String measure, double target, double measured, String unit, String from) {
    row(measure, "≤ " + number(target) + unit, number(measured) + unit, measured <= target, from);
  }

  static void atLeast(String measure, double target, double measured, String unit, String from) {
    row(measure, "≥ " + number(target) + unit, number(measured) + unit, measured >= target, from);
  }

  private static void row(
      String measure, String target, String measured, boolean met, String from) {
    System.out.printf(
        "| %s | %s | %s | %s | %s |%n", measure, target, measured, met ? "yes" : "**no**", from);
  }

  static String number(double value) {
    return Numbers.significant(value, 3);
  }
}
