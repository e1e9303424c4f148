package solitonlab.tank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import solitonlab.grid.Profile;
import solitonlab.model.Warning;
import solitonlab.tank.basin.Survey;
import solitonlab.tank.basin.Tank;
import solitonlab.tank.mesh.TankMesh;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** Collects the reasons to doubt a tank's run. */
final class TankWarnings {
  /** In depths: shorter waves are beyond a model that averages over the depth. */
  private static final double SHORTEST_WAVE = 2;

  /** As a share of the wave: a flaw that can be seen in the picture. */
  private static final double VISIBLE = 2e-3;

  private static final int EXACT_TIMES = 32;

  private final Survey survey;
  private final Tank tank;
  private final List<Warning> found = new ArrayList<>();

  TankWarnings(Survey survey) {
    this.survey = survey;
    tank = survey.tank();
  }

  List<Warning> found() {
    return found;
  }

  /** A jump has waves of every length, but little of its energy is in the short ones. */
  void checkWavelengths(boolean rough) {
    double inlet = tank.depthAtStart(tank.side().from());
    double frequency = survey.paddle().frequency();
    double shortest =
        frequency > 0
            ? 2 * Math.PI / (tank.physics().wavenumber(frequency, inlet) * inlet)
            : Double.POSITIVE_INFINITY;
    if (!rough) {
      shortest = Math.min(shortest, lengthInDepths(x -> tank.surfaceAtStart(x) - survey.level()));
    }
    if (shortest < SHORTEST_WAVE) {
      add(
          Warning.Kind.PROBLEM,
          Message.of("tank.shortWaves", Numbers.significant(shortest, 2)),
          Map.of());
    }
  }

  void checkSeam() {
    double from = tank.side().from();
    double to = tank.side().to();
    double ofBed = Math.abs(tank.bedAtStart(from) - tank.bedAtStart(to));
    double ofDepth = Math.abs(tank.depthAtStart(from) - tank.depthAtStart(to));
    boolean steps = ofBed > VISIBLE * survey.depth();
    if (tank.side().isPeriodic()
        && (steps || ofDepth > ofBed + VISIBLE * survey.amplitude() + 1e-9 * survey.depth())) {
      add(
          Warning.Kind.PROBLEM,
          Message.of("tank.seam", Numbers.significant(steps ? ofBed : ofDepth, 2)),
          Map.of());
    }
  }

  void checkMesh(TankMesh mesh, int cells, boolean given) {
    if (mesh.missesData(cells)) {
      boolean automatic = given && mesh.automaticCells() > cells;
      add(
          Warning.Kind.COARSE,
          Message.of("warning.coarseData", "" + cells),
          Map.of("cells", automatic ? "auto" : "" + 2 * cells));
    }
  }

  /**
   * A solitary wave that has reached an end is no longer the solution, unless the ends are joined.
   */
  void checkExact(Profile exact, double now) {
    double start = tank.times().from();
    for (int i = 1; i <= EXACT_TIMES && now > start && !tank.side().isPeriodic(); i++) {
      double time = start + (now - start) * i / EXACT_TIMES;
      double atEnds =
          Math.abs(exact.at(tank.side().from(), 0, time))
              + Math.abs(exact.at(tank.side().to(), 0, time));
      if (atEnds > VISIBLE * survey.amplitude()) {
        add(Warning.Kind.EXACT_SPOILT, Message.of("tank.exactAtEnd"), Map.of());
        return;
      }
    }
  }

  /** 2π / (kd), with the mean of (kd)² over the wave's energy. */
  private double lengthInDepths(DoubleUnaryOperator wave) {
    double[] places = survey.places();
    double squares = 0;
    double slopes = 0;
    for (int i = 1; i < places.length; i++) {
      double depth = Math.min(tank.depthAtStart(places[i - 1]), tank.depthAtStart(places[i]));
      double here = wave.applyAsDouble(places[i]);
      double slope = (here - wave.applyAsDouble(places[i - 1])) / (places[i] - places[i - 1]);
      double still = Math.max(0, survey.level() - survey.bed()[i]);
      squares += depth > 0 ? here * here : 0;
      slopes += depth > 0 ? still * still * slope * slope : 0;
    }
    return slopes > 0 ? 2 * Math.PI * Math.sqrt(squares / slopes) : Double.POSITIVE_INFINITY;
  }

  private void add(Warning.Kind kind, Message message, Map<String, String> remedy) {
    found.add(new Warning(kind, message, remedy));
  }
}
