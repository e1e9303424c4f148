package solitonlab.tank.scheme;

import java.util.Arrays;
import solitonlab.formula.Evaluator;
import solitonlab.tank.setup.Bed;
import solitonlab.tank.setup.Survey;
import solitonlab.text.InputException;

/** The bed's formula at the nodes, with its cliffs upright and a river's fall beyond the ends. */
final class BedFormula {
  private final Bed bed;
  private final Evaluator heights;
  private final double[][] arguments;
  private final double[] drops;

  BedFormula(Survey survey, double[] nodes) {
    bed = survey.tank().bed();
    heights = bed.rate(0);
    arguments = new double[][] {survey.features().placesOf(nodes), new double[nodes.length]};
    drops = new double[nodes.length];
    Arrays.setAll(drops, i -> survey.features().drop(nodes[i]));
  }

  /** Throws an {@link InputException} where a height is no number. */
  void heightsAt(double time, double[] height) {
    evaluate(heights, time, height);
    for (int i = 0; i < height.length; i++) {
      // A formula may be 0/0 at one place.
      height[i] = Double.isFinite(height[i]) ? height[i] : bed.finiteAt(arguments[0][i], time);
      height[i] -= drops[i];
    }
  }

  /** Evaluates a function of x and t, such as the bed's speed, where each node reads its bed. */
  void evaluate(Evaluator function, double time, double[] values) {
    Arrays.fill(arguments[1], time);
    function.values(arguments, values);
  }
}
