package solitonlab.kdv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.PairFlux;
import solitonlab.model.Frame;
import solitonlab.model.Invariants;

/**
 * Which of the {@link KdvIntegrals} an equation keeps: the masses, a quadratic form and the
 * Hamiltonian.
 */
final class KdvInvariants implements Invariants {
  private record Integral(Name name, ToDoubleFunction<KdvIntegrals> measure) {}

  private final Equation equation;
  private final List<Integral> kept = new ArrayList<>();

  KdvInvariants(Equation equation) {
    this.equation = equation;
    keep("mass", "view.conserved.mass", known -> known.mass(0));
    if (equation.fluxes().get(0) instanceof PairFlux) {
      keep("mass_v", "view.conserved.massV", known -> known.mass(1));
      keep("momentum", "view.conserved.pair", KdvIntegrals::momentum);
    } else if (equation.mu() != 0) {
      keep("momentum", "view.conserved.momentum", KdvIntegrals::momentum);
    } else {
      keep("energy", "view.conserved.energy", known -> known.energy(0));
    }
    keep("hamiltonian", "view.conserved.hamiltonian", KdvIntegrals::hamiltonian);
  }

  @Override
  public List<Name> names() {
    List<Name> names = new ArrayList<>();
    kept.forEach(integral -> names.add(integral.name()));
    return names;
  }

  @Override
  public double[] values(Frame frame) {
    KdvIntegrals integrals = KdvIntegrals.of(equation, frame);
    double[] values = new double[kept.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = kept.get(i).measure().applyAsDouble(integrals);
    }
    return values;
  }

  /** A mass may be zero, so its drift is measured against ∫|u| of all the fields. */
  @Override
  public double[] sizes(Frame first) {
    double[] absolute = new double[first.grid().size()];
    for (double[] field : first.fields()) {
      for (int i = 0; i < absolute.length; i++) {
        absolute[i] += Math.abs(field[i]);
      }
    }
    double[] sizes = values(first);
    Arrays.fill(sizes, 0, first.fields().length, first.grid().integral(absolute));
    return sizes;
  }

  @Override
  public double mass(Frame frame) {
    return KdvIntegrals.of(equation, frame).mass(0);
  }

  @Override
  public double energy(Frame frame) {
    return KdvIntegrals.of(equation, frame).energy(0);
  }

  @Override
  public String titleId() {
    if (equation.source() != null) {
      return "view.conserved.forced";
    }
    return equation.nu() > 0 ? "view.conserved.viscous" : "view.conserved.title";
  }

  private void keep(String column, String labelId, ToDoubleFunction<KdvIntegrals> measure) {
    kept.add(new Integral(new Name(column, labelId), measure));
  }
}
