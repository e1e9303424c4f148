package solitonlab.solver;

import solitonlab.equation.Equation;
import solitonlab.fem.Grid;
import solitonlab.solver.fourier.FourierStepper;
import solitonlab.solver.imex.ImexStepper;
import solitonlab.solver.leapfrog.LeapfrogStepper;

/** Makes the stepper that the settings name. */
public final class Steppers {
  private Steppers() {}

  /** Loaded with the given values. */
  public static Stepper of(
      Equation equation, Grid grid, double[][] fields, Discretization settings) {
    Stepper stepper =
        switch (settings.method()) {
          case FEM -> new ImexStepper(equation, grid, fields.length, settings);
          case FOURIER -> new FourierStepper(equation, grid, fields.length, settings);
          case LEAPFROG -> new LeapfrogStepper(equation, grid, fields.length, settings);
        };
    stepper.load(fields);
    return stepper;
  }
}
