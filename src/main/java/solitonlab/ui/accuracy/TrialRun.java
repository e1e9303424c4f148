package solitonlab.ui.accuracy;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Grid;
import solitonlab.model.Diagnosis;
import solitonlab.model.Discretization;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Warning;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Scenario;
import solitonlab.text.InputException;
import solitonlab.text.Numbers;
import solitonlab.ui.job.JobListener;
import solitonlab.ui.job.Lane;
import solitonlab.ui.state.CheckCost;
import solitonlab.ui.state.Lab;
import solitonlab.worker.protocol.AccuracyReading;
import solitonlab.worker.protocol.AccuracyRequest;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.RunPlan;

/**
 * Stands in for a check that could not keep up with play. It gives the warnings about the present
 * set-up and, only when asked, checks that set-up from its start, on the mesh on screen.
 */
final class TrialRun implements JobListener {
  /** How far it has got with the present set-up. */
  enum Standing {
    UNASKED,
    RUNNING,
    DONE,
    FAILED
  }

  /** Enough for the chart. Each reading costs several steps. */
  private static final int INTERVALS = 40;

  private final Lab lab;
  private final Lane lane;
  private final Runnable changed;
  private final List<AccuracyReading> readings = new ArrayList<>();
  private Standing standing = Standing.UNASKED;
  private Scenario setUp = Scenario.DEFAULT;
  private double progress;

  /** The mesh that the warnings are about; null once they are out of date. */
  private @Nullable Grid inspected;

  private List<Warning> warnings = List.of();

  TrialRun(Lab lab, Runnable changed) {
    this.lab = lab;
    this.changed = changed;
    lane = lab.newLane();
    lab.onRun(() -> warnings = List.of());
    lab.onSetUp(this::followSetUp);
    lab.onFrame(lane::resume);
  }

  boolean applies() {
    CheckCost cost = cost();
    return cost != null && cost.isOnRequest();
  }

  boolean canStart() {
    CheckCost cost = cost();
    return cost != null && cost.isOnRequest() && cost.fits() && standing == Standing.UNASKED;
  }

  Standing standing() {
    return standing;
  }

  double progress() {
    return progress;
  }

  List<AccuracyReading> readings() {
    return readings;
  }

  List<Warning> warnings() {
    return warnings;
  }

  /** Finds the warnings for the mesh on screen, which after an edit may differ from a new run's. */
  void inspectSetUp() {
    Discretization run = lab.discretization();
    if (run != null && applies() && !mesh().equals(inspected)) {
      inspected = mesh();
      Frame first = new Frame(run.problem().start(), 0, inspected, lab.history().last().fields());
      warnings = Diagnosis.of(run).warnings(first);
    }
  }

  /** Checks one span, which is all of a finite run. */
  void start() {
    Problem problem = lab.problem();
    if (problem == null || !canStart()) {
      return;
    }
    standing = Standing.RUNNING;
    double end = problem.start() + lab.history().horizon();
    Scenario trial = lab.scenario().with(Setting.T, Numbers.range(problem.start(), end));
    if (trial.get(Setting.CELLS).equals(Setting.CELLS.defaultText())) {
      trial = trial.with(Setting.CELLS, "" + mesh().x().cells());
    }
    lane.start(new AccuracyRequest(RunPlan.of(trial), true, Double.NaN, INTERVALS), this);
    changed.run();
  }

  void stop() {
    lane.cancel();
    restarted();
    standing = Standing.UNASKED;
    changed.run();
  }

  @Override
  public void received(PacketReader packet) {
    readings.add(AccuracyReading.read(packet));
  }

  @Override
  public void progress(double fraction, double seconds) {
    progress = fraction;
    changed.run();
  }

  @Override
  public void finished(double seconds) {
    boolean measured = Double.isFinite(readings.get(readings.size() - 1).error());
    standing = measured ? Standing.DONE : Standing.FAILED;
    changed.run();
  }

  @Override
  public void restarted() {
    readings.clear();
    progress = 0;
  }

  @Override
  public void failed(InputException failure) {
    standing = Standing.FAILED;
    changed.run();
  }

  private void followSetUp() {
    inspected = null;
    if (!setUp.equals(lab.scenario().solved())) {
      setUp = lab.scenario().solved();
      stop();
    }
  }

  private @Nullable CheckCost cost() {
    Discretization run = lab.discretization();
    return run == null || lab.history().isEmpty() ? null : new CheckCost(run, mesh());
  }

  private Grid mesh() {
    return lab.history().last().grid();
  }
}
