package solitonlab.model;

import java.util.ArrayList;
import java.util.List;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.imex.ImexStepper;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.numerics.Interval;

/** One step of the paper's method, taken apart. */
public record StepAnatomy(double size, List<Stage> stages) {
  /** A correction below this share of the wave's size is rounding. */
  private static final double NOISE = 1e-11;

  public static StepAnatomy of(
      Equation equation, SchemeSettings settings, Frame frame, double size) {
    ImexStepper stepper = new ImexStepper(equation, frame.grid(), frame.fields().length, settings);
    stepper.load(frame.fields());
    return new StepAnatomy(size, stepper.trace(size));
  }

  /** The nodes at which the limiter changed the high-order prediction. */
  public static List<Integer> limitedNodes(Stage stage, int field) {
    double least = NOISE * Interval.spanning(stage.start()[field]).magnitude();
    List<Integer> nodes = new ArrayList<>();
    for (int node = 0; node < stage.start()[field].length; node++) {
      if (Math.abs(stage.limited()[field][node] - stage.highOrder()[field][node]) > least) {
        nodes.add(node);
      }
    }
    return nodes;
  }
}
