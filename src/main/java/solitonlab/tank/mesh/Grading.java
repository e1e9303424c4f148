package solitonlab.tank.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import solitonlab.numerics.Polyline;
import solitonlab.tank.setup.Survey;
import solitonlab.tank.setup.Tank;

/**
 * Cells as wide as the root of the depth, so that a long wave takes the same time to cross each: it
 * then has as many nodes in the shallows as in the deep, and no cell holds the step back.
 */
final class Grading {
  /** A cell is wider than its neighbour by at most about this share. */
  private static final double GROWTH = 0.3;

  /** In breaking depths: land above this height stays dry, and needs few cells. */
  private static final double REACH = 4;

  private final double[] places;
  private final double[] roots;
  private final List<Double> walls;
  private final List<Double> corners;
  private final Survey survey;

  /** The cliffs' walls, narrow crests and then the corners become edges, as far as cells allow. */
  Grading(Survey survey, List<Double> walls, List<Double> corners) {
    this.walls = walls;
    this.corners = corners;
    this.survey = survey;
    places = survey.places();
    roots = new double[places.length];
    double shallowest = survey.breakingDepth();
    for (int i = 0; i < roots.length; i++) {
      double depth = survey.level() - survey.bed()[i];
      double outOfReach = Math.min(survey.depth(), -depth - REACH * shallowest);
      roots[i] = Math.sqrt(Math.max(Math.max(depth, outOfReach), shallowest));
    }
  }

  /** The number of cells with which the one at the survey's place i has this width. */
  double cellsFor(int i, double width, double rootLength) {
    return rootLength * roots[i] / width;
  }

  /** ∫ dx / √d: the time in which a long wave crosses the tank, times √g. */
  double rootLength() {
    return cumulative(roots)[roots.length - 1];
  }

  double[] edges(int cells) {
    double[] counted = cumulative(eased(cells));
    double scale = cells / counted[counted.length - 1];
    double[] edges = new double[cells + 1];
    double[] counts = new double[cells + 1];
    Arrays.fill(counts, Double.NaN);
    counts[0] = 0;
    counts[cells] = cells;
    edges[0] = places[0];
    edges[cells] = places[places.length - 1];
    List<Double> wanted = new ArrayList<>(walls);
    wanted.addAll(narrowCrests(counted, scale));
    wanted.addAll(corners);
    for (double corner : wanted) {
      double count = scale * Polyline.interpolate(places, counted, corner);
      int edge = (int) (count + 0.5);
      // A cell of less than half its due width would hold the step back.
      if (Double.isNaN(counts[edge])
          && !(count - counts[edge - 1] < 0.5 || counts[edge + 1] - count < 0.5)) {
        counts[edge] = count;
        edges[edge] = corner;
      }
    }
    for (int from = 0, to = 1; to <= cells; to++) {
      if (!Double.isNaN(counts[to])) {
        for (int edge = from + 1; edge < to; edge++) {
          double count = counts[from] + (counts[to] - counts[from]) * (edge - from) / (to - from);
          edges[edge] = Polyline.interpolate(counted, places, count / scale);
        }
        from = to;
      }
    }
    return edges;
  }

  /** A dike that is narrower than a cell needs an edge on its top, or water would pass through. */
  private List<Double> narrowCrests(double[] counted, double scale) {
    List<Double> narrow = new ArrayList<>();
    for (double crest : survey.features().crests()) {
      double count = Polyline.interpolate(places, counted, crest);
      double left = Polyline.interpolate(counted, places, count - 1 / scale);
      double right = Polyline.interpolate(counted, places, count + 1 / scale);
      Tank tank = survey.tank();
      double rise =
          tank.bedAtStart(crest) - Math.max(tank.bedAtStart(left), tank.bedAtStart(right));
      if (rise > Math.max(survey.breakingDepth(), tank.depthAtStart(crest)) / 2) {
        narrow.add(crest);
      }
    }
    return narrow;
  }

  /** The roots, lowered beside a cliff so that the widths change gradually. */
  private double[] eased(int cells) {
    double rise = GROWTH * (places[1] - places[0]) * cells / rootLength();
    double[] eased = roots.clone();
    for (int i = 1; i < eased.length; i++) {
      eased[i] = Math.min(eased[i], eased[i - 1] + rise);
    }
    for (int i = eased.length - 2; i >= 0; i--) {
      eased[i] = Math.min(eased[i], eased[i + 1] + rise);
    }
    return eased;
  }

  private double[] cumulative(double[] widths) {
    double[] sums = new double[widths.length];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i - 1] + 2 * (places[i] - places[i - 1]) / (widths[i] + widths[i - 1]);
    }
    return sums;
  }
}
