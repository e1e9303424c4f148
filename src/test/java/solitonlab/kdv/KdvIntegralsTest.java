package solitonlab.kdv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.analysis.measure.Errors;
import solitonlab.model.Frame;
import solitonlab.solver.Runs;

class KdvIntegralsTest {
  /** For 2 sech²x: ∫u = 4, ∫u² = 16/3, ∫u_x² = 64/15 and ∫u³ = 128/15. */
  @ParameterizedTest
  @ValueSource(strings = {"degree=5", "method=fourier"})
  void haveTheirClosedFormsOnASoliton(String method) {
    String link = "x=-16:16&cells=256&mu=3&" + method;
    KdvIntegrals invariants =
        KdvIntegrals.of(KdvRuns.equation(Runs.setup(link)), Runs.start(link).frame());
    assertEquals(4, invariants.mass(0), 1e-8);
    assertEquals(16.0 / 3, invariants.energy(0), 1e-8);
    assertEquals(16.0 / 3 + 3 * 64.0 / 15, invariants.momentum(), 1e-8);
    assertEquals(32.0 / 15 - 128.0 / 15, invariants.hamiltonian(), 1e-8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flux=sin(u)",
        "mu=1&eps=0.5",
        "beta=-0.2",
        "y=-10:10&cells=80",
        "flux=u^2/8+u*v/8+v^2/32&fluxv=u^2/8+u*v-9v^2/32&v0=3exp(-(x-1)^2)"
      })
  void areConservedWhileTheWaveChanges(String equation) {
    String link =
        "method=fourier&t=0:0.1&"
            + equation
            + (equation.startsWith("y") ? "&u0=exp(-(x^2+y^2)/2)" : "&u0=exp(-x^2/2)");
    Frame first = Runs.start(link).frame();
    Frame last = Runs.solve(link);
    assertTrue(Errors.between(Runs.setup(link).problem(), first, last) > 0.02);
    KdvIntegrals before = KdvIntegrals.of(KdvRuns.equation(Runs.setup(link)), first);
    KdvIntegrals after = KdvIntegrals.of(KdvRuns.equation(Runs.setup(link)), last);
    assertEquals(1, after.momentum() / before.momentum(), 1e-6);
    assertEquals(1, after.hamiltonian() / before.hamiltonian(), 1e-5);
  }
}
