package solitonlab.kdv.imex;

import java.util.Arrays;
import solitonlab.kdv.equation.ScalarFlux;
import solitonlab.kdv.settings.Viscosity;
import solitonlab.kdv.space.Graph;
import solitonlab.numerics.Interval;

/**
 * The graph viscosity d^H_ij = d_ij max(ψ_i, ψ_j) of section 4.1, where an indicator ψ in [0, 1]
 * marks rough spots.
 *
 * <p>An equation without dispersion gets some even with {@link Viscosity#NONE}: at sonic points and
 * at fronts, where the limiter alone is not enough.
 */
final class HighOrderViscosity {
  /** A sonic point weaker than this, on the scales of {@link #sonicJump}, is passed over. */
  private static final double SMALLEST_JUMP = 1e-3;

  /** Bulges that differ within a cell by less than this share of the range belong to no front. */
  private static final double SMOOTH = 2e-3;

  /** Bulges that differ by this share or more count in full as a front. */
  private static final double FRONT = 0.02;

  /** Explicit steps of order 3 or more are stable while step × damping rate stays below this. */
  private static final double STABLE_DAMPING = 2.5;

  private final Transport transport;
  private final Graph graph;
  private final Viscosity kind;
  private final boolean seeksFronts;
  private final double stageShare;

  /** By field, stage and edge: d^H_ij (U_j - U_i). */
  private final double[][][] flows;

  private final double[] indicator;
  private final double[] bulges;
  private final double[] rate;

  /**
   * The cap on ψ in this step. The CFL rule is made for the lumped mass, and with M a larger
   * viscosity would be unstable.
   */
  private double largestShare = 1;

  HighOrderViscosity(Transport transport, Viscosity kind, Tableau tableau, int fields) {
    this.transport = transport;
    this.kind = kind;
    // The limiter alone keeps linear elements free of ripples.
    seeksFronts = kind == Viscosity.NONE && transport.degree() > 1;
    graph = transport.graph();
    stageShare = tableau.stageShare();
    flows = new double[fields][tableau.stages()][graph.edges()];

    indicator = new double[graph.size()];
    bulges = new double[graph.size()];
    rate = new double[graph.size()];
  }

  /**
   * Works out d^H_ij (U_j - U_i) on every edge, and returns whether any may differ from 0. The
   * prediction must have evaluated this row's fluxes.
   */
  boolean measure(
      HighOrderPrediction prediction, int row, double step, double[][] states, int field) {
    double[] u = states[field];
    double range = Interval.spanning(u).length();
    if (row == 0) {
      largestShare = Math.min(1, STABLE_DAMPING / (step * transport.dampingRate(states)));
    }
    double inviscidShare = kind == Viscosity.NONE ? transport.inviscidShare(states) : 1;
    for (int i = 0; i < u.length && seeksFronts && inviscidShare > 0; i++) {
      bulges[i] = 0;
      for (int line = 0; line < transport.lines(); line++) {
        bulges[i] += transport.bulge(u, line, i);
      }
    }
    boolean acts = false;
    for (int i = 0; i < u.length && inviscidShare > 0; i++) {
      double value =
          switch (kind) {
            case SMOOTHNESS -> smoothness(u, i, range);
            case GREEDY -> greed(states, u, i, step * stageShare);
            case ENTROPY -> entropyResidual(prediction, row, field, u, i, range);
            case NONE ->
                inviscidShare
                    * Math.max(sonicJump(u, i, range), seeksFronts ? front(u, i, range) : 0);
          };
      // 0 / 0 where the data are constant, and then nothing flows.
      indicator[i] = value > 0 ? Math.min(largestShare, value) : 0;
      acts |= value > 0;
    }
    double[] flow = flows[field][row];
    Arrays.fill(flow, 0);
    for (int i = 0; i < u.length && acts; i++) {
      for (int edge = graph.first(i); edge < graph.first(i + 1); edge++) {
        int j = graph.neighbour(edge);
        double share = Math.max(indicator[i], indicator[j]);
        flow[edge] = share == 0 ? 0 : share * transport.viscosity(states, i, edge) * (u[j] - u[i]);
      }
    }
    return acts;
  }

  /** Σ_j d^H_ij (U_j - U_i) / m_i along one line, in an array that the next call reuses. */
  double[] lumpedRate(int row, int field, int line) {
    for (int i = 0; i < rate.length; i++) {
      double sum = 0;
      for (int edge = graph.first(i); edge < graph.first(i + 1); edge++) {
        sum += graph.coupling(edge).line() == line ? flows[field][row][edge] : 0;
      }
      rate[i] = sum / graph.weight(i);
    }
    return rate;
  }

  /** The weighted sum, over the stages, of d^H_ij (U_j - U_i) on one edge. */
  double flow(double[] stageWeights, int field, int edge) {
    double sum = 0;
    for (int k = 0; k < stageWeights.length; k++) {
      sum += stageWeights[k] * flows[field][k][edge];
    }
    return sum;
  }

  /**
   * ψ at a sonic point, where f' changes sign and the characteristics of two nearest neighbours
   * part: (4 ΔU / range)². Without viscosity there, a jump that should open into a fan would stand
   * still, and no bound of the limiter would be broken.
   */
  private double sonicJump(double[] u, int i, double range) {
    double largest = 0;
    for (int edge = graph.first(i); edge < graph.first(i) + 2 * transport.lines(); edge++) {
      Graph.Coupling coupling = graph.coupling(edge);
      double other = u[graph.neighbour(edge)];
      double jump = 4 * Math.abs(other - u[i]) / range;
      if (jump > SMALLEST_JUMP && transport.flux(coupling.line()) instanceof ScalarFlux flux) {
        // C_ij is positive towards the next node ahead.
        double away = -Math.signum(coupling.gradient()) * flux.slope(u[i]);
        double otherAway = Math.signum(coupling.gradient()) * flux.slope(other);
        // The indicator fades as either speed nears 0, so that rounding cannot switch it on.
        double parting = 8 * Math.min(away, otherAway) / (Math.abs(away) + Math.abs(otherAway));
        if (parting > SMALLEST_JUMP) {
          largest = Math.max(largest, Math.min(1, jump * jump) * Math.min(1, parting));
        }
      }
    }
    return largest;
  }

  /**
   * The smoothness indicator where the curvature changes within a cell as no resolved wave's does.
   * Without it, ripples that keep to their bounds grow beside a shock.
   */
  private double front(double[] u, int i, double range) {
    double least = bulges[i];
    double most = least;
    for (int edge = graph.first(i); edge < graph.first(i + 1); edge++) {
      least = Math.min(least, bulges[graph.neighbour(edge)]);
      most = Math.max(most, bulges[graph.neighbour(edge)]);
    }
    double share = ((most - least) / range - SMOOTH) / (FRONT - SMOOTH);
    return share > 0 ? Math.min(1, share) * smoothness(u, i, range) : 0;
  }

  /** The smoothness indicator (Σ K_ij ΔU / Σ |K_ij ΔU|)²: 0 for linear data, 1 at a spike. */
  private double smoothness(double[] u, int i, double range) {
    double sum = 0;
    double size = 0;
    for (int edge = graph.first(i); edge < graph.first(i + 1); edge++) {
      double stiffness = graph.coupling(edge).stiffness();
      double difference = u[graph.neighbour(edge)] - u[i];
      sum += stiffness * difference;
      size += Math.abs(stiffness) * (Math.abs(difference) + 1e-8 * range);
    }
    return (sum / size) * (sum / size);
  }

  /**
   * The greedy indicator: the least share of d_ij with which a lumped Euler step stays within the
   * neighbours' range.
   */
  private double greed(double[][] states, double[] u, int i, double stageStep) {
    double above = 0;
    double below = 0;
    double upward = 0;
    double downward = 0;
    double total = 0;
    for (int edge = graph.first(i); edge < graph.first(i + 1); edge++) {
      double difference = u[graph.neighbour(edge)] - u[i];
      double share = stageStep * transport.viscosity(states, i, edge) / graph.weight(i);
      above = Math.max(above, difference);
      below = Math.max(below, -difference);
      upward += share * Math.max(0, difference);
      downward += share * Math.max(0, -difference);
      total += 2 * share;
    }
    // The low-order step leaves the share 1 - total of the way to each bound unused.
    return 1 - Math.max(0, 1 - total) * Math.min(above / downward, below / upward);
  }

  /**
   * The entropy indicator: |q_x - η' f_x| for η = u²/2 and its flux q, over Σ |C_ij Δf| times the
   * range. By the trapezoidal rule the residual is proportional to Σ C_ij ΔU Δf.
   */
  private double entropyResidual(
      HighOrderPrediction prediction, int row, int field, double[] u, int i, double range) {
    double sum = 0;
    double size = 0;
    for (int edge = graph.first(i); edge < graph.first(i + 1); edge++) {
      int j = graph.neighbour(edge);
      double[] f = prediction.fluxes(graph.coupling(edge).line(), field)[row];
      double term = graph.coupling(edge).gradient() * (f[j] - f[i]);
      sum += term * (u[j] - u[i]);
      size += Math.abs(term) * range;
    }
    return Math.abs(sum) / size;
  }
}
