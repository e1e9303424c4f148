package solitonlab.benchmark;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import solitonlab.e2e.Device;
import solitonlab.e2e.LabPage;
import solitonlab.kdv.read.KdvReader;
import solitonlab.numerics.Quantiles;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;
import solitonlab.solver.Runs;
import solitonlab.ui.state.Playback;

/** The page's rows of the benchmark: its size, its start, and how its presets play. */
final class PageSpeed {
  private static final int SLOWDOWN = 4;

  /** Notes when each new frame is shown, and each task of over 50 ms. */
  private static final String SPY =
      """
      window.shown = [];
      window.tasks = [];
      window.drawn = 0;
      new MutationObserver(changes => {
        drawn++;
        const time = Number(changes[0].target.dataset.time);
        if (!isNaN(time) && time !== shown.at(-1)?.time) shown.push({at: performance.now(), time});
      }).observe(document, {subtree: true, attributeFilter: ['data-time']});
      new PerformanceObserver(list => tasks.push(...list.getEntries())).observe({type: 'longtask'});
      """;

  private record Score(String preset, double value) {}

  private PageSpeed() {}

  static void report() throws IOException {
    List<Preset> kdv = Presets.all().stream().filter(PageSpeed::isKdv).toList();
    reportPlay("KdV", kdv);
    reportSolving(kdv);
    reportPlay("Water", Presets.all().stream().filter(preset -> !isKdv(preset)).toList());
    reportSize();
  }

  private static boolean isKdv(Preset preset) {
    return preset.scenario().model() instanceof KdvReader;
  }

  private static void reportPlay(String family, List<Preset> presets) {
    List<Score> paces = new ArrayList<>();
    List<Score> tasks = new ArrayList<>();
    List<Score> frameRates = new ArrayList<>();
    for (Preset preset : presets) {
      String name = preset.name();
      try (LabPage lab =
          new LabPage(Device.DESK.withScript(SPY), LabPage.address("preset=" + name))) {
        lab.waitFor("shown.length > 3");
        if (preset.scenario().isPlane()) {
          frameRates.add(new Score(name, lab.number(watch(lab) + ".frames")));
          continue;
        }
        JsonObject throttle = new JsonObject();
        throttle.addProperty("rate", SLOWDOWN);
        lab.page()
            .context()
            .newCDPSession(lab.page())
            .send("Emulation.setCPUThrottlingRate", throttle);
        String seen = watch(lab);
        double normal = Runs.start("preset=" + name).horizon() / playingSeconds(preset);
        paces.add(new Score(name, lab.number(seen + ".pace") / normal));
        tasks.add(new Score(name, lab.number(seen + ".longest")));
      }
    }
    Score worst = Collections.min(paces, Comparator.comparingDouble(Score::value));
    Benchmark.atLeast(
        family + " presets in 1D, page slowed 4×: share of the normal speed",
        0.95,
        worst.value(),
        "",
        worst.preset());
    worst = Collections.max(tasks, Comparator.comparingDouble(Score::value));
    List<String> late =
        tasks.stream()
            .filter(task -> task.value() > 0)
            .map(task -> task.preset() + " " + Benchmark.number(task.value()))
            .toList();
    Benchmark.atMost(
        "The same: longest task, or 0 if none is over 50 ms",
        50,
        worst.value(),
        " ms",
        late.isEmpty() ? tasks.size() + " presets" : String.join(", ", late));
    worst = Collections.min(frameRates, Comparator.comparingDouble(Score::value));
    Benchmark.atLeast(
        family + " presets in 2D: new frames a second", 20, worst.value(), "", worst.preset());
  }

  /** Chromium's throttle does not reach workers, so their share is worked out. */
  private static void reportSolving(List<Preset> presets) {
    Score worst =
        presets.stream()
            .filter(preset -> !preset.scenario().isPlane())
            .map(preset -> new Score(preset.name(), SLOWDOWN * solverSeconds(preset.name())))
            .max(Comparator.comparingDouble(Score::value))
            .orElseThrow();
    Benchmark.atMost(
        "KdV presets in 1D: 4 × the solver's time, against the playing time",
        Playback.SECONDS_PER_SPAN,
        worst.value(),
        " s",
        worst.preset());
  }

  /** How long the page takes to play one span of a preset. */
  static double playingSeconds(Preset preset) {
    String pace = preset.scenario().get("view.pace");
    return pace.equals("real")
        ? Runs.start("preset=" + preset.name()).horizon()
        : Playback.SECONDS_PER_SPAN / (pace.isEmpty() ? 1 : Double.parseDouble(pace));
  }

  /** How often in a second the page draws a preset, which it blends between the computed frames. */
  static double picturesASecond(String preset) {
    try (LabPage lab =
        new LabPage(Device.DESK.withScript(SPY), LabPage.address("preset=" + preset))) {
      lab.waitFor("shown.length > 100");
      return lab.number(watch(lab) + ".pictures");
    }
  }

  /** Lets the page play, and returns the name of what was seen. */
  private static String watch(LabPage lab) {
    lab.page()
        .evaluate(
            """
            async () => {
              const first = shown.length, drawnBefore = drawn;
              await new Promise(done => setTimeout(done, 7000));
              const from = shown[first], to = shown.at(-1), seconds = (to.at - from.at) / 1000;
              window.seen = {
                frames: (shown.length - 1 - first) / seconds,
                pictures: (drawn - drawnBefore) / 7,
                pace: (to.time - from.time) / seconds,
                longest: Math.max(0, ...tasks.filter(task => task.startTime > from.at).map(task => task.duration))
              };
            }""");
    return "seen";
  }

  private static double solverSeconds(String preset) {
    try (LabPage lab = new LabPage(Device.DESK.withReducedMotion(), LabPage.address("t=0:0"))) {
      return lab.solve(Runs.oneSpan(preset), "{samples: 4}").orFail().seconds();
    }
  }

  /** With -Dearlier, the file of an earlier release takes turns with this one. */
  static void reportStart() {
    String earlier = System.getProperty("earlier", "");
    double[] ours = new double[9];
    double[] theirs = new double[ours.length];
    for (int i = 0; i < ours.length; i++) {
      ours[i] = secondsToStart(LabPage.FILE);
      theirs[i] = earlier.isEmpty() ? 0 : secondsToStart(Path.of(earlier));
    }
    double median = Quantiles.median(ours);
    Benchmark.atMost(
        "Opening the file, to the first moving frame", 0.5, median, " s", "median of 9");
    if (!earlier.isEmpty()) {
      SolverSpeed.ratio(
          "The same, against the earlier page", 1.25, median, Quantiles.median(theirs));
    }
  }

  private static double secondsToStart(Path file) {
    try (LabPage lab = new LabPage(Device.DESK.withScript(SPY), file.toUri().toString())) {
      lab.page().waitForTimeout(1000);
      return lab.waitFor("shown.length > 1").number("shown.find(frame => frame.time > 0).at")
          / 1000;
    }
  }

  private static void reportSize() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      Files.copy(LabPage.FILE, out);
    }
    Benchmark.atMost(
        "`index.html`, gzipped",
        1000,
        packed.size() / 1000.0,
        " kB",
        Files.size(LabPage.FILE) / 1000 + " kB as it is");
  }
}
