package solitonlab.worker.jobs;

import java.util.List;
import java.util.Random;
import solitonlab.text.Numbers;

/**
 * A seeded problem on (-10, 10) that is hard to judge: u_t + (square u² + v²/2)_x + L u = 0 and,
 * for a pair, v_t + (uv)_x + L v = 0.
 *
 * @param settings further keys, which say how to solve it
 */
record SweepProblem(
    double square,
    double eps,
    double nu,
    double beta,
    double mu,
    Wave u,
    Wave v,
    double end,
    String settings) {
  static final double LENGTH = 20;

  static final Wave NONE = new Wave(0, 0, 0, 0, 0);
  private static final List<String> SETTINGS =
      List.of(
          "",
          "",
          "",
          "",
          "&method=fourier&dt=0.001",
          "&scheme=ark437&dt=cfl",
          "&cells=96&dt=0.001");

  /** A level, a hump, and ripples with so many crests: a packet, or with no decay a train. */
  record Wave(double level, double hump, double ripple, double decay, int crests) {
    double at(double x) {
      double envelope = ripple * Math.exp(-decay * (x - 2) * (x - 2));
      return level
          + hump / Math.pow(Math.cosh(x), 2)
          + envelope * Math.cos(crests * Math.PI * x / 10);
    }

    String formula() {
      return level
          + "+"
          + hump
          + "sech(x)^2+"
          + ripple
          + "exp(-"
          + decay
          + "(x-2)^2)cos("
          + crests
          + "pi x/10)";
    }
  }

  /** The kinds take turns: ripples, a packet, a background, viscosity, a pair and inertia. */
  static SweepProblem seeded(int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    int kind = seed % 6;
    double level = kind == 2 ? between(random, 0.5, 5) : 0;
    double hump = kind == 2 ? between(random, 1e-4, 1e-2) : between(random, 0.2, 2);
    double decay = kind == 0 || (kind > 1 && random.nextBoolean()) ? 0 : between(random, 0.4, 2);
    int crests = (int) between(random, 10, 90);
    Wave u = new Wave(level, hump, hump * between(random, 0.004, 0.3), decay, crests);
    Wave v = new Wave(0, 0, between(random, 1e-4, 0.05), decay, crests);
    boolean inertia = kind == 5;
    return new SweepProblem(
        kind == 2 || random.nextBoolean() ? 0.5 : 3,
        between(random, 0.3, 1),
        kind == 3 ? between(random, 1e-4, 3e-2) : 0,
        !inertia && random.nextInt(5) == 0 ? -between(random, 0.002, 0.1) : 0,
        inertia ? between(random, 1e-3, 1) : 0,
        kind == 4 ? new Wave(0, hump, 0, 0, 0) : u,
        kind == 4 ? v : NONE,
        between(random, 0.1, 1),
        SETTINGS.get(seed % SETTINGS.size()));
  }

  boolean isPair() {
    return !v.equals(NONE);
  }

  String link() {
    String flux = "flux=" + square + "u^2" + (isPair() ? "+v^2/2&fluxv=uv&v0=" + v.formula() : "");
    return flux
        + "&eps="
        + eps
        + "&nu="
        + nu
        + "&beta="
        + beta
        + "&mu="
        + mu
        + "&u0="
        + u.formula()
        + "&t=0:"
        + end
        + settings;
  }

  /** Evenly in the logarithm, to two digits. */
  private static double between(Random random, double least, double most) {
    double value = least * Math.pow(most / least, random.nextDouble());
    return Double.parseDouble(Numbers.significant(value, 2));
  }
}
