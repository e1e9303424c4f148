package solitonlab.kdv.leapfrog;

import solitonlab.grid.Grid;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.Flux;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.Stepper;
import solitonlab.numerics.Vectors;

/**
 * Zabusky and Kruskal's scheme of 1965: central differences, and uⁿ⁺¹ = uⁿ⁻¹ + 2τ u_t. It is
 * explicit in the third derivative, which limits the step to O(h³).
 */
public final class LeapfrogStepper implements Stepper {
  private static final double DEFAULT_CFL = 0.8;

  /** The largest value of 2 sin θ - sin 2θ. */
  private static final double THIRD_DIFFERENCE = 1.5 * Math.sqrt(3);

  private final Equation equation;
  private final Flux flux;
  private final double spacing;
  private final double cfl;
  private double[][] current;
  private double[][] previous;
  private double previousStep;
  private final double[][] middles;
  private final double[][] nodeFluxes;
  private final double[][] middleFluxes;

  public LeapfrogStepper(Equation equation, Grid grid, int fields, SchemeSettings settings) {
    this.equation = equation;
    flux = equation.fluxes().get(0);
    spacing = grid.x().meanCellWidth();
    cfl = settings.cfl().orElse(DEFAULT_CFL);
    current = new double[fields][grid.size()];
    previous = new double[fields][grid.size()];
    middles = new double[fields][grid.size()];
    nodeFluxes = new double[fields][grid.size()];
    middleFluxes = new double[fields][grid.size()];
  }

  @Override
  public void load(double[][] start) {
    Vectors.copy(start, current);
    previousStep = 0;
  }

  @Override
  public double[][] values() {
    return current;
  }

  @Override
  public void step(double time, double size) {
    double[][] next = previous;
    if (size == previousStep) {
      // Viscosity lags by a step: centred in time it would be unstable.
      advance(previous, 2 * size, current, previous, next);
    } else {
      // A new step size starts with three Runge-Kutta stages, which are stable where leap-frog is.
      Vectors.copy(current, next);
      for (int divisor = 3; divisor >= 1; divisor--) {
        advance(current, size / divisor, next, next, next);
      }
    }
    previous = current;
    current = next;
    previousStep = size;
  }

  /**
   * Sets the result to base + time · u_t. The viscous term of u_t is taken from diffusing, and the
   * rest from moving. The result may be any of the inputs.
   */
  private void advance(
      double[][] base, double time, double[][] moving, double[][] diffusing, double[][] result) {
    int count = moving[0].length;
    for (int field = 0; field < moving.length; field++) {
      for (int left = count - 1, right = 0; right < count; left = right++) {
        middles[field][left] = (moving[field][left] + moving[field][right]) / 2;
      }
    }
    flux.evaluate(moving, nodeFluxes);
    flux.evaluate(middles, middleFluxes);
    double dispersion = equation.eps() / (2 * spacing * spacing);
    double diffusion = equation.nu() / spacing;
    for (int field = 0; field < moving.length; field++) {
      double[] u = moving[field];
      double[] f = nodeFluxes[field];
      double[] flow = middleFluxes[field];
      for (int a = count - 3, b = a + 1, c = a + 2, d = 0; d < count; a = b, b = c, c = d++) {
        // For f = u²/2, Simpson's mean of f between two points gives Zabusky and Kruskal's term (u₊
        // + u + u₋)(u₊ - u₋) / 6h.
        flow[b] =
            (f[b] + 4 * flow[b] + f[c]) / 6
                + dispersion * (u[a] - u[b] - u[c] + u[d])
                - diffusion * (diffusing[field][c] - diffusing[field][b]);
      }
      double ratio = time / spacing;
      for (int left = count - 1, i = 0; i < count; left = i++) {
        result[field][i] = base[field][i] - ratio * (flow[i] - flow[left]);
      }
    }
  }

  @Override
  public double stableStep() {
    double dispersion = THIRD_DIFFERENCE * Math.abs(equation.eps()) / (spacing * spacing);
    return cfl * spacing / (flux.speedBound(current) + dispersion + 4 * equation.nu() / spacing);
  }

  @Override
  public int order() {
    return 0;
  }
}
