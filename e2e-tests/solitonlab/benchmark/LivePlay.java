package solitonlab.benchmark;

import com.google.gson.JsonParser;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.options.BoundingBox;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import solitonlab.e2e.Device;
import solitonlab.e2e.LabPage;

/**
 * The benchmark's rows on live runs: how soon the water answers, and what long play does to memory.
 */
final class LivePlay {
  private static final int TRIALS = 7;
  private static final String STILL_POOL =
      "preset=pool&paddle=&pressure=s exp(-(x-3)^2)&p.s=0:0:0.3";
  private static final int MINUTES = 6;

  /**
   * The milliseconds from the next input to the first picture with a visible change in some
   * columns.
   */
  private static final String STOPWATCH =
      """
      ([from, to]) => {
        const canvas = document.querySelector('#wave-plot canvas');
        const look = () => canvas.getContext('2d').getImageData(from * canvas.width, 0.35 * canvas.height, (to - from) * canvas.width, 0.2 * canvas.height).data;
        const before = look();
        window.latency = new Promise(done => {
          const watch = start => {
            const changed = look().filter((value, i) =>  Math.abs(value - before[i]) > 60).length;
            if (changed > 20 || performance.now() - start > 5000) done(performance.now() - start);
            else requestAnimationFrame(() => setTimeout(watch, 0, start));
          };
          for (const type of ['touchstart', 'keydown'])
            addEventListener(type, event => watch(event.timeStamp), {once: true, capture: true});
        });
      }""";

  /** Drags a finger through the water without a rest, and moves a slider ten times a second. */
  private static final String PLAYER =
      """
      () => {
        const plot = document.querySelector('#wave-plot'), box = plot.getBoundingClientRect();
        const slider = document.querySelector('#paddle-period');
        const send = (type, share) => plot.dispatchEvent(new PointerEvent(type, {
          bubbles: true, pointerId: 1, pointerType: 'mouse', clientX: box.x + share * box.width, clientY: box.y + 0.55 * box.height}));
        let moves = 0;
        send('pointerdown', 0.4);
        setInterval(() => {
          send('pointermove', 0.4 + 0.2 * Math.sin(++moves / 20));
          if (moves % 6 == 0) {
            slider.value = 8 + 3 * Math.sin(moves / 50);
            slider.dispatchEvent(new Event('input', {bubbles: true}));
          }
        }, 16);
      }""";

  private LivePlay() {}

  static void reportLatency() {
    latency("A finger in an endless tank", STILL_POOL, LivePlay::swipe);
    latency("A finger in the finite `tank`", "preset=tank", LivePlay::swipe);
    latency("A slider of the tank's pressure", STILL_POOL, LivePlay::slide);
    latency(
        "A slider of KdV's `eps`",
        "flux=0&u0=sin(x)&x=0:2pi&t=0:inf&eps=s&p.s=0:0:20",
        LivePlay::slide);
  }

  private static void latency(String measure, String link, Consumer<LabPage> input) {
    double[] times = new double[TRIALS];
    for (int i = 0; i < TRIALS; i++) {
      try (LabPage lab = new LabPage(Device.DESK.withTouch(), LabPage.address(link))) {
        lab.waitForFrame().page().waitForTimeout(3000 + 70 * i);
        lab.page().evaluate(STOPWATCH, List.of(0.1, 0.25));
        input.accept(lab);
        times[i] = lab.number("window.latency");
      }
    }
    Arrays.sort(times);
    Benchmark.atMost(
        measure + ", until it shows",
        150,
        times[TRIALS / 2],
        " ms",
        "median of %d; slowest %.0f".formatted(TRIALS, times[TRIALS - 1]));
  }

  private static void swipe(LabPage lab) {
    BoundingBox box = lab.locator("#wave-plot").boundingBox();
    CDPSession session = lab.page().context().newCDPSession(lab.page());
    for (int move = 0; move < 4; move++) {
      String event =
          "{type: '%s', touchPoints: [{x: %s, y: %s}]}"
              .formatted(
                  move == 0 ? "touchStart" : "touchMove",
                  box.x + 0.15 * box.width + 20 * move,
                  box.y + 0.75 * box.height);
      session.send("Input.dispatchTouchEvent", JsonParser.parseString(event).getAsJsonObject());
    }
  }

  private static void slide(LabPage lab) {
    lab.locator("#parameters .slider").press("End");
  }

  static void reportMemory() {
    double[] megabytes = new double[MINUTES];
    double played;
    String link =
        "model=shallow&bottom=-0.1&x=0:20&t=0:inf&paddle=0.01sin(2pi t/8)&right=open&cells=30&view.pace=7";
    try (LabPage lab = new LabPage(Device.DESK, LabPage.address(link))) {
      lab.waitForFrame().drawn().page().evaluate(PLAYER);
      for (int minute = 0; minute < MINUTES; minute++) {
        lab.page().waitForTimeout(60_000);
        megabytes[minute] = EndlessRun.heap(lab);
      }
      played = lab.time() / 60;
    }
    Benchmark.atMost(
        "Memory in play with changes, its second half against its first",
        1.05,
        Arrays.stream(megabytes, MINUTES / 2, MINUTES).max().orElseThrow()
            / Arrays.stream(megabytes, 0, MINUTES / 2).max().orElseThrow(),
        "×",
        "%.0f minutes of water; %s MB"
            .formatted(
                played,
                String.join(", ", Arrays.stream(megabytes).mapToObj(Benchmark::number).toList())));
  }
}
