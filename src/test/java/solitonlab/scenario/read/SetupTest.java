package solitonlab.scenario.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.formula.lex.FormulaException;
import solitonlab.grid.Domain;
import solitonlab.grid.Side;
import solitonlab.kdv.KdvRuns;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.kdv.settings.Bounds;
import solitonlab.kdv.settings.Limiting;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.kdv.settings.Viscosity;
import solitonlab.model.Problem;
import solitonlab.model.StepRule;
import solitonlab.model.read.Setting;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.link.Link;
import solitonlab.text.English;
import solitonlab.text.InputException;
import solitonlab.text.Message;

class SetupTest {
  private static Setup setup(String link) {
    return Setup.of(Link.read(link).accepted());
  }

  private static double initial(String link, double x) {
    Problem problem = setup(link).problem();
    return problem.fields().get(0).initial().at(x, 0, problem.start());
  }

  @Test
  void anEmptyLinkHasTheFrozenDefaults() {
    Setup setup = setup("");
    assertEquals(
        new SchemeSettings(
            Method.FEM,
            Scheme.IMEX54,
            3,
            List.of(),
            new StepRule.Auto(),
            OptionalDouble.empty(),
            Limiting.FCT,
            Bounds.RELAXED,
            Viscosity.NONE,
            OptionalDouble.empty()),
        KdvRuns.settings(setup));
    Problem problem = setup.problem();
    assertEquals(new Domain(Side.periodic(new Interval(-10, 10)), null), problem.domain());
    assertEquals(new Interval(0, 2), new Interval(problem.start(), problem.end()));
    assertEquals(
        new Equation(KdvRuns.equation(setup).fluxes(), 1, 0, 0, 0, null, null),
        KdvRuns.equation(setup));
    assertEquals(12, ((ScalarFlux) KdvRuns.equation(setup).fluxes().get(0)).value(2));
    assertEquals(2 / Math.pow(Math.cosh(1), 2), initial("", 1), 1e-15);
  }

  @Test
  void anUnknownModelIsRefusedWithTheKnownOnes() {
    InputException mistake = assertThrows(InputException.class, () -> setup("model=euler"));
    assertEquals("model", mistake.key());
    assertTrue(mistake.reason().arguments().get(1).startsWith("kdv"));
  }

  @Test
  void everyFieldHasItsTexts() {
    assertTrue(English.TEXTS.has(Setting.DATA.labelId()), "a mistake in the data is named");
    for (Setting setting :
        Scenario.DEFAULT.settings().stream().filter(Setting::hasField).toList()) {
      List<String> ids = new ArrayList<>(List.of(setting.labelId(), setting.helpId()));
      if (setting.kind() == Setting.Kind.CHOICE) {
        setting.choices().forEach(choice -> ids.add(setting.choiceId(choice)));
      }
      ids.forEach(id -> assertTrue(English.TEXTS.has(id), id));
    }
  }

  @Test
  void numbersMayBeFormulasOfParametersInAnyOrder() {
    Setup setup = setup("p.a=2b&p.b=1.5:0:a&t=a:inf&y=0:2pi&cells=4a x 2^3&dt=1/b&degree=a-1");
    assertEquals(3, setup.problem().start());
    assertEquals(Double.POSITIVE_INFINITY, setup.problem().end());
    assertEquals(new Interval(0, 2 * Math.PI), setup.problem().domain().y().range());
    assertEquals(List.of(12, 8), KdvRuns.settings(setup).cells());
    assertEquals(new StepRule.Fixed(1 / 1.5), KdvRuns.settings(setup).stepRule());
    assertEquals(2, KdvRuns.settings(setup).degree());
  }

  @ParameterizedTest
  @CsvSource({
    "exact=x+10t&t=3:4, 1, 31",
    "u0=t&exact=x&t=3:4, 1, 3",
    "u0=t+x&t=10, 1, 1",
    "u0=t+x&t=inf, 1, 1",
    "u0=sin(x)/x, 0, 1",
    "'u0=soliton(2,3)&t=5:6', 3, 2",
    "'u0=soliton(0,3)', 3, 0"
  })
  void startsFromTheFormulaAtTheStartTime(String link, double x, double u) {
    assertEquals(u, initial(link, x), 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "u0=, u0, empty",
    "u0=sqrt(-1-x^2), u0, not a real number at x = -10",
    "u0=0/x*x/0, u0, not a real number",
    "u0=1/x, u0, infinite at x = 0",
    "exact=log(x), exact, not a real number",
    "u0=1e6sech(x)^2, u0, height of 1000000",
    "'u0=soliton(1e6,0)', u0, height of 1000000",
    "'u0=soliton(x,0)', u0, fixed numbers",
    "'u0=soliton(1,0)&y=0:9', u0, where it takes 3",
    "u0=y, u0, 'may depend on x, t'",
    "u0=data(x), u0, there is none",
    "u0=data(x)&data=even:0:1:-3:AC!, data, damaged",
    "flux=uv, flux, uv",
    "flux=sqrt(u)&u0=-1, flux, at u = -1",
    "p.a=b&p.b=2c&p.c=a, p.a, a → b → c → a",
    "p.x=1, p.x, can’t name",
    "p.a=1:2, p.a, value:min:max",
    "p.a=1:2:0, p.a, below its maximum",
    "x=5:-5, x, reversed",
    "y=1:1, y, empty",
    "x=0:1e-300, x, too short",
    "x=5, x, colon",
    "x=0:inf, x, not a finite",
    "t=2:1, t, before the start",
    "t=-1, t, before the start",
    "t=0:1:2, t, with a colon",
    "t=0:NaN, t, not a finite",
    "eps=0/0, eps, not a finite",
    "eps=x, eps, fixed number",
    "dt=0, dt, above zero",
    "dt=-1, dt, above zero",
    "dt=1e-300, dt, too small",
    "dt=atuo, dt, 'auto, cfl'",
    "cfl=0, cfl, above zero",
    "c=-1, c, above zero",
    "nu=-1, nu, ill-posed",
    "mu=-1, mu, ill-posed",
    "scheme=rk4, scheme, imex54",
    "degree=9, degree, '7, 8'",
    "degree=5&y=0:1, degree, 1 to 4",
    "cells=3, cells, 4 or more",
    "cells=4.5, cells, whole",
    "cells=8x8, cells, two dimensions",
    "cells=87382, cells, '262,144'",
    "cells=1e300&method=fourier, cells, '262,144'",
    "cells=513&degree=2&y=0:1, cells, '1,024²'",
    "v0=1&y=0:1, v0, pair is not supported in 2D",
    "beta=1&y=0:1, beta, beta is not supported in 2D",
    "mu=1&y=0:1, mu, mu is not supported in 2D",
    "fluxy=u, fluxy, two dimensions",
    "fluxv=u, fluxv, second field",
    "method=leapfrog&y=0:1, method, in 2D",
    "method=leapfrog&v0=1, method, pair",
    "method=leapfrog&beta=1, method, with beta",
    "method=leapfrog&mu=1, method, with mu"
  })
  void refusesByKeyAndCause(String link, String key, String cause) {
    InputException mistake = assertThrows(InputException.class, () -> setup(link));
    String said = English.TEXTS.get(mistake.reason());
    assertEquals(key, mistake.key());
    assertTrue(said.contains(cause), said);
  }

  @Test
  void warnsThatViscosityLeavesNoSolitaryWave() {
    assertEquals(
        List.of(Message.of("setup.dampedSoliton")), setup("u0=soliton(1,0)&nu=1").warnings());
    assertEquals(List.of(), setup("nu=1").warnings());
  }

  @Test
  void acceptsMeshesAtTheLimits() {
    assertEquals(List.of(65_536), KdvRuns.settings(setup("cells=65536&degree=4")).cells());
    assertEquals(List.of(512, 512), KdvRuns.settings(setup("cells=512&degree=2&y=0:1")).cells());
  }

  @Test
  void collectsEachKeysMistakeWithItsPlaceInTheKeysText() {
    Map<String, InputException> mistakes =
        Setup.mistakes(Link.read("x=-10:2L&u0=a sech(x)&p.a=(&flux=u^&dt=0").scenario());
    assertEquals(Set.of("x", "p.a", "flux", "dt"), mistakes.keySet());
    FormulaException unknown = (FormulaException) mistakes.get("x");
    assertEquals(5, unknown.position());
    assertEquals("L", unknown.unknownName());
  }

  @ParameterizedTest
  @ValueSource(strings = {"u0=soliton(-1.25,0)", "u0=soliton(-1.25,0,0)&y=0:9"})
  void aMissingSolitaryWaveIsBlamedOnItsFormula(String link) {
    assertEquals("u0", assertThrows(InputException.class, () -> initial(link, 0)).key());
    assertEquals("u0", assertThrows(InputException.class, () -> setup(link)).key());
  }
}
