package solitonlab.kdv.pde;

import java.util.List;
import java.util.Map;
import solitonlab.formula.Expression;

/**
 * A typed equation as u_t + f(u)_x + eps u_xxx - nu u_xx + beta u_xxxxx - mu u_xxt = source.
 *
 * @param fluxes f; or P and Q for a pair; or f and g in two dimensions
 * @param sources for each field, a formula in x, y, t, u and v; the constant 0 if there is none
 * @param letters what u, and v, were typed as
 */
public record Pde(
    List<Expression> fluxes,
    double eps,
    double nu,
    double beta,
    double mu,
    List<Expression> sources,
    Map<String, String> letters) {}
