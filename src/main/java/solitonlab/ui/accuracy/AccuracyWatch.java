package solitonlab.ui.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.accuracy.WarningLog;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Warning;
import solitonlab.text.InputException;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Playback;
import solitonlab.ui.state.PlaybackKeys;
import solitonlab.ui.state.Signal;
import solitonlab.worker.protocol.AccuracyReading;
import solitonlab.worker.protocol.AccuracyRequest;
import solitonlab.worker.protocol.Amendment;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.TimedChange;

/**
 * Has a worker check the run on screen, by repeating it beside a finer one, and collects the errors
 * and warnings that it reports. The check pauses whenever it could slow the run on screen down.
 */
final class AccuracyWatch implements JobListener {
  /** The link key whose value "off" leaves the finer run out. The warnings stay. */
  static final String KEY = PlaybackKeys.CHECK;

  /**
   * As a share of a span. Without spare cores, the check waits until the run on screen is this far
   * ahead of the playhead. The check of an endless run goes no further ahead than this.
   */
  private static final double LEAD = 0.1;

  private final Lab lab;
  private final Lane lane;
  private final boolean spareCores;
  private final TrialRun trial;
  private final Signal changed = new Signal();
  private final List<AccuracyReading> readings = new ArrayList<>();

  /** The readings that came with warnings. They are kept after their frames are forgotten. */
  private final List<AccuracyReading> alarms = new ArrayList<>();

  private boolean started;
  private double startedAt;
  private boolean estimating;
  private String countedBehind = "";
  private boolean over;

  AccuracyWatch(Lab lab, boolean spareCores) {
    this.lab = lab;
    this.spareCores = spareCores;
    lane = lab.newLane();
    trial = new TrialRun(lab, changed::fire);
    lab.onRun(this::forget);
    lab.onChange(this::amend);
    lab.onFrame(lane::resume);
  }

  void onChange(Runnable listener) {
    changed.add(listener);
  }

  boolean estimates() {
    return !lab.view(KEY).equals("off");
  }

  TrialRun trial() {
    return trial;
  }

  boolean offersTrial() {
    return estimates() && trial.canStart();
  }

  /**
   * The check starts once the run has a frame. It starts again if the finer run is switched on or
   * off, or if the place moves behind which a coast counts its flood water.
   */
  boolean needsStarting() {
    return !lab.history().isEmpty()
        && !trial.applies()
        && (!started
            || estimating != estimates()
            || !countedBehind.equals(lab.view(ViewKey.BEHIND.key())));
  }

  void start() {
    forget();
    started = true;
    startedAt = lab.history().changes().resumedAt();
    estimating = estimates();
    countedBehind = lab.view(ViewKey.BEHIND.key());
    double behind = new ViewSettings(lab.scenario()).number(ViewKey.BEHIND, 0, Double.NaN);
    lab.history().takeResultGapsFrom(this::gapsAt);
    lane.start(
        () -> new AccuracyRequest(lab.history().changes().plan(), estimating, behind).write(),
        this);
  }

  List<AccuracyReading> readings() {
    return readings;
  }

  boolean isOver() {
    return over;
  }

  /** The last reading at or before the time. */
  @Nullable AccuracyReading at(double time) {
    for (int i = readings.size() - 1; i >= 0; i--) {
      if (readings.get(i).time() <= time) {
        return readings.get(i);
      }
    }
    return null;
  }

  /** The largest error found after this time, or 0. */
  double largestAfter(double time) {
    double largest = 0;
    for (AccuracyReading reading : readings) {
      if (reading.time() > time && Double.isFinite(reading.error())) {
        largest = Math.max(largest, reading.error());
      }
    }
    return largest;
  }

  /** The warnings that the frames up to this time gave, since the set-up was last changed. */
  List<Warning> warnings(double time) {
    WarningLog log = new WarningLog();
    if (trial.applies()) {
      return log.fresh(trial.warnings());
    }
    List<Warning> warnings = new ArrayList<>();
    double since = lab.history().changes().latestSetUp(time);
    for (AccuracyReading alarm : alarms) {
      if (since <= alarm.time() && alarm.time() <= time) {
        warnings.addAll(log.fresh(alarm.warnings()));
      }
    }
    return warnings;
  }

  double checkedUntil() {
    return readings.isEmpty() ? Double.NEGATIVE_INFINITY : readings.get(readings.size() - 1).time();
  }

  @Override
  public boolean wantsMore() {
    History history = lab.history();
    Problem problem = lab.problem();
    if (readings.isEmpty() || history.isEmpty() || problem == null) {
      return true;
    }
    if (lab.isHandled()) {
      // The user is changing the run, so any work ahead of the playhead would be thrown away.
      return spareCores && checkedUntil() < lab.playback().time();
    }
    Playback playback = lab.playback();
    double lead = LEAD * history.horizon();
    double ahead = playback.target() + lead;
    boolean affordable = spareCores || history.isComplete() || history.last().time() >= ahead;
    // If drawing and another job take both cores, the check does not run ahead to the end.
    boolean crowded = !spareCores && playback.isMoving() && lab.isAnyLaneAtWorkBeside(lane);
    boolean due = checkedUntil() < Math.max(ahead, playback.reached() + lead);
    return affordable && (due || (Double.isFinite(problem.end()) && !crowded));
  }

  @Override
  public void received(PacketReader packet) {
    AccuracyReading reading = AccuracyReading.read(packet);
    if (lane.isOutdated(reading.time())) {
      return;
    }
    if (reading.time() <= checkedUntil()) {
      forgetFrom(reading.time());
    }
    readings.add(reading);
    Frame shown = lab.frame();
    if (!reading.gaps().isEmpty() && shown != null && shown.time() == reading.time()) {
      lab.redraw();
    }
    if (!reading.warnings().isEmpty()) {
      double outdated =
          lab.history().isEmpty()
              ? Double.NEGATIVE_INFINITY
              : lab.history().changes().latestSetUp(lab.history().first().time());
      alarms.removeIf(alarm -> alarm.time() < outdated);
      alarms.add(reading);
    }
    while (readings.size() > 1
        && !lab.history().isEmpty()
        && readings.get(0).time() < lab.history().first().time()) {
      readings.remove(0);
    }
    changed.fire();
  }

  @Override
  public void finished(double seconds) {
    over = true;
    changed.fire();
  }

  @Override
  public void restarted() {
    readings.clear();
    alarms.clear();
  }

  @Override
  public void failed(InputException failure) {
    finished(0);
  }

  /**
   * By how much named results, such as a coast's litres, differ in the finer run. There are none
   * until the check has reached this time.
   */
  private Map<String, Double> gapsAt(double time) {
    AccuracyReading reading = at(time);
    return reading == null || (!over && checkedUntil() < time) ? Map.of() : reading.gaps();
  }

  private void amend(TimedChange change) {
    if (started && Math.max(startedAt, checkedUntil()) < lab.history().changes().resumedAt()) {
      // The page no longer keeps the changes that the check has yet to reach, so it skips them.
      start();
    } else if (started) {
      forgetFrom(change.time());
      lane.amend(Amendment.of(List.of(change)));
      over &= !lane.isBusy();
    }
  }

  /** Warnings at exactly this time are kept: the worker reports each once, and won't repeat it. */
  private void forgetFrom(double time) {
    readings.removeIf(reading -> reading.time() >= time);
    alarms.removeIf(alarm -> alarm.time() > time);
  }

  private void forget() {
    lane.cancel();
    readings.clear();
    alarms.clear();
    started = false;
    over = false;
  }
}
