package solitonlab.kdv.imex;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.BlockOperator;
import solitonlab.grid.CellTransform;
import solitonlab.grid.Grid;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.settings.Limiting;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.kdv.settings.Viscosity;
import solitonlab.model.Stage;
import solitonlab.model.Stepper;
import solitonlab.numerics.Vectors;

/** The paper's method: each stage is a hyperbolic prediction, then a dispersive update. */
public final class ImexStepper implements Stepper {
  private final Tableau tableau;
  private final double cfl;
  private final CellTransform transform;
  private final Transport transport;
  private final Prediction unlimited;
  private final Prediction prediction;
  private final DispersiveUpdate dispersion;
  private final double[][] values;
  private final double[][] spectra;
  private final double[][] changes;

  public ImexStepper(Equation equation, Grid grid, int fields, SchemeSettings settings) {
    tableau = Tableau.of(settings.scheme());
    cfl = settings.cfl().orElse(tableau.cfl());
    transform = new CellTransform(grid);
    transport = new Transport(equation, grid);
    boolean euler = settings.scheme() == Scheme.EULER;
    if (euler) {
      unlimited = lowOrder(fields);
      prediction = unlimited;
    } else {
      HighOrderViscosity viscosity =
          settings.viscosity() == Viscosity.NONE && equation.isDispersive()
              ? null
              : new HighOrderViscosity(transport, settings.viscosity(), tableau, fields);
      HighOrderPrediction highOrder =
          new HighOrderPrediction(transport, transform, tableau, fields, viscosity);
      unlimited = highOrder;
      prediction =
          settings.limiting() == Limiting.NONE
              ? highOrder
              : new LimitedPrediction(transport, transform, highOrder, settings, fields);
    }
    double penalty = settings.penalty().orElse(2 * Math.PI / grid.x().side().length());
    DispersiveBlocks blocks = new DispersiveBlocks(equation, transform, penalty, euler);
    dispersion = new DispersiveUpdate(blocks, transform, tableau, fields, equation.mu() != 0);
    values = new double[fields][grid.size()];
    spectra = new double[fields][transform.length()];
    changes = new double[fields][transform.length()];
  }

  @Override
  public void load(double[][] start) {
    Vectors.copy(start, values);
    for (int field = 0; field < values.length; field++) {
      transform.forward(values[field], spectra[field]);
    }
  }

  @Override
  public double[][] values() {
    return values;
  }

  @Override
  public void step(double time, double size) {
    BlockOperator solver = dispersion.solverFor(size);
    for (int row = 0; row < tableau.stages(); row++) {
      prediction.predict(row, size, values, changes);
      disperse(solver, row);
    }
  }

  /** Takes a step, and tells what each of its stages did. */
  public List<Stage> trace(double size) {
    Prediction lowOrder = lowOrder(values.length);
    List<Stage> stages = new ArrayList<>();
    for (int row = 0; row < tableau.stages(); row++) {
      double[][] start = Vectors.copyOf(values);
      double[][] low = predicted(lowOrder, row, size);
      double[][] high = predicted(unlimited, row, size);
      double[][] limited = predicted(prediction, row, size);
      disperse(dispersion.solverFor(size), row);
      stages.add(new Stage(start, low, high, limited, Vectors.copyOf(values)));
    }
    return stages;
  }

  @Override
  public double stableStep() {
    return cfl * tableau.stages() * transport.boundPreservingStep(values);
  }

  @Override
  public int order() {
    return tableau.order();
  }

  private void disperse(BlockOperator solver, int row) {
    for (int field = 0; field < values.length; field++) {
      dispersion.apply(solver, row, field, changes[field], spectra[field]);
      transform.inverse(spectra[field], values[field]);
    }
  }

  private Prediction lowOrder(int fields) {
    return new LowOrderPrediction(transport, transform, tableau, fields);
  }

  private double[][] predicted(Prediction kind, int row, double size) {
    kind.predict(row, size, values, changes);
    double[][] result = Vectors.copyOf(values);
    for (int field = 0; field < values.length; field++) {
      transform.inverse(changes[field], result[field]);
      Vectors.combine(result[field], 1, result[field], 1, values[field]);
    }
    return result;
  }
}
