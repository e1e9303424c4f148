package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The form of what solitonLab.solve returns. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ScriptingIT {
  private static final String SHOWN = "cells=16&t=0:0.01";

  @AutoClose private LabPage lab;

  @BeforeAll
  void openPage() {
    lab = new LabPage(Device.DESK.withReducedMotion(), LabPage.address(SHOWN));
  }

  @Test
  void solvesInWebAssemblyWithoutTouchingTheScreen() {
    Solved result = lab.solve("u0=2sech(x)^2&t=0:0.5", "{samples: 40}").orFail();
    assertEquals("wasm", result.engine());
    assertEquals(0.5, result.t());
    for (int i = 0; i < 40; i++) {
      assertEquals(-10 + i * 0.5, result.x()[i], 1e-12);
      assertEquals(2 / Math.pow(Math.cosh(result.x()[i] - 2), 2), result.u()[i], 2e-3);
    }
    assertArrayEquals(new double[] {4, 4}, result.mass(), 1e-6);
    assertArrayEquals(new double[] {16.0 / 3, 16.0 / 3}, result.energy(), 1e-3);
    assertEquals(List.of(), result.warnings());
    assertTrue(result.steps() > 0 && result.seconds() > 0);
    assertEquals(SHOWN, lab.link());
  }

  @Test
  void bothEnginesAgree() {
    String link = "cells=40&degree=2&dt=0.005&t=0:0.2";
    Solved wasm = lab.solve(link, "{engine: 'wasm'}").orFail();
    Solved js = lab.solve(link, "{engine: 'js'}").orFail();
    assertEquals("js", js.engine());
    assertEquals(List.of(80, 80, 40), List.of(js.nodes(), js.x().length, js.steps()));
    assertArrayEquals(wasm.u(), js.u(), 1e-10);
  }

  @Test
  void aPlaneHasAxesAndXRunsFastest() {
    Solved result =
        lab.solve("x=0:1&y=0:2&u0=sin(2pi x)+2cos(pi y)&t=0:0&cells=16", "{samples: 4}").orFail();
    assertArrayEquals(new double[] {0, 0.5, 1, 1.5}, result.y(), 1e-12);
    assertArrayEquals(new double[] {2, 3, 2, 1, 0, 1, 0, -1}, Arrays.copyOf(result.u(), 8), 1e-4);
    assertEquals(0, result.steps());
  }

  @Test
  void aPairHasItsSecondField() {
    assertArrayEquals(
        new double[] {3, 3}, lab.solve("u0=1&v0=3&t=0:0", "{samples: 2}").orFail().v(), 1e-12);
  }

  @Test
  void callsMayOverlapAndArraysAreTyped() {
    Object results =
        lab.page()
            .evaluate(
                """
            Promise.allSettled(['u0=1', 'u0=(', 'u0=3'].map(link => solitonLab.solve(link + '&t=0:0')))
              .then(all => all.map(({value}) => value?.u instanceof Float64Array ? value.u[0] : 'no').join())""");
    assertEquals("1,no,3", results);
  }

  @Test
  void warningsAreTheTextsOfThePage() {
    List<String> warnings = lab.solve("u0=x&t=0:0&cells=16&colour=red", "{}").orFail().warnings();
    assertTrue(
        warnings.size() >= 2 && warnings.get(0).contains("unknown key"), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      u0=2sech(x | {} | u0: The bracket
      t=0:inf | {} | t:
      t=0:0 | {samples: 0} | samples:
      t=0:0 | {samples: 1e9} | samples:
      t=0:0 | {samples: 'many'} | samples:
      t=0:0 | {engine: 'gpu'} | engine:
      format=2&end | {} | format 2
      method=leapfrog&cells=128&dt=0.005 | {} | step
      """)
  void badInputRejectsWithItsKeyOrCause(String link, String options, String expected) {
    String error = String.valueOf(lab.solve(link, options).error());
    assertTrue(error.contains(expected), error);
  }
}
