package solitonlab.kdv.imex;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.Flux;
import solitonlab.kdv.space.Graph;

/**
 * The hyperbolic part of the equation on a grid: its fluxes, the graph of the nodes, the graph
 * viscosity and the CFL rule. A direction whose flux is constant is left out.
 */
final class Transport {
  private final List<Integer> directions = new ArrayList<>();
  private final Equation equation;
  private final Flux[] fluxes;
  private final Graph graph;
  private final int degree;

  /** By line: the largest 2 Σ_j |C_ij| / m_i. */
  private final double[] crossingRates;

  /** By line: the largest eigenvalue of M⁻¹D, for the graph viscosity D of unit speed. */
  private final double[] dampingRates;

  /** By line: h/p. */
  private final double[] spacings;

  Transport(Equation equation, Grid grid) {
    this.equation = equation;
    degree = grid.x().degree();
    for (int direction = 0; direction < equation.fluxes().size(); direction++) {
      if (!equation.fluxes().get(direction).isConstant()) {
        directions.add(direction);
      }
    }
    if (directions.isEmpty()) {
      directions.add(0);
    }
    graph = new Graph(grid, directions);
    fluxes = new Flux[directions.size()];
    crossingRates = new double[fluxes.length];
    dampingRates = new double[fluxes.length];
    spacings = new double[fluxes.length];
    for (int line = 0; line < fluxes.length; line++) {
      fluxes[line] = equation.fluxes().get(directions.get(line));
      Axis axis = grid.axes().get(directions.get(line));
      crossingRates[line] = crossingRate(axis);
      dampingRates[line] = dampingRate(axis);
      spacings[line] = axis.meanCellWidth() / axis.degree();
    }
  }

  private static double crossingRate(Axis axis) {
    double largest = 0;
    for (int a = 0; a < axis.degree(); a++) {
      double sum = 0;
      for (int b = 0; b <= axis.degree(); b++) {
        // Node 0 belongs to two cells.
        sum += (a == 0 ? 2 : 1) * Math.abs(axis.element().gradient(a, b));
      }
      largest = Math.max(largest, 2 * sum / axis.weight(a));
    }
    return largest;
  }

  /**
   * The Rayleigh quotient of the stiffest mode, Legendre's P_p in each cell. ∫P_p² is h / (2p + 1),
   * and P_p is ±1 / √(p (p + 1) w) at a node of weight w.
   */
  private static double dampingRate(Axis axis) {
    int p = axis.degree();
    double[] mode = new double[p + 1];
    double sum = 0;
    for (int a = 0; a <= p; a++) {
      double weight = a % p == 0 ? axis.element().weight(0) / 2 : axis.element().weight(a);
      mode[a] = (a % 2 == 0 ? 1 : -1) / Math.sqrt(p * (p + 1) * weight);
      for (int b = 0; b < a; b++) {
        sum += Math.abs(axis.element().gradient(a, b)) * (mode[a] - mode[b]) * (mode[a] - mode[b]);
      }
    }
    return (2 * p + 1) * sum / axis.meanCellWidth();
  }

  /** How fast the whole graph viscosity damps its stiffest mode, with the consistent mass. */
  double dampingRate(double[][] states) {
    double rate = 0;
    for (int line = 0; line < fluxes.length; line++) {
      rate += fluxes[line].speedBound(states) * dampingRates[line];
    }
    return rate;
  }

  int degree() {
    return degree;
  }

  Graph graph() {
    return graph;
  }

  /** The number of directions in which something moves. */
  int lines() {
    return fluxes.length;
  }

  int direction(int line) {
    return directions.get(line);
  }

  Flux flux(int line) {
    return fluxes[line];
  }

  /** {@link Equation#dispersiveShare} along a line. */
  double dispersiveShare(double[][] states, int line) {
    return equation.dispersiveShare(fluxes[line].speedBound(states), spacings[line]);
  }

  /**
   * The share of the viscosity that a shock needs and nu does not give: 1 without nu, and 0 from nu
   * = λ (h/p) / 2 on, where λ is the largest wave speed.
   */
  double inviscidShare(double[][] states) {
    double needed = 0;
    for (int line = 0; line < fluxes.length && equation.nu() > 0; line++) {
      needed = Math.max(needed, fluxes[line].speedBound(states) * spacings[line] / 2);
    }
    return equation.nu() > 0 ? Math.max(0, 1 - equation.nu() / needed) : 1;
  }

  /** ½ (h/p)² (K u)_i / m_i along a line: positive at a crest. */
  double bulge(double[] u, int line, int node) {
    double sum = 0;
    for (int edge = graph.first(node), end = graph.first(node + 1); edge < end; edge++) {
      Graph.Coupling coupling = graph.coupling(edge);
      if (coupling.line() == line) {
        sum +=
            coupling.spacing()
                * coupling.spacing()
                * coupling.stiffness()
                * (u[graph.neighbour(edge)] - u[node]);
      }
    }
    return sum / (2 * graph.weight(node));
  }

  /** The graph viscosity d_ij = λ_max(V_i, V_j) |C_ij|. */
  double viscosity(double[][] states, int node, int edge) {
    Graph.Coupling coupling = graph.coupling(edge);
    return fluxes[coupling.line()].speedBetween(states, node, graph.neighbour(edge))
        * Math.abs(coupling.gradient());
  }

  /**
   * The paper's τ* = min_i m_i / (2 Σ_j d_ij), with the largest wave speed on every edge. Up to
   * this step the low-order prediction keeps the maximum principle.
   */
  double boundPreservingStep(double[][] states) {
    double rate = 0;
    for (int line = 0; line < fluxes.length; line++) {
      rate += fluxes[line].speedBound(states) * crossingRates[line];
    }
    return 1 / rate;
  }
}
