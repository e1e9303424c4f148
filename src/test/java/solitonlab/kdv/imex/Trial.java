package solitonlab.kdv.imex;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import solitonlab.grid.Grid;
import solitonlab.kdv.KdvRuns;
import solitonlab.model.State;
import solitonlab.scenario.read.Setup;
import solitonlab.solver.Runs;

/** A stepper loaded with seeded random values. */
record Trial(Setup setup, Grid grid, ImexStepper stepper, double[][] start) {
  static Trial of(String link, long seed) {
    Setup setup = Runs.setup(link);
    Grid grid = Runs.start(link).frame().grid();
    Random random = new Random(seed);
    double[][] start = new double[setup.problem().fields().size()][];
    Arrays.setAll(start, field -> random.doubles(grid.size(), -1, 2).toArray());
    ImexStepper stepper =
        new ImexStepper(
            KdvRuns.equation(setup), new State(0, 0, grid, start), KdvRuns.settings(setup), null);
    stepper.load(start);
    return new Trial(setup, grid, stepper, start);
  }

  /** A random equation and mesh, in 1D or 2D. */
  static String randomLink(Random random, boolean plane) {
    List<String> fluxes = List.of("3u^2", "u^3-u", "sin(3u)", "3u^2-2u^3", "-2u", "|u|");
    String link =
        "flux=%s&eps=%s&x=0:%s&u0=0&degree=%d"
            .formatted(
                fluxes.get(random.nextInt(fluxes.size())),
                random.nextInt(-2, 3) * 0.1,
                random.nextInt(1, 30),
                random.nextInt(1, plane ? 5 : 9));
    return link
        + (plane
            ? "&y=0:5&cells=%dx%d&fluxy=%s"
                .formatted(
                    random.nextInt(4, 8), random.nextInt(4, 8), random.nextBoolean() ? "0" : "u^2")
            : "&cells=" + random.nextInt(4, 45));
  }
}
