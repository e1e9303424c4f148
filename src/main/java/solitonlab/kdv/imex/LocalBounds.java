package solitonlab.kdv.imex;

import solitonlab.kdv.settings.Bounds;
import solitonlab.kdv.space.Graph;
import solitonlab.numerics.Interval;

/**
 * The range that a node's prediction must keep to. Strict bounds are the least and greatest V of
 * the node and its neighbours, which clips every crest and costs much accuracy.
 *
 * <p>Relaxed bounds are wider in two ways. Where the bulges of all these nodes have one sign, as at
 * a smooth crest or trough, the bound on that side moves out by the smallest. And where dispersion
 * rules at the scale of the nodes, so that no shock can form, both bounds move out by a share of
 * the largest.
 */
final class LocalBounds {
  /** Relaxed bounds overlook this share of the range, so that ripples of rounding cost nothing. */
  private static final double SLACK = 1e-9;

  private final Transport transport;
  private final Graph graph;
  private final boolean relaxed;
  private final int lines;

  /** The two nearest neighbours of node i, at 2i and 2i + 1. */
  private final int[] nearest;

  private double[] values = new double[0];
  private double slack;

  /**
   * By line: the share of the largest bulge that widens both bounds. {@link LimitedPrediction} sets
   * it at the start of each step.
   */
  private final double[] dispersiveShares;

  /**
   * By line and node: the bulge of V, worked out only on demand. It is up to date if its entry in
   * rounds equals round, which counts the calls of {@link #select}.
   */
  private final double[][] bulges;

  private final int[][] rounds;
  private int round;

  private double lower;
  private double upper;

  LocalBounds(Transport transport, Bounds kind, double[] dispersiveShares) {
    this.transport = transport;
    graph = transport.graph();
    relaxed = kind == Bounds.RELAXED;
    lines = transport.lines();
    this.dispersiveShares = dispersiveShares;
    nearest = new int[2 * graph.size()];
    for (int i = 0; i < nearest.length; i++) {
      nearest[i] = graph.neighbour(graph.first(i / 2) + i % 2);
    }
    bulges = new double[lines][graph.size()];
    rounds = new int[lines][graph.size()];
  }

  /** Takes the bounds from this V from now on. */
  void select(double[] previous, boolean startsStep) {
    values = previous;
    round++;
    if (relaxed && startsStep) {
      slack = SLACK * Interval.spanning(previous).length();
    }
  }

  /**
   * The first node from this one on whose prediction does not lie between the V of its two nearest
   * neighbours, or the number of nodes. The nodes passed over are surely in bounds.
   */
  int nextSuspect(double[] predicted, int from) {
    double[] previous = values;
    int[] pairs = nearest;
    int node = from;
    while (node < predicted.length) {
      double value = predicted[node];
      if ((previous[pairs[2 * node]] - value) * (previous[pairs[2 * node + 1]] - value) > 0) {
        break;
      }
      node++;
    }
    return node;
  }

  boolean contains(int node, double value) {
    span(node, values[node]);
    if (relaxed && (value < lower || value > upper)) {
      relax(node);
    }
    return lower <= value && value <= upper;
  }

  /** Sets {@link #lower} and {@link #upper} to a node's bounds, widened to include a value. */
  void find(int node, double included) {
    span(node, included);
    if (relaxed) {
      relax(node);
    }
  }

  double lower() {
    return lower;
  }

  double upper() {
    return upper;
  }

  private void span(int node, double included) {
    double least = Math.min(included, values[node]);
    double most = Math.max(included, values[node]);
    for (int edge = graph.first(node), end = graph.first(node + 1); edge < end; edge++) {
      least = Math.min(least, values[graph.neighbour(edge)]);
      most = Math.max(most, values[graph.neighbour(edge)]);
    }
    lower = least - slack;
    upper = most + slack;
  }

  private void relax(int node) {
    for (int line = 0; line < lines; line++) {
      double least = bulge(line, node);
      double most = least;
      double share = dispersiveShares[line];
      for (int edge = graph.first(node), end = graph.first(node + 1);
          edge < end && (share > 0 || least * most > 0);
          edge++) {
        if (graph.coupling(edge).line() == line) {
          double bulge = bulge(line, graph.neighbour(edge));
          least = Math.min(least, bulge);
          most = Math.max(most, bulge);
        }
      }
      double widening = share * Math.max(most, -least);
      upper += Math.max(0, least) + widening;
      lower += Math.min(0, most) - widening;
    }
  }

  private double bulge(int line, int node) {
    if (rounds[line][node] != round) {
      bulges[line][node] = transport.bulge(values, line, node);
      rounds[line][node] = round;
    }
    return bulges[line][node];
  }
}
