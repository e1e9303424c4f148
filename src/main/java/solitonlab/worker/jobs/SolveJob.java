package solitonlab.worker.jobs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitonlab.analysis.measure.GaugeLog;
import solitonlab.grid.Axis;
import solitonlab.grid.Domain;
import solitonlab.grid.Grid;
import solitonlab.model.Frame;
import solitonlab.model.Invariants;
import solitonlab.model.Problem;
import solitonlab.model.Readout;
import solitonlab.model.Warning;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.worker.protocol.Solution;
import solitonlab.worker.protocol.SolveRequest;

/** Runs a link to its end and sends one {@link Solution}. */
final class SolveJob implements Job {

  private static final int MAX_SAMPLES = 4 * 1024 * 1024;

  private final Setup setup;
  private final int samples;
  private final List<Message> warnings;
  private final Simulation simulation;
  private final Frame first;
  private final GaugeLog gauges;

  SolveJob(SolveRequest request) {
    Link.Reading reading = Link.read(request.link());
    warnings = new ArrayList<>(reading.warnings());
    setup = Setup.of(reading.accepted());
    warnings.addAll(setup.warnings());
    samples = checked(request.samples(), setup.problem().domain());
    if (!Double.isFinite(setup.problem().end())) {
      throw new InputException("t", Message.of("solve.endless"));
    }
    gauges = new GaugeLog(setup.problem(), request.gauges());
    simulation = setup.simulation();
    first = simulation.frame();
  }

  @Override
  public boolean advance(Outbox outbox) {
    if (!simulation.finished()) {
      simulation.step();
      if (gauges.hasGauges()) {
        gauges.add(simulation.frame());
      }
      return true;
    }
    double seconds = outbox.seconds();
    outbox.send(solution(simulation.frame(), seconds).write());
    return false;
  }

  @Override
  public double progress() {
    return (simulation.time() - first.time()) / simulation.horizon();
  }

  private Solution solution(Frame last, double seconds) {
    Problem problem = setup.problem();
    Map<String, Message> found = new LinkedHashMap<>();
    for (Frame frame : List.of(first, last)) {
      for (Warning warning : setup.discretization().warnings(frame)) {
        found.putIfAbsent(warning.message().id(), warning.message());
      }
    }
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
    Invariants invariants = problem.model().invariants();
    double[] mass = {invariants.mass(first), invariants.mass(last)};
    double[] energy = {invariants.energy(first), invariants.energy(last)};
    return new Solution(
        last.time(),
        last.steps(),
        grid.size(),
        seconds,
        mass,
        energy,
        readout.results(last),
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
