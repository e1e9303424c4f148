package solitonlab.ui.study;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.NamedMethod;
import solitonlab.model.Problem;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.study.Variant;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Strings;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;
import solitonlab.worker.protocol.CompareNews;
import solitonlab.worker.protocol.CompareRequest;
import solitonlab.worker.protocol.PacketReader;

/** The runs that the link key "compare" asks for, beside the one on screen. */
final class Comparison implements JobListener {
  /** An endless comparison is computed this part of a span ahead of the playhead. */
  private static final double LEAD = 0.1;

  private static final String LEGEND = ViewKey.LEGEND.key();

  private final Lab lab;
  private final Lane lane;
  private final List<Runnable> listeners = new ArrayList<>();
  private final List<ComparedRun> rivals = new ArrayList<>();

  /** By their number in the job: the run on screen, then the rivals without a mistake. */
  private final List<ComparedRun> running = new ArrayList<>();

  private @Nullable Scenario defining;
  private @Nullable CompareRequest unsent;
  private boolean stopped;
  private double progress;

  /** The latest time that an export has asked for. */
  private double demanded = Double.NEGATIVE_INFINITY;

  private int generation;

  Comparison(Lab lab) {
    this.lab = lab;
    lane = lab.newLane();
    // A run can be held back or let go with no change of the scenario.
    lab.onRun(() -> defining = null);
    lab.onScenario(this::follow);
    lab.onFrame(this::proceed);
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** At most {@link Variant#MOST}, in the link's order. */
  List<ComparedRun> rivals() {
    return rivals;
  }

  /** The run on screen, timed as the rivals are. */
  @Nullable ComparedRun own() {
    return running.isEmpty() ? null : running.get(0);
  }

  /** Changes whenever the comparison starts again. */
  int generation() {
    return generation;
  }

  boolean isUnfinished() {
    return lane.isBusy() || unsent != null;
  }

  boolean isStopped() {
    return stopped;
  }

  double progress() {
    return progress;
  }

  void toggleStopped() {
    stopped = !stopped;
    lane.resume();
    listeners.forEach(Runnable::run);
  }

  /** The frame on screen and the rival's, at the latest time before this one that both have. */
  List<Frame> pair(ComparedRun rival, double time) {
    if (!rival.covers(time) || lab.history().isEmpty()) {
      return List.of();
    }
    Frame theirs = rival.frames().at(time);
    Frame ours = lab.history().at(theirs.time());
    return ours.time() == theirs.time() ? List.of(ours, theirs) : List.of();
  }

  @Override
  public boolean wantsMore() {
    Problem problem = lab.problem();
    if (stopped || problem == null) {
      return false;
    }
    return Double.isFinite(problem.end())
        || slowest() < Math.max(demanded, lab.playback().target() + LEAD * lab.history().horizon());
  }

  /** Goes on even if it was stopped. Returns the time reached, or infinity if that will do. */
  double computeUntil(double time) {
    if (!isUnfinished() || slowest() >= time) {
      return Double.POSITIVE_INFINITY;
    }
    demanded = time;
    if (stopped) {
      toggleStopped();
    }
    proceed();
    return slowest();
  }

  private double slowest() {
    double slowest = Double.POSITIVE_INFINITY;
    for (ComparedRun rival : running) {
      slowest = rival.mistake() == null ? Math.min(slowest, rival.time()) : slowest;
    }
    return slowest;
  }

  @Override
  public void received(PacketReader packet) {
    CompareNews news = CompareNews.read(packet, run -> running.get(run).reader());
    ComparedRun rival = running.get(news.run());
    double before = rival.time();
    rival.hear(news);
    if (before <= lab.playback().time() && lab.playback().time() <= rival.time()) {
      lab.redraw();
    }
    listeners.forEach(Runnable::run);
  }

  @Override
  public void progress(double fraction, double seconds) {
    progress = fraction;
    listeners.forEach(Runnable::run);
  }

  @Override
  public void finished(double seconds) {
    progress(1, seconds);
    lab.redraw();
  }

  @Override
  public void restarted() {
    running.forEach(ComparedRun::forget);
    generation++;
  }

  @Override
  public void failed(InputException failure) {
    lab.notices().show(Variant.KEY, Notice.error(failure.reason()));
    finished(0);
  }

  private void follow() {
    Scenario scenario = lab.scenario();
    Scenario wanted =
        scenario
            .solved()
            .with(Variant.KEY, lab.view(Variant.KEY))
            .with(LEGEND, lab.view(LEGEND))
            .with("lang", lab.language());
    if (wanted.equals(defining)) {
      return;
    }
    defining = wanted;
    lane.cancel();
    rivals.clear();
    running.clear();
    unsent = null;
    stopped = false;
    demanded = Double.NEGATIVE_INFINITY;
    progress = 0;
    generation++;
    List<Variant> variants = Variant.all(scenario);
    lab.notices().clear(Variant.KEY);
    if (variants.size() > Variant.MOST) {
      lab.notices()
          .show(Variant.KEY, Notice.warning(Message.of("compare.tooMany", "" + Variant.MOST)));
    }
    Discretization settings = lab.discretization();
    if (settings != null && !variants.isEmpty()) {
      plan(
          scenario,
          variants.subList(0, Math.min(Variant.MOST, variants.size())),
          settings.method());
    }
  }

  private void plan(Scenario scenario, List<Variant> variants, NamedMethod own) {
    RunNames names = new RunNames(lab, own.name());
    List<Scenario> runs = new ArrayList<>();
    for (Variant variant : variants) {
      try {
        Scenario run = variant.applyTo(scenario);
        rivals.add(
            new ComparedRun(
                names.next(
                    rivals.size() + 1, variant, Setup.of(run).discretization().method().name()),
                null));
        running.add(rivals.get(rivals.size() - 1));
        runs.add(run);
      } catch (InputException mistake) {
        rivals.add(new ComparedRun(Strings.excerpt(variant.text()), mistake));
      }
    }
    running.add(0, new ComparedRun(names.own(), null));
    unsent = runs.isEmpty() ? null : CompareRequest.of(scenario, runs);
  }

  /** The job starts only after the page has its first frame. */
  private void proceed() {
    CompareRequest request = unsent;
    if (request != null && (!lab.history().isEmpty() || lab.mistake() != null)) {
      unsent = null;
      lane.start(request, this);
    }
    lane.resume();
  }
}
