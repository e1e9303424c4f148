package solitonlab.kdv.imex;

import java.util.Arrays;
import solitonlab.kdv.settings.Limiting;
import solitonlab.kdv.space.Graph;

/**
 * Brings the high-order prediction within its bounds by withholding parts of the {@link EdgeFluxes}
 * A_ij, in two passes. What one node loses its neighbour gains, so the mass is kept.
 *
 * <p>The first pass visits only nodes that are out of bounds. It cuts a node's fluxes to the shares
 * that a limiter starting from W^L would allow, so that the node stays in bounds whatever its
 * neighbours cut later. A neighbour that a cut pushes out is visited in turn. The second pass gives
 * back what then still fits.
 */
final class Limiter {
  // A node's mark: CUT if it was found out of bounds, TOUCHED if it only takes part in the second
  // pass, as the neighbours of a cut node do.
  private static final byte UNTOUCHED = 0;
  private static final byte TOUCHED = 1;
  private static final byte CUT = 2;

  private final Graph graph;
  private final EdgeFluxes edgeFluxes;
  private final LocalBounds bounds;
  private final boolean convex;

  /** By edge: the part of A_ij not applied. */
  private final double[] withheld;

  private final byte[] marks;
  private final int[] touched;
  private int touchedCount;
  private final int[] pending;
  private int pendingCount;

  /**
   * By node. After the first pass they hold the upper and lower bounds of each CUT node, and after
   * {@link #setRoom} what {@link #share} needs.
   */
  private final double[] up;

  private final double[] down;

  /** A_ij of the node in hand. No node has more edges than node 0. */
  private final double[] fluxes;

  Limiter(Graph graph, EdgeFluxes edgeFluxes, LocalBounds bounds, Limiting kind) {
    this.graph = graph;
    this.edgeFluxes = edgeFluxes;
    this.bounds = bounds;
    convex = kind == Limiting.CONVEX;
    withheld = new double[graph.edges()];
    marks = new byte[graph.size()];
    touched = new int[graph.size()];
    pending = new int[graph.size()];
    up = new double[graph.size()];
    down = new double[graph.size()];
    fluxes = new double[graph.first(1)];
  }

  /**
   * Turns the values from W^H into W. If they differ, fills the corrections with W - W^H and
   * returns true.
   */
  boolean limit(double[] values, double[] corrections) {
    touchedCount = 0;
    int node = bounds.nextSuspect(values, 0);
    while (node < values.length) {
      examine(node, values);
      while (pendingCount > 0) {
        cut(pending[--pendingCount], values);
      }
      node = bounds.nextSuspect(values, node + 1);
    }
    if (touchedCount > 0) {
      giveBack(values);
      collect(corrections);
    }
    return touchedCount > 0;
  }

  private void examine(int node, double[] values) {
    if (marks[node] != CUT && !bounds.contains(node, values[node])) {
      mark(node, CUT);
      pending[pendingCount++] = node;
    }
  }

  private void mark(int node, byte mark) {
    if (marks[node] == UNTOUCHED) {
      touched[touchedCount++] = node;
    }
    marks[node] = (byte) Math.max(marks[node], mark);
  }

  private void cut(int node, double[] values) {
    double low = edgeFluxes.split(node, fluxes);
    bounds.find(node, low);
    double upper = bounds.upper();
    double lower = bounds.lower();
    int first = graph.first(node);
    int count = graph.first(node + 1) - first;
    if (values[node] < lower || values[node] > upper) {
      setRoom(node, low, lower, upper, fluxes, 0);
      for (int k = 0; k < count; k++) {
        double kept = (1 - share(node, fluxes[k])) * fluxes[k];
        if (Math.abs(kept) > Math.abs(withheld[first + k])) {
          withhold(node, first + k, kept, values);
          mark(graph.neighbour(first + k), TOUCHED);
          examine(graph.neighbour(first + k), values);
        }
      }
    } else {
      // The node is within its bounds once they include W^L. A neighbour may yet push it out, and
      // it is then examined again.
      marks[node] = TOUCHED;
    }
    up[node] = upper;
    down[node] = lower;
  }

  private void giveBack(double[] values) {
    for (int n = 0; n < touchedCount; n++) {
      int node = touched[n];
      if (marks[node] == CUT) {
        setRoom(node, values[node], down[node], up[node], withheld, graph.first(node));
      } else {
        bounds.find(node, values[node]);
        setRoom(node, values[node], bounds.lower(), bounds.upper(), withheld, graph.first(node));
      }
    }
    for (int n = 0; n < touchedCount; n++) {
      int node = touched[n];
      for (int edge = graph.first(node), end = graph.first(node + 1); edge < end; edge++) {
        double flux = withheld[edge];
        if (flux != 0 && graph.neighbour(edge) > node) {
          double share = Math.min(share(node, flux), share(graph.neighbour(edge), -flux));
          withhold(node, edge, (1 - share) * flux, values);
        }
      }
    }
  }

  /**
   * Divides a node's room, m_i times the distance to each bound, among the fluxes on offer.
   * Zalesak's rule gives all the fluxes of one sign the same share. Convex limiting gives each edge
   * the same amount.
   */
  private void setRoom(
      int node, double value, double lower, double upper, double[] offered, int from) {
    int count = graph.first(node + 1) - graph.first(node);
    double gains = convex ? count : 0;
    double losses = gains;
    for (int k = from; k < from + count && !convex; k++) {
      gains += Math.max(0, offered[k]);
      losses -= Math.min(0, offered[k]);
    }
    up[node] = graph.weight(node) * Math.max(0, upper - value) / gains;
    down[node] = graph.weight(node) * Math.max(0, value - lower) / losses;
  }

  /** The share of a flux into a node that its room allows. */
  private double share(int node, double flux) {
    double share = (flux > 0 ? up[node] : down[node]) / (convex ? Math.abs(flux) : 1);
    return share < 1 ? share : 1;
  }

  private void withhold(int node, int edge, double amount, double[] values) {
    int neighbour = graph.neighbour(edge);
    values[node] -= (amount - withheld[edge]) / graph.weight(node);
    values[neighbour] += (amount - withheld[edge]) / graph.weight(neighbour);
    withheld[edge] = amount;
    withheld[graph.reverse(node, edge)] = -amount;
  }

  private void collect(double[] corrections) {
    Arrays.fill(corrections, 0);
    for (int n = 0; n < touchedCount; n++) {
      int node = touched[n];
      for (int edge = graph.first(node), end = graph.first(node + 1); edge < end; edge++) {
        corrections[node] -= withheld[edge];
        withheld[edge] = 0;
      }
      corrections[node] /= graph.weight(node);
      marks[node] = UNTOUCHED;
    }
  }
}
