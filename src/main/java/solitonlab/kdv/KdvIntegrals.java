package solitonlab.kdv;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Axis;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.Flux;
import solitonlab.kdv.equation.PhaseSpeed;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.kdv.space.CellTransform;
import solitonlab.kdv.space.Integrals;
import solitonlab.model.Frame;
import solitonlab.numerics.Quadrature;
import solitonlab.numerics.Vectors;

/**
 * What an equation without viscosity or source conserves, each worked out when asked for. With w
 * the fields and A the flux's {@link Flux#symmetrizer}, which is 1 for a single equation, the
 * momentum is ∫(w·Aw + mu w_x·Aw_x), and the Hamiltonian is ∫(eps ∇w·A∇w / 2 - beta w_xx·Aw_xx / 2
 * - w·A c(|∇|) w / 2 - F(w)), with ∇F = A f.
 */
public final class KdvIntegrals {
  private final Equation equation;
  private final Frame frame;
  private final double @Nullable [][] form;
  private @Nullable Integrals integrals;
  private double @Nullable [][] values;

  private KdvIntegrals(Equation equation, Frame frame) {
    this.equation = equation;
    this.frame = frame;
    form = equation.fluxes().get(0).symmetrizer();
  }

  public static KdvIntegrals of(Equation equation, Frame frame) {
    return new KdvIntegrals(equation, frame);
  }

  /** ∫u. */
  public double mass(int field) {
    return frame.grid().integral(frame.fields()[field]);
  }

  /** ∫u². */
  public double energy(int field) {
    return integrals().product(values()[field], values()[field]);
  }

  /** NaN for a pair that has none. */
  public double momentum() {
    double inertia = equation.mu() == 0 ? 0 : equation.mu() * square(integrals()::slopesX);
    return product(values(), values()) + inertia;
  }

  /** NaN for a pair that has none, and in 2D with a flux along y. */
  public double hamiltonian() {
    double gradient = square(integrals()::slopesX);
    if (equation.isPlane()) {
      gradient += equation.fluxes().get(1).isConstant() ? square(integrals()::slopesY) : Double.NaN;
    }
    double bending = equation.beta() == 0 ? 0 : equation.beta() * square(integrals()::curvatures);
    PhaseSpeed speed = equation.phaseSpeed();
    double nonlocal = speed == null ? 0 : product(values(), eachField(w -> applied(speed, w)));
    return (equation.eps() * gradient - bending - nonlocal) / 2 - potential();
  }

  /**
   * c(|∇|) w, on a grid of Fourier points. If c(0) is infinite the mean is left out, which does no
   * harm since the mean never changes.
   */
  private double[] applied(PhaseSpeed speed, double[] w) {
    CellTransform transform = new CellTransform(frame.grid());
    Axis y = frame.grid().y();
    double[] spectrum = new double[transform.length()];
    transform.forward(w, spectrum);
    for (int mode = 0; mode < transform.modes(); mode++) {
      double kx = frame.grid().x().wavenumber(mode % transform.columns());
      double ky = y == null ? 0 : y.wavenumber(mode / transform.columns());
      double c = speed.at(Math.sqrt(kx * kx + ky * ky));
      double factor = Double.isFinite(c) ? c : 0;
      spectrum[2 * mode] *= factor;
      spectrum[2 * mode + 1] *= factor;
    }
    double[] result = new double[w.length];
    transform.inverse(spectrum, result);
    return integrals().values(result);
  }

  /** F(w) = ∫₀¹ w·A f(σw) dσ. */
  private double potential() {
    Flux flux = equation.fluxes().get(0);
    boolean quadratic = flux instanceof ScalarFlux scalar && scalar.quadraticCoefficient() != 0;
    Quadrature rule = Quadrature.gauss(quadratic ? 2 : 8);
    double[][] w = values();
    double[][] scaled = Vectors.copyOf(w);
    double[][] fluxes = Vectors.copyOf(w);
    double sum = 0;
    for (int q = 0; q < rule.points().length; q++) {
      for (int field = 0; field < w.length; field++) {
        Vectors.combine(scaled[field], rule.points()[q], w[field], 0, w[field]);
      }
      flux.evaluate(scaled, fluxes);
      sum += rule.weights()[q] * product(w, fluxes);
    }
    return sum;
  }

  private double square(UnaryOperator<double[]> derivative) {
    double[][] derivatives = eachField(derivative);
    return product(derivatives, derivatives);
  }

  /** ∫ a·Ab. */
  private double product(double[][] a, double[][] b) {
    if (form == null) {
      return Double.NaN;
    }
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        sum += form[i][j] * integrals().product(a[i], b[j]);
      }
    }
    return sum;
  }

  private double[][] eachField(UnaryOperator<double[]> map) {
    double[][] result = new double[frame.fields().length][];
    for (int field = 0; field < result.length; field++) {
      result[field] = map.apply(frame.fields()[field]);
    }
    return result;
  }

  private double[][] values() {
    if (values == null) {
      values = eachField(integrals()::values);
    }
    return values;
  }

  private Integrals integrals() {
    if (integrals == null) {
      integrals = new Integrals(frame.grid());
    }
    return integrals;
  }
}
