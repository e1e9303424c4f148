package solitonlab.worker.jobs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.study.RefinementSeries;
import solitonlab.scenario.study.StudyChoice;
import solitonlab.scenario.study.StudyPlan;
import solitonlab.scenario.study.StudyResults;
import solitonlab.solver.Simulation;
import solitonlab.text.InputException;
import solitonlab.worker.protocol.StudyMessage;
import solitonlab.worker.protocol.StudyRequest;

/** Does a study's runs, the coarse ones first, and sends the whole report after each. */
final class StudyJob implements Job {

  /** A brief run is repeated for this long, and its least time kept. */
  private static final double TIMING_SECONDS = 0.05;

  /** The same for a method's first run, during which the browser's compiler is still at work. */
  private static final double WARMING_SECONDS = 0.25;

  private record Place(int ladder, int level) {}

  private record Run(Setup setup, Simulation simulation, double started) {}

  private final List<RefinementSeries> ladders;
  private final StudyResults results;
  private final List<Place> order = new ArrayList<>();
  private final double growth;
  private boolean announced;
  private int done;
  private double since;
  private double quickest = Double.POSITIVE_INFINITY;
  private @Nullable Run run;

  StudyJob(StudyRequest request) {
    Scenario scenario = Link.read(request.link()).accepted();
    StudyChoice choice = StudyChoice.of(scenario, new ArrayList<>());
    ladders = StudyPlan.of(scenario, choice);
    results = new StudyResults(ladders, choice);
    growth = choice.refinesStep() ? 2 : scenario.isPlane() ? 8 : 4;
    int before = -1;
    for (int level = 0; order.size() > before; level++) {
      before = order.size();
      for (int ladder = 0; ladder < ladders.size(); ladder++) {
        if (level < ladders.get(ladder).rungs().size()) {
          order.add(new Place(ladder, level));
        }
      }
    }
  }

  @Override
  public boolean advance(Outbox outbox) {
    if (announced && !work(order.get(done), outbox)) {
      return true;
    }
    done += announced ? 1 : 0;
    announced = true;
    since = outbox.seconds();
    quickest = Double.POSITIVE_INFINITY;
    run = null;
    outbox.send(new StudyMessage(results.report()).write());
    return done < order.size();
  }

  /** Each level costs a fixed factor more than the one before. */
  @Override
  public double progress() {
    double finished = 0;
    double total = 0;
    for (int i = 0; i < order.size(); i++) {
      double cost = Math.pow(growth, order.get(i).level());
      total += cost;
      if (i < done) {
        finished += cost;
      } else if (i == done && run != null) {
        finished +=
            cost
                * (run.simulation().time() - run.setup().problem().start())
                / run.simulation().horizon();
      }
    }
    return finished / total;
  }

  /** Returns whether the run is over. */
  private boolean work(Place place, Outbox outbox) {
    try {
      if (run == null) {
        double started = outbox.seconds();
        Setup setup = Setup.of(ladders.get(place.ladder()).rungs().get(place.level()).scenario());
        run = new Run(setup, setup.simulation(), started);
      }
      Simulation simulation = run.simulation();
      if (!simulation.finished()) {
        simulation.step();
        return false;
      }
      quickest = Math.min(quickest, outbox.seconds() - run.started());
      if (outbox.seconds() - since < (place.level() == 0 ? WARMING_SECONDS : TIMING_SECONDS)) {
        run = null;
        return false;
      }
      results.add(place.ladder(), place.level(), run.setup(), simulation.frame(), quickest);
    } catch (InputException failure) {
      results.fail(place.ladder(), place.level(), failure.reason());
    }
    return true;
  }
}
