package solitonlab.kdv.imex;

import java.util.ArrayList;
import java.util.List;
import solitonlab.grid.Axis;
import solitonlab.grid.Graph;
import solitonlab.grid.Grid;
import solitonlab.kdv.equation.Equation;
import solitonlab.kdv.equation.Flux;

/** The fluxes that move something, each with its direction, and the graph that they move it on. */
final class Transport {
  private final List<Integer> directions = new ArrayList<>();
  private final Flux[] fluxes;
  private final Graph graph;

  /** By line: the largest 2 Σ_j |C_ij| / m_i. */
  private final double[] crossingRates;

  Transport(Equation equation, Grid grid) {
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
    for (int line = 0; line < fluxes.length; line++) {
      fluxes[line] = equation.fluxes().get(directions.get(line));
      crossingRates[line] = crossingRate(grid.axes().get(directions.get(line)));
    }
  }

  private static double crossingRate(Axis axis) {
    double largest = 0;
    for (int a = 0; a < axis.degree(); a++) {
      double sum = 0;
      for (int b = 0; b <= axis.degree(); b++) {
        sum += (a == 0 ? 2 : 1) * Math.abs(axis.element().gradient(a, b));
      }
      largest = Math.max(largest, 2 * sum / axis.weight(a));
    }
    return largest;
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

  /** The graph viscosity d_ij = λ_max(V_i, V_j) |C_ij|. */
  double viscosity(double[][] states, int node, int edge) {
    Graph.Coupling coupling = graph.coupling(edge);
    return fluxes[coupling.line()].speedBetween(states, node, graph.neighbour(edge))
        * Math.abs(coupling.gradient());
  }

  /** min_i m_i / (2 Σ_j d_ij), with the largest wave speed on every edge. */
  double boundPreservingStep(double[][] states) {
    double rate = 0;
    for (int line = 0; line < fluxes.length; line++) {
      rate += fluxes[line].speedBound(states) * crossingRates[line];
    }
    return 1 / rate;
  }
}
