package solitonlab.ui.water;

import java.util.List;
import solitonlab.model.Frame;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.activity.Observation;
import solitonlab.text.Texts;

/** What has been built against the waves, as a game that is played in {@link Rounds} sees it. */
public interface Design {
  Scenario scenario();

  double start();

  /** The time at which a round is scored. */
  double end();

  /** The times of the frames by which a round is scored. */
  default List<Double> scoredTimes() {
    return List.of(end());
  }

  double score(List<Frame> frames);

  /** One sentence on the round. The score is NaN while that is under way. */
  String status(Texts texts, double score);

  /** For the list of tries: what was built, its cost, and the score. */
  List<String> listed(Texts texts, double score);

  /** For the student's table; none if the design may not count. */
  List<Observation> rows(double score);
}
