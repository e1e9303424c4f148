package solitonlab.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import solitonlab.kdv.KdvIntegrals;
import solitonlab.model.Problem;

/**
 * An integral that an equation keeps, or would keep without viscosity.
 *
 * @param column its name in a table
 */
public record Conserved(String column, String labelId, ToDoubleFunction<KdvIntegrals> measure) {
  /** The problem's own integrals, the masses first. One that it turns out to lack is NaN. */
  public static List<Conserved> of(Problem problem) {
    boolean isPair = problem.fields().size() > 1;
    List<Conserved> all = new ArrayList<>();
    all.add(new Conserved("mass", "view.conserved.mass", known -> known.mass(0)));
    if (isPair) {
      all.add(new Conserved("mass_v", "view.conserved.massV", known -> known.mass(1)));
      all.add(new Conserved("momentum", "view.conserved.pair", KdvIntegrals::momentum));
    } else if (problem.equation().mu() != 0) {
      all.add(new Conserved("momentum", "view.conserved.momentum", KdvIntegrals::momentum));
    } else {
      all.add(new Conserved("energy", "view.conserved.energy", known -> known.energy(0)));
    }
    all.add(new Conserved("hamiltonian", "view.conserved.hamiltonian", KdvIntegrals::hamiltonian));
    return all;
  }

  public double value(KdvIntegrals invariants) {
    return measure.applyAsDouble(invariants);
  }
}
