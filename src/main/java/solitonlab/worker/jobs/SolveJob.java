package solitonlab.worker.jobs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitonlab.grid.Axis;
import solitonlab.grid.Domain;
import solitonlab.grid.Grid;
import solitonlab.kdv.KdvIntegrals;
import solitonlab.kdv.KdvWarnings;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.model.Warning;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;
import solitonlab.text.Message;
import solitonlab.worker.protocol.PacketReader;
import solitonlab.worker.protocol.PacketWriter;
import solitonlab.worker.protocol.Solution;

/** Runs a link to its end and sends one {@link Solution}. */
public final class SolveJob implements Job {
  static final String KIND = "solve";

  private static final int MAX_SAMPLES = 4 * 1024 * 1024;

  private final Setup setup;
  private final int samples;
  private final List<Message> warnings;
  private final Simulation simulation;
  private final Frame first;

  SolveJob(PacketReader request) {
    Link.Reading reading = Link.read(request.text());
    warnings = new ArrayList<>(reading.warnings());
    setup = Setup.of(reading.accepted());
    warnings.addAll(setup.warnings());
    samples = checked(request.number(), setup.problem().domain());
    if (!Double.isFinite(setup.problem().end())) {
      throw new InputException("t", Message.of("solve.endless"));
    }
    simulation = setup.simulation();
    first = simulation.frame();
  }

  /** Samples along each axis, or -1 for the nodes. */
  public static PacketWriter request(String link, double samples) {
    return new PacketWriter().text(KIND).text(link).number(samples);
  }

  @Override
  public boolean advance(Outbox outbox) {
    if (!simulation.finished()) {
      simulation.step();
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
      for (Warning warning : KdvWarnings.of(problem, setup.discretization(), frame)) {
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
    for (int field = 0; field < last.fields().length; field++) {
      double[] values = last.fields()[field];
      arrays.put(
          field == 0 ? "u" : "v",
          samples < 0 ? values : grid.sample(values, samples, y == null ? 1 : samples));
    }
    KdvIntegrals before = KdvIntegrals.of(problem.equation(), first);
    KdvIntegrals after = KdvIntegrals.of(problem.equation(), last);
    double[] mass = {before.mass(0), after.mass(0)};
    double[] energy = {before.energy(0), after.energy(0)};
    return new Solution(
        last.time(), last.steps(), grid.size(), seconds, mass, energy, arrays, warnings);
  }

  private double[] places(Axis axis) {
    return samples < 0 ? axis.nodes() : axis.period().evenPlaces(samples);
  }

  private static int checked(double samples, Domain domain) {
    int most = domain.isPlane() ? (int) Math.sqrt(MAX_SAMPLES) : MAX_SAMPLES;
    if (samples != -1 && !(samples >= 1 && samples <= most && samples == Math.floor(samples))) {
      throw new InputException("samples", Message.of("solve.samples", String.valueOf(most)));
    }
    return (int) samples;
  }
}
