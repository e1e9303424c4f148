package solitonlab.worker.jobs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.GaugeLog;
import solitonlab.analysis.measure.Overtopping;
import solitonlab.grid.Axis;
import solitonlab.grid.Domain;
import solitonlab.grid.Grid;
import solitonlab.model.Diagnosis;
import solitonlab.model.Frame;
import solitonlab.model.Invariants;
import solitonlab.model.Problem;
import solitonlab.model.Readout;
import solitonlab.model.ScriptFields;
import solitonlab.model.ScriptResults;
import solitonlab.model.Warning;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.worker.protocol.AccuracyRequest;
import solitonlab.worker.protocol.RunPlan;
import solitonlab.worker.protocol.Solution;
import solitonlab.worker.protocol.SolveRequest;

/** Runs a link to its end and sends one {@link Solution}. */
final class SolveJob implements Job {

  private static final int MAX_SAMPLES = 4 * 1024 * 1024;

  /** The number of frames of the run that are searched for warnings. */
  private static final int INSPECTED_FRAMES = 60;

  private final Setup setup;
  private final RunPlan plan;
  private final int samples;
  private final List<Message> warnings;
  private final Simulation simulation;
  private final Frame first;
  private final GaugeLog gauges;
  private final @Nullable Overtopping overtopping;
  private final boolean checks;
  private final FrameSchedule schedule;

  /** The run's warnings, by id. */
  private final Map<String, Message> found = new LinkedHashMap<>();

  private @Nullable AccuracyCheck check;
  private double estimate = Double.NaN;
  private double seconds = Double.NaN;

  /** The time spent on warnings, which is not the solver's. */
  private double inspecting;

  SolveJob(SolveRequest request) {
    Link.Reading reading = Link.read(request.link());
    warnings = new ArrayList<>(reading.warnings());
    setup = Setup.of(reading.accepted());
    warnings.addAll(setup.warnings());
    samples = checked(request.samples(), setup.problem().domain());
    if (!Double.isFinite(setup.problem().end())) {
      throw new InputException("t", Message.of("solve.endless"));
    }
    gauges = new GaugeLog(setup.problem(), request.gauges(), request.gaugesY());
    RunPlan changed =
        ScriptedChanges.plan(reading.accepted(), setup.problem(), request.changes(), warnings);
    plan =
        request.since().length == 0
            ? changed
            : ScriptedChanges.withExtremesSince(request.since()[0], changed, setup);
    simulation = setup.simulation();
    plan.changes().forEach(change -> simulation.amend(change.change()));
    first = simulation.frame();
    overtopping =
        request.behind().length == 0
            ? null
            : new Overtopping(setup.problem(), request.behind()[0], first);
    checks = request.check();
    schedule = new FrameSchedule(first.time(), simulation.horizon(), INSPECTED_FRAMES);
  }

  @Override
  public boolean advance(Outbox outbox) {
    if (check == null && (schedule.isDue(simulation.time()) || simulation.finished())) {
      inspect(outbox);
    }
    if (!simulation.finished()) {
      step();
      if (simulation.justApplied() != null) {
        double before = outbox.seconds();
        note(Diagnosis.flawsOf(simulation.discretization()));
        inspecting += outbox.seconds() - before;
      } else if (gauges.hasGauges()) {
        gauges.add(simulation.problem(), simulation.frame());
      }
      return true;
    }
    seconds = Double.isNaN(seconds) ? outbox.seconds() - inspecting : seconds;
    if (checks && advanceCheck()) {
      return true;
    }
    outbox.send(solution(simulation.frame()).write());
    return false;
  }

  @Override
  public double progress() {
    return (simulation.time() - first.time()) / simulation.horizon();
  }

  private void step() {
    Frame before = overtopping != null && simulation.isChangeDue() ? simulation.frame() : null;
    simulation.step();
    if (overtopping != null && before != null) {
      overtopping.skip(before, simulation.frame());
    }
  }

  private void inspect(Outbox outbox) {
    double before = outbox.seconds();
    Frame frame = simulation.frame();
    schedule.pass(frame);
    note(simulation.warnings(frame));
    inspecting += outbox.seconds() - before;
  }

  private void note(List<Warning> news) {
    news.forEach(warning -> found.putIfAbsent(warning.message().id(), warning.message()));
  }

  private boolean advanceCheck() {
    if (check == null) {
      check = new AccuracyCheck(new AccuracyRequest(plan, true, Double.NaN));
    }
    return check.advance(
        reading -> {
          estimate = reading.error();
          note(reading.warnings());
        });
  }

  private Solution solution(Frame last) {
    Problem problem = simulation.problem();
    warnings.addAll(found.values());
    Grid grid = last.grid();
    Axis y = grid.y();
    Map<String, double[]> arrays = new LinkedHashMap<>();
    arrays.put("x", places(grid.x()));
    if (y != null) {
      arrays.put("y", places(y));
    }
    Readout readout = problem.model().readout();
    if (gauges.hasGauges()) {
      arrays.put("times", gauges.times());
    }
    for (int field = 0; field < problem.shownCount(); field++) {

      arrays.put(
          problem.spec(field).name(),
          samples < 0
              ? readout.nodal(last, field)
              : readout.sample(last, field, samples, y == null ? 1 : samples));
    }
    if (simulation.discretization() instanceof ScriptFields own) {
      own.scriptFields(simulation.state())
          .forEach(
              (name, values) ->
                  arrays.put(name, samples < 0 ? values : grid.sample(values, samples, samples)));
    }
    Invariants invariants = problem.model().invariants();
    Invariants atStart = setup.problem().model().invariants();
    double[] mass = {atStart.mass(first), invariants.mass(last)};
    double[] energy = {atStart.energy(first), invariants.energy(last)};
    Map<String, Double> numbers = new LinkedHashMap<>();
    if (problem.model() instanceof ScriptResults own) {
      numbers.putAll(own.results(last));
    }
    if (overtopping != null) {
      numbers.put(Overtopping.NAME, overtopping.until(last));
    }
    if (checks) {
      numbers.put("estimate", estimate);
    }
    return new Solution(
        last.time(),
        last.steps(),
        grid.size(),
        seconds,
        mass,
        energy,
        numbers,
        arrays,
        gauges.records(),
        warnings);
  }

  private double[] places(Axis axis) {
    return samples < 0 ? axis.nodes() : axis.side().range().evenPlaces(samples);
  }

  private static int checked(double samples, Domain domain) {
    int most = domain.isPlane() ? (int) Math.sqrt(MAX_SAMPLES) : MAX_SAMPLES;
    if (samples != -1 && !(samples >= 1 && samples <= most && samples == Math.floor(samples))) {
      throw new InputException("samples", Message.of("solve.samples", String.valueOf(most)));
    }
    return (int) samples;
  }
}
