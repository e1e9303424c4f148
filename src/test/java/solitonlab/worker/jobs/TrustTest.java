package solitonlab.worker.jobs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.grid.Profile;
import solitonlab.kdv.KdvModel;
import solitonlab.kdv.References;
import solitonlab.model.Diagnosis;
import solitonlab.model.Warning;
import solitonlab.scenario.catalog.Preset;
import solitonlab.scenario.catalog.Presets;
import solitonlab.scenario.link.Link;
import solitonlab.scenario.read.Setup;
import solitonlab.scenario.study.Remedies;
import solitonlab.solver.Runs;
import solitonlab.worker.protocol.Solution;

/**
 * Problems on which two runs of one kind agree and are both wrong, against independent solutions.
 */
class TrustTest {
  private static final int SAMPLES = 512;
  private static final Map<String, String> LINKS =
      Map.of(
          "trust-viscous-packet",
              "flux=u^2/2&beta=-1&nu=1e-4&u0=sech(x)^2+0.3exp(-(x-5)^2)cos(12x)&t=0:2",
          "trust-ripple", "u0=2sech(x)^2+0.05cos(10pi x)&t=0:2",
          "trust-background", "flux=u^2/2&u0=1+0.001exp(-x^2/4)cos(5x)&x=-20:20&t=0:20",
          "trust-small-field", "flux=v^2/2&fluxv=uv&u0=2sech(x)^2&v0=0.01cos(4pi x)&t=0:2",
          "collision", "preset=collision&cells=64");

  private static double error(String name, Solution solution) {
    List<String[]> rows = References.rows(name);
    double[][] truths = new double[rows.get(0).length - 1][SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      for (int field = 0; field < truths.length; field++) {
        truths[field][i] = Double.parseDouble(rows.get(i)[field + 1]);
      }
    }
    return IndependentSolver.error(Jobs.fields(solution), truths);
  }

  @ParameterizedTest
  @ValueSource(strings = {"trust-viscous-packet", "collision"})
  void theEstimateIsRightAndTheFirstFramesRemedyWorks(String name) {
    String link = LINKS.get(name);
    Solution solution = Jobs.solve(link, SAMPLES, true);
    double error = error(name, solution);
    assertEquals(0, Math.log(solution.numbers().get("estimate") / error), Math.log(1.5));

    Setup setup = Runs.setup(link);
    Warning warning =
        Diagnosis.of(setup.discretization()).warnings(setup.simulation().frame()).get(0);
    assertEquals(warning.message(), solution.warnings().get(0));
    Solution mended =
        Jobs.solve(
            Link.write(Remedies.apply(Jobs.scenario(link), warning.remedy())), SAMPLES, false);
    assertEquals(0, error(name, mended), 2e-3);
    assertEquals(List.of(), mended.warnings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"trust-ripple", "trust-small-field"})
  @Tag("thorough")
  void andSoItIsOnRipplesAndASmallField(String name) {
    theEstimateIsRightAndTheFirstFramesRemedyWorks(name);
  }

  @Test
  @Tag("thorough")
  void andSoItIsOnABackground() {
    theEstimateIsRightAndTheFirstFramesRemedyWorks("trust-background");
  }

  @Test
  void noWorkIsSpentOnWavesThatCannotBeFollowed() {
    Solution solution = Jobs.solve(LINKS.get("trust-viscous-packet"), 1, false);
    assertEquals(List.of("warning.fastWaves"), Jobs.warningIds(solution));
    assertTrue(solution.steps() * solution.nodes() < 3e6);
    assertFalse(solution.numbers().containsKey("estimate"));
  }

  /** No one mode of the packet is tall, and long steps erase it from both trial runs. */
  @Test
  void aFaintPacketThatAffordableStepsCanFollowIsKept() {
    SweepProblem.Wave packet = new SweepProblem.Wave(0, 0.37, 0.013, 0.5, 75);
    SweepProblem problem = new SweepProblem(3, 0.35, 0, 0, 0, packet, SweepProblem.NONE, 0.1, "");
    double[][] fields = Jobs.fields(Jobs.solve(problem.link(), SAMPLES, false));
    assertEquals(
        0, IndependentSolver.error(fields, IndependentSolver.solve(problem, SAMPLES)), 6e-3);
  }

  @Test
  void aFourierRunThatOutpacesARippleIsFoundOut() {
    SweepProblem.Wave rippled = new SweepProblem.Wave(0, 0.5, 0.3, 0, 70);
    SweepProblem problem =
        new SweepProblem(
            3, 1, 0, 0, 0, rippled, SweepProblem.NONE, 0.5, "&method=fourier&cells=256&dt=0.002");
    Solution solution = Jobs.solve(problem.link(), SAMPLES, true);
    double error =
        IndependentSolver.error(Jobs.fields(solution), IndependentSolver.solve(problem, SAMPLES));
    assertTrue(error > 2e-3);
    assertEquals(1, solution.numbers().get("estimate") / error, 0.3);
  }

  /** The packet's second harmonic lies beyond the modes that the packet itself needs. */
  @Test
  void fourierPointsHaveRoomForTheHarmonics() {
    String link = "method=fourier&u0=0.1exp(-x^2/25)cos(3x)&x=-50:50&t=0:1";
    double[][] truth =
        Jobs.fields(
            Jobs.solve(
                link + "&method=fem&degree=8&cells=160&scheme=ark437&dt=5e-4", SAMPLES, false));
    assertEquals(
        0, IndependentSolver.error(Jobs.fields(Jobs.solve(link, SAMPLES, false)), truth), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact=soliton(0.5,0)", "flux=2u^3&exact=soliton(0.7,0)"})
  void aSolitonWhoseTailsGoRoundHasItsHeightAndIsExact(String wave) {
    String link = wave + "&x=-4:4&t=0:5";
    Profile exact = Runs.setup(link).problem().fields().get(0).exact();
    assertEquals(wave.contains("0.5") ? 0.5 : 0.7, exact.at(0, 0, 0), 1e-9);
    assertEquals(0, Runs.error(link), 1e-5);
  }

  @Test
  void aFormulaThatSolvesNothingIsSetAside() {
    Solution solution = Jobs.solve("exact=2sech(x-3t)^2&t=0:0.2", 1, true);
    assertEquals(List.of("warning.exactWrong"), Jobs.warningIds(solution));
    assertEquals(
        1, solution.numbers().get("estimate") / Runs.error("exact=2sech(x-4t)^2&t=0:0.2"), 0.3);
  }

  /** The mesh holds the data, but its waves travel a little too fast, and for a long time. */
  @Test
  void anErrorThatNothingForetoldGetsARemedy() {
    String link = "flux=0&x=0:2pi&u0=sin(x)&degree=1&cells=32&c=0.01&t=0:20";
    assertEquals(List.of("warning.inaccurate"), Jobs.warningIds(Jobs.solve(link, 1, true)));
  }

  @Test
  void aJumpThatNoMeshHoldsIsSaidToBeUnaffordable() {
    assertTrue(
        Jobs.warningIds(Jobs.solve("u0=|x|<2&t=0:0.01", 1, true)).contains("warning.unaffordable"));
  }

  /** The cosine breaks into solitons that are too narrow for the mesh, and then comes back. */
  @Test
  void solveWarnsOfWhatIsOverByTheEnd() {
    String link = "preset=recurrence&cells=80";
    Setup setup = Runs.setup(link);
    assertEquals(
        List.of(), Diagnosis.of(setup.discretization()).warnings(setup.simulation().frame()));
    assertEquals(List.of(), Diagnosis.of(setup.discretization()).warnings(Runs.solve(setup)));
    assertEquals(List.of("warning.coarseSolution"), Jobs.warningIds(Jobs.solve(link, 1, false)));
  }

  @ParameterizedTest
  @MethodSource("presets")
  @Tag("thorough")
  void noPresetRaisesAFalseAlarm(String name) {
    Solution solution = Jobs.solve("preset=" + name, 1, true);
    assertEquals(List.of(), solution.warnings());
    assertEquals(0, solution.numbers().get("estimate"), 0.02);
  }

  /** Those of the KdV family, but for the shock, whose sentence explains its warning. */
  static List<String> presets() {
    return Presets.all().stream()
        .filter(preset -> Setup.of(preset.scenario()).problem().model() instanceof KdvModel)
        .map(Preset::name)
        .filter(name -> !name.equals("shock"))
        .toList();
  }
}
