package solitonlab.ui.compare;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.NamedMethod;
import solitonlab.model.Problem;
import solitonlab.model.read.Mistakes;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.study.Variant;
import solitonlab.solver.Meter;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.text.Strings;
import solitonlab.ui.catalog.ModelViews;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.scene.Trace;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Notice;
import solitonlab.ui.state.SeriesRecorder;
import solitonlab.ui.state.Signal;
import solitonlab.worker.protocol.Amendment;
import solitonlab.worker.protocol.CompareProgress;
import solitonlab.worker.protocol.CompareRequest;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;
import solitonlab.worker.protocol.RunPlan;
import solitonlab.worker.protocol.TimedChange;

/** The runs that the link key "compare" asks for, beside the one on screen. */
public final class Comparison implements JobListener {
  /** An endless comparison is computed this part of a span ahead of the playhead. */
  private static final double LEAD = 0.1;

  /** The same in seconds of play, while changes come. */
  private static final double HANDLED_LEAD = 0.15;

  private static final String LEGEND = ViewKey.LEGEND.key();

  private final Lab lab;
  private final Lane lane;
  private final Signal changed = new Signal();
  private final List<ComparedRun> rivals = new ArrayList<>();

  /** By their number in the job: the run on screen, then the rivals without a mistake. */
  private final List<ComparedRun> running = new ArrayList<>();

  /** What each of the running rivals changes. */
  private final List<Variant> runningVariants = new ArrayList<>();

  private final SeriesRecorder recorder;
  private List<Object> defining = List.of();
  private @Nullable Meter recorded;
  private boolean unsent;
  private boolean stopped;
  private double progress;

  /** The latest time that an export has asked for. */
  private double demanded = Double.NEGATIVE_INFINITY;

  private int generation;

  public Comparison(Lab lab) {
    this.lab = lab;
    lane = lab.newLane();
    recorder = lab.newRecorder();
    lab.onRun(() -> defining = List.of());
    // An edit may mend a rival that could not be planned.
    lab.onSetUp(() -> defining = runningVariants.size() < rivals.size() ? List.of() : defining);
    lab.onScenario(this::follow);
    lab.onChange(this::amend);
    lab.onFrame(this::proceed);
  }

  void onChange(Runnable listener) {
    changed.add(listener);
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

  public boolean isUnfinished() {
    return lane.isBusy() || unsent;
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
    changed.fire();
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

  /** The same, but a costly rival that has fallen behind gives its latest frame. */
  List<Frame> latestPair(ComparedRun rival, double time) {
    return pair(rival, isCostly() ? Math.min(time, rival.time()) : time);
  }

  private boolean isCostly() {
    Discretization run = lab.discretization();
    return run != null && run.refinement().isCostly();
  }

  @Override
  public boolean wantsMore() {
    Problem problem = lab.problem();
    if (stopped || problem == null) {
      return false;
    }
    if (lab.isHandled()) {
      return slowest() < lab.playback().time() + HANDLED_LEAD * lab.playback().rate();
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
    CompareProgress news = CompareProgress.read(packet, run -> running.get(run).reader());
    if (lane.isOutdated(news.time())) {
      return;
    }
    ComparedRun rival = running.get(news.run());
    double before = rival.time();
    rival.hear(news);
    if (lab.history().dropped() > 0 && !lab.history().isEmpty()) {
      rival.frames().forgetBefore(lab.history().first().time());
    }
    if (before <= lab.playback().time() && lab.playback().time() <= rival.time()) {
      lab.redraw();
    }
    changed.fire();
  }

  @Override
  public void progress(double fraction, double seconds) {
    progress = fraction;
    changed.fire();
  }

  @Override
  public void finished(double seconds) {
    progress(1, seconds);
    lab.redraw();
  }

  @Override
  public void restarted() {
    running.forEach(ComparedRun::forget);
    recorded = null;
    generation++;
    if (isBeyondReplay()) {
      lab.restart();
    }
  }

  @Override
  public void failed(InputException failure) {
    lab.notices().show(Variant.KEY, Notice.error(failure.reason()));
    finished(0);
  }

  private void follow() {
    Scenario scenario = lab.scenario();
    Discretization settings = lab.discretization();
    List<Object> wanted =
        List.of(
            lab.view(Variant.KEY),
            lab.view(LEGEND),
            lab.wording().language(),
            settings == null ? "" : settings.method().name());
    if (wanted.equals(defining)) {
      return;
    }
    defining = wanted;
    lane.cancel();
    recorder.cancel();
    recorded = null;
    runningVariants.clear();
    rivals.clear();
    running.clear();
    unsent = false;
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
    if (settings != null && !variants.isEmpty()) {
      plan(
          scenario,
          variants.subList(0, Math.min(Variant.MOST, variants.size())),
          settings.method());
    }
  }

  private void plan(Scenario scenario, List<Variant> variants, NamedMethod own) {
    RunNames names = new RunNames(lab, own);

    for (Variant variant : variants) {
      try {
        Scenario run = variant.applyTo(scenario);
        rivals.add(
            new ComparedRun(
                names.next(
                    rivals.size() + 1, variant, run, Setup.of(run).discretization().method()),
                null));
        running.add(rivals.get(rivals.size() - 1));
        runningVariants.add(variant);
      } catch (InputException mistake) {
        rivals.add(new ComparedRun(Strings.excerpt(variant.text()), mistake));
      }
    }
    running.add(0, new ComparedRun(names.own(), null));
    unsent = !runningVariants.isEmpty();
  }

  /** The job starts only after the page has its first frame. */
  private void proceed() {
    // Costly rivals would never catch up with a run that is a whole history ahead.
    if (unsent && (isBeyondReplay() || (isCostly() && lab.history().dropped() > 0))) {
      lab.restart();
    } else if (unsent && (!lab.history().isEmpty() || lab.mistake() != null)) {
      unsent = false;
      lane.start(this::writeRequest, this);
    }
    lane.resume();
    recordGauges();
  }

  /** A rival must have had the same changes from the start, and the oldest are no longer kept. */
  private boolean isBeyondReplay() {
    return Double.isFinite(lab.history().changes().resumedAt());
  }

  private PacketWriter writeRequest() {
    RunPlan plan = lab.history().changes().plan();
    List<RunPlan> plans = new ArrayList<>();
    runningVariants.forEach(variant -> plans.add(plan.mapped(link -> varied(link, variant))));
    return new CompareRequest(plan, plans).write();
  }

  private void amend(TimedChange change) {
    List<TimedChange> changes = new ArrayList<>(List.of(change));
    runningVariants.forEach(variant -> changes.add(change.mapped(link -> varied(link, variant))));
    running.forEach(run -> run.goBackTo(change.time(), HANDLED_LEAD * lab.playback().rate()));
    lane.amend(Amendment.of(changes));
    recorded = null;
  }

  /** The link with a rival's changes, or the link as it is if it lacks what the rival changes. */
  private static String varied(String link, Variant variant) {
    return Mistakes.orElse(link, () -> Link.write(variant.applyTo(Link.read(link).scenario())));
  }

  /** Records the gauges in finite rivals. For endless ones, the plot reads them off the frames. */
  private void recordGauges() {
    Problem problem = lab.problem();
    if (runningVariants.isEmpty()
        || problem == null
        || !Double.isFinite(problem.end())
        || !lab.view(ViewKey.TAB.key()).equals("probe")) {
      return;
    }
    Meter gauges =
        Trace.meters(lab.scenario(), problem, ModelViews.of(lab.scenario()).depiction()).get(0);
    if (!gauges.equals(recorded)) {
      recorded = gauges;
      recorder.cancel();
      for (int i = 0; i < runningVariants.size(); i++) {
        Variant variant = runningVariants.get(i);
        History frames = running.get(i + 1).frames();
        frames.keepSeries(List.of());
        recorder.record(
            frames,
            lab.history().changes().plan().mapped(link -> varied(link, variant)),
            List.of(gauges));
      }
    }
  }
}
