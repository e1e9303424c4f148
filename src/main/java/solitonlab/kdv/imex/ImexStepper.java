package solitonlab.kdv.imex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Grid;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.NodalSource;
import solitonlab.kdv.settings.Limiting;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.kdv.settings.Viscosity;
import solitonlab.kdv.space.BlockOperator;
import solitonlab.kdv.space.CellTransform;
import solitonlab.model.State;
import solitonlab.model.Stepper;
import solitonlab.numerics.Vectors;

/**
 * The paper's method: each stage is a hyperbolic prediction, then a dispersive update. Euler-IMEX
 * (section 3.3.3) is the case of one stage, the low-order prediction and the lumped mass.
 */
public final class ImexStepper implements Stepper {
  private final Tableau tableau;
  private final double cfl;
  private final CellTransform transform;
  private final Transport transport;

  /** The prediction without the limiter, which {@link #trace} shows beside the one that is used. */
  private final Prediction unlimited;

  private final Prediction prediction;
  private final DispersiveUpdate dispersion;
  private final @Nullable NodalSource source;
  private final @Nullable SourceStages sourceStages;

  /** By field: the latest stage at the nodes, its spectrum, and the spectrum of W - V. */
  private final double[][] values;

  private final double[][] spectra;
  private final double[][] changes;

  public ImexStepper(
      Equation equation, State start, SchemeSettings settings, @Nullable NodalSource source) {
    Grid grid = start.grid();
    int fields = start.values().length;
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
    this.source = source;
    sourceStages = source == null ? null : new SourceStages(source, transform, tableau, fields);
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
      predict(prediction, row, time, size);
      disperse(solver, row);
    }
  }

  /** Takes a step, and tells what each of its stages did. */
  public List<Stage> trace(double time, double size) {
    Prediction lowOrder = lowOrder(values.length);
    List<Stage> stages = new ArrayList<>();
    for (int row = 0; row < tableau.stages(); row++) {
      double[][] start = Vectors.copyOf(values);
      double[][] low = predicted(lowOrder, row, time, size);
      double[][] high = predicted(unlimited, row, time, size);
      double[][] limited = predicted(prediction, row, time, size);
      disperse(dispersion.solverFor(size), row);
      stages.add(new Stage(start, low, high, limited, Vectors.copyOf(values)));
    }
    return stages;
  }

  @Override
  public double stableStep() {
    return source == null ? fluxStep(values) : source.stableStep(values, cfl, this::fluxStep);
  }

  /** τ = cfl · s · τ*, since each of the s stages may take the low-order step τ*. */
  private double fluxStep(double[][] states) {
    return cfl * tableau.stages() * transport.boundPreservingStep(states);
  }

  @Override
  public int order() {
    return tableau.order();
  }

  private void predict(Prediction kind, int row, double time, double size) {
    kind.predict(row, size, values, changes);
    if (sourceStages != null) {
      sourceStages.add(row, time, size, values, changes);
    }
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

  private double[][] predicted(Prediction kind, int row, double time, double size) {
    predict(kind, row, time, size);
    double[][] result = Vectors.copyOf(values);
    for (int field = 0; field < values.length; field++) {
      transform.inverse(changes[field], result[field]);
      Vectors.combine(result[field], 1, result[field], 1, values[field]);
    }
    return result;
  }
}
