package solitonlab.ui.study;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.model.Problem;
import solitonlab.model.Warning;
import solitonlab.text.InputException;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.state.History;
import solitonlab.ui.state.Lab;
import solitonlab.ui.state.Playback;
import solitonlab.ui.state.ViewKeys;
import solitonlab.worker.protocol.AccuracyReading;
import solitonlab.worker.protocol.AccuracyRequest;
import solitonlab.worker.protocol.PacketReader;

/** Has a worker check the run on screen, without ever making that run wait. */
final class AccuracyWatch implements JobListener {
  /** "off" stops the second run. */
  static final String KEY = ViewKeys.CHECK;

  /** The part of a span that the run must be ahead of the playhead, and an endless check may be. */
  private static final double LEAD = 0.1;

  private final Lab lab;
  private final Lane lane;
  private final boolean spareCores;
  private final List<Runnable> listeners = new ArrayList<>();
  private final List<AccuracyReading> readings = new ArrayList<>();
  private final List<AccuracyReading> alarms = new ArrayList<>();
  private boolean started;
  private boolean estimating;
  private boolean over;

  AccuracyWatch(Lab lab, boolean spareCores) {
    this.lab = lab;
    this.spareCores = spareCores;
    lane = lab.newLane();
    lab.onRun(this::forget);
    lab.onFrame(lane::resume);
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  boolean estimates() {
    return !lab.view(KEY).equals("off");
  }

  /** Once the run has a frame, and again if the second run was switched on or off. */
  boolean needsStarting() {
    return !lab.history().isEmpty() && (!started || estimating != estimates());
  }

  void start() {
    forget();
    started = true;
    estimating = estimates();
    lane.start(AccuracyRequest.of(lab.scenario(), estimating), this);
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

  /** The warnings that the frames up to this time gave. */
  List<Warning> warnings(double time) {
    List<Warning> warnings = new ArrayList<>();
    for (AccuracyReading alarm : alarms) {
      if (alarm.time() <= time) {
        warnings.addAll(alarm.warnings());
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
    Playback playback = lab.playback();
    double lead = LEAD * history.horizon();
    double ahead = playback.target() + lead;
    boolean affordable = spareCores || history.isComplete() || history.last().time() >= ahead;
    // Of two cores, a moving picture takes one. Beside another job, the check then only keeps up.
    boolean crowded = !spareCores && playback.isMoving() && lab.isAnyLaneAtWorkBeside(lane);
    boolean due = checkedUntil() < Math.max(ahead, playback.reached() + lead);
    return affordable && (due || (Double.isFinite(problem.end()) && !crowded));
  }

  @Override
  public void received(PacketReader packet) {
    AccuracyReading reading = AccuracyReading.read(packet);
    readings.add(reading);
    if (!reading.warnings().isEmpty()) {
      alarms.add(reading);
    }
    while (readings.size() > 1
        && !lab.history().isEmpty()
        && readings.get(0).time() < lab.history().first().time()) {
      readings.remove(0);
    }
    listeners.forEach(Runnable::run);
  }

  @Override
  public void finished(double seconds) {
    over = true;
    listeners.forEach(Runnable::run);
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

  private void forget() {
    lane.cancel();
    readings.clear();
    alarms.clear();
    started = false;
    over = false;
  }
}
