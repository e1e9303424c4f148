package solitonlab.kdv.equation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * u_t + f(u)_x + eps u_xxx - nu u_xx + beta u_xxxxx - mu u_xxt = S, periodic in x. A phase speed
 * c(k) may take the place of eps, beta and mu, as the term c(|∇|) u_x.
 *
 * <p>A pair has the same linear terms in both fields. In two dimensions the equation is u_t +
 * f(u)_x + g(u)_y + eps (u_xx + u_yy)_x - nu (u_xx + u_yy) = S. With S = 0 all conserve ∫u. A
 * scalar one with nu = 0 also conserves ∫(u² + mu u_x²) and, unless g moves it, the Hamiltonian
 * ∫(eps |∇u|²/2 - beta u_xx²/2 - u c(|∇|) u/2 - F(u)), where F' = f.
 *
 * @param fluxes one for each dimension of space
 */
public record Equation(
    List<Flux> fluxes,
    double eps,
    double nu,
    double beta,
    double mu,
    @Nullable PhaseSpeed phaseSpeed,
    @Nullable Source source) {
  public boolean isPlane() {
    return fluxes.size() == 2;
  }

  /** Whether no linear term holds back the steepening. */
  public boolean formsShocks() {
    return nu == 0 && !isDispersive();
  }

  /** Whether waves of different lengths travel at different speeds. */
  public boolean isDispersive() {
    return eps != 0 || beta != 0 || mu != 0 || (phaseSpeed != null && !phaseSpeed.isConstant());
  }

  /** Whether neither viscosity nor a source changes its invariants. */
  public boolean isConservative() {
    return nu == 0 && source == null;
  }

  /**
   * How far dispersion rules over a flux of this speed at the scale of a spacing: from 0, where a
   * shock can form between the nodes, to 1.
   */
  public double dispersiveShare(double speed, double spacing) {
    double area = spacing * spacing;
    double dispersion = (Math.abs(eps) + Math.abs(beta) / area) / area;
    return Math.min(1, (dispersion > 0 ? dispersion / speed : 0) + mu / area);
  }

  /** The mode exp(i(kx x + ky y)) has the factor exp(i ω t) from the linear terms: this is ω. */
  public double frequency(double kx, double ky) {
    double squared = kx * kx + ky * ky;
    if (phaseSpeed != null) {
      return kx == 0 ? 0 : -kx * phaseSpeed.at(Math.sqrt(squared));
    }
    return kx * squared * (eps - beta * squared) / inertia(kx, ky);
  }

  /** The rate at which viscosity damps that mode. */
  public double damping(double kx, double ky) {
    return nu * (kx * kx + ky * ky) / inertia(kx, ky);
  }

  /** The factor 1 + mu k² on that mode's time derivative. */
  public double inertia(double kx, double ky) {
    return 1 + mu * (kx * kx + ky * ky);
  }
}
