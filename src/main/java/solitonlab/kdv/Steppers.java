package solitonlab.kdv;

import solitonlab.grid.Grid;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.fourier.FourierStepper;
import solitonlab.kdv.imex.ImexStepper;
import solitonlab.kdv.leapfrog.LeapfrogStepper;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.Stepper;

/** Makes the stepper that the settings name. */
public final class Steppers {
  private Steppers() {}

  /** Loaded with the given values. */
  public static Stepper of(
      Equation equation, Grid grid, double[][] fields, SchemeSettings settings) {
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
