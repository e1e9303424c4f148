package solitonlab.e2e;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import solitonlab.kdv.PaperRow;
import solitonlab.kdv.References;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;
import solitonlab.solver.Runs;

/** The built solver against the paper's tables and independent solutions. */
class AccuracyIT {
  /** Two at a time, since each call has a worker of its own. */
  private static final String SOLVE_ALL =
      """
      async links => {
        const results = [];
        let next = links.length;
        const drain = async () => {
          for (let i = --next; i >= 0; i = --next) results[i] = await solitonLab.solve(links[i]);
        };
        await Promise.all([drain(), drain()]);
        return JSON.stringify(results, (key, value) => value instanceof Float64Array ? [...value] : value);
      }""";

  @AutoClose private static LabPage lab;

  @BeforeAll
  static void openPage() {
    lab = new LabPage(Device.DESK.withReducedMotion(), LabPage.address("t=0:0"));
  }

  @Test
  void meetsThePapersTablesAndShowsFourthOrder() {
    List<PaperRow> rows = rows(row -> !isLong(row));
    double[] errors = check(rows);
    List<Double> wideDomain = new ArrayList<>();
    for (int i = 0; i < errors.length; i++) {
      if (rows.get(i).scheme().equals("imex54") && rows.get(i).link().contains("x=-20:20")) {
        wideDomain.add(errors[i]);
      }
    }
    assertTrue(wideDomain.get(0) / wideDomain.get(1) > Math.pow(2, 3.9), wideDomain.toString());
  }

  /**
   * One row is not met as published: imex22 is weakly unstable, and over the 64,000 steps of its
   * finest two-soliton run a ripple grows to twice the paper's error. It is run at cfl 0.04.
   */
  @Test
  @Tag("thorough")
  void meetsTheLongestRowsButForOneThatNeedsAShorterStep() {
    check(rows(AccuracyIT::isLong));
  }

  private static boolean isLong(PaperRow row) {
    return row.dofs() > (row.solitons() == 1 ? 4000 : 2000);
  }

  private static List<PaperRow> rows(Predicate<PaperRow> which) {
    return PaperRow.all().stream()
        .filter(which)
        .sorted(Comparator.comparingInt(PaperRow::dofs))
        .toList();
  }

  private static double[] check(List<PaperRow> rows) {
    String json =
        (String) lab.page().evaluate(SOLVE_ALL, rows.stream().map(AccuracyIT::link).toList());
    Solved[] results = new Gson().fromJson(json, Solved[].class);
    double[] errors = new double[rows.size()];
    for (int i = 0; i < errors.length; i++) {
      PaperRow row = rows.get(i);
      errors[i] = error(row, results[i]);
      System.out.printf(
          "%d soliton(s), %s, %d dofs from x = %.0f: %.2e, %.3f of the paper's%n",
          row.solitons(),
          row.scheme(),
          row.dofs(),
          results[i].x()[0],
          errors[i],
          errors[i] / row.published());
      assertEquals(row.dofs() - 1, results[i].nodes());
      assertEquals("wasm", results[i].engine());
      double allowed = row.scheme().equals("imex54") && row.dofs() == 385 ? 0.01 : 1.1;
      assertTrue(errors[i] <= allowed * row.published(), row + ": " + errors[i]);
    }
    return errors;
  }

  @ParameterizedTest
  @EnumSource(References.class)
  void defaultSettingsMeetEachReferenceAndKeepTheMass(References reference) {
    Solved result = lab.solve(reference.link(), "{samples: " + reference.samples() + "}").orFail();
    boolean plane = reference == References.ZAKHAROV_KUZNETSOV;
    System.out.printf("%s: %.1e%n", reference, reference.errorOf(result.u()));
    assertEquals(0, reference.errorOf(result.u()), plane ? 2e-3 : 1e-3);
    Frame first = Runs.start(reference.link()).frame();
    double size = first.grid().integral(Arrays.stream(first.fields()[0]).map(Math::abs).toArray());
    assertEquals(result.mass()[0], result.mass()[1], 1e-11 * size);
    assertEquals(List.of(), result.warnings());
  }

  /** Each path of the solver that the JVM tests check, so that their findings hold in the page. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "scheme=euler&degree=2",
        "limiter=convex&bounds=strict",
        "viscosity=greedy&scheme=imex43",
        "viscosity=entropy&cells=41",
        "viscosity=smoothness&flux=sin(u)",
        "beta=-0.1&mu=0.2&nu=0.1",
        "v0=exp(-x^2)&fluxv=u*v",
        "y=-8:8&cells=12x7&fluxy=u^2&u0=exp(-x^2-y^2)",
        "y=-10:10&cells=16&u0=soliton(1,0,0)",
        "u0=soliton(1,0)&beta=-1",
        "u0=soliton(1,0)&flux=exp(u)",
        "method=fourier&cells=63",
        "method=leapfrog",
        "u0=|x|<2&eps=0"
      })
  void bothEnginesAgreeWithTheJvm(String settings) {
    String link = "cells=48&dt=0.001&t=0:0.03&" + settings;
    for (String engine : List.of("wasm", "js")) {
      Solved result = lab.solve(link, "{engine: '" + engine + "'}").orFail();
      // JavaScript rounds differently, and at a shock that can tip one of the limiter's choices.
      assertArrayEquals(
          Runs.solve(link).fields()[0], result.u(), engine.equals("js") ? 1e-6 : 1e-9, engine);
    }
  }

  @Test
  void aBoxUnderBurgersFluxMakesAShockAndAFanWithinItsRange() {
    Solved result = lab.solve("flux=u^2/2&eps=0&u0=|x|<2", "{}").orFail();
    for (int i = 0; i < result.nodes(); i++) {
      double x = result.x()[i];
      assertEquals(0.5, result.u()[i], 0.51);
      if (Math.abs(x - 3) > 0.15) {
        assertEquals(
            x > 3 ? 0 : Math.max(0, Math.min(1, (x + 2) / 2)), result.u()[i], 0.04, "x = " + x);
      }
    }
  }

  static String link(PaperRow row) {
    boolean unstable = row.scheme().equals("imex22") && row.dofs() == 4097;
    return unstable ? row.link().replace("cfl=0.05", "cfl=0.04") : row.link();
  }

  static double error(PaperRow row, Solved result) {
    double[] exact = Arrays.stream(result.x()).map(x -> row.exact(x, result.t())).toArray();
    return Vectors.distance(exact, result.u()) / Interval.spanning(exact).magnitude();
  }
}
