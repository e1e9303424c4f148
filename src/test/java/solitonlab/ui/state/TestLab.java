package solitonlab.ui.state;

import java.util.List;
import solitonlab.text.Texts;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.job.FakeWorkers;
import solitonlab.ui.job.Lanes;
import solitonlab.ui.scene.Trace;
import solitonlab.worker.jobs.JobKinds;

/** A lab with the real solver, whose workers and animation frames the test drives. */
public final class TestLab {
  public final FakeWorkers workers = new FakeWorkers(JobKinds::start);
  public final Lab lab;
  private final Animation animation =
      new Animation(() -> awake = true, new Drawing(() -> 0, Runnable::run));
  private boolean awake;
  private double now;

  public TestLab(String link) {
    this(link, true);
  }

  public TestLab(String link, boolean autoplay) {
    Languages languages =
        new Languages(
            List.of("en", "es"),
            code -> Texts.parse(code.equals("en") ? "a=one\nb=two" : "a=uno"),
            "fr-CA");
    lab =
        new Lab(
            new Wording(languages, scenario -> ""),
            (scenario, problem) ->
                Trace.meters(scenario, problem, ModelViews.of(scenario).depiction()),
            new Lanes(workers),
            animation,
            autoplay);
    lab.follow(link);
  }

  public TestLab solved() {
    for (int round = 0; round < 10_000 && !lab.history().isComplete(); round++) {
      workers.work(10);
    }
    return this;
  }

  /** Lets time pass on a screen of this frame rate. */
  public void watch(double seconds, int rate) {
    for (int frame = 0; frame < seconds * rate; frame++) {
      workers.work(2);
      now += 1.0 / rate;
      if (awake) {
        awake = false;
        animation.tick(now);
      }
    }
  }

  boolean isAwake() {
    return awake;
  }
}
