package solitonlab.kdv.scattering;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import solitonlab.grid.Element;
import solitonlab.numerics.Interval;

/**
 * Cells for -ψ'' + V ψ on the whole line, where V vanishes outside one period: small where V is
 * deep or changes fast, and ever larger away from it.
 */
public final class WellMesh {
  static final Element ELEMENT = Element.of(8);

  private static final int MOST_CELLS = 72;

  /** A cell holds at most this many radians of the fastest ψ near it. */
  private static final double MOST_PHASE = 5;

  /** The share of ∫|V| that interpolation in one cell may miss. */
  private static final double MOST_MISFIT = 2e-5;

  /** A cell whose need is above 1 is too wide. */
  private record Cell(Interval span, double need) {}

  private final DoubleUnaryOperator potential;
  private final double[] samples;
  private final double spacing;
  private final double total;
  private final List<Cell> cells = new ArrayList<>();
  private double need;

  /** The samples are V at i · length / count. */
  public WellMesh(DoubleUnaryOperator potential, double[] samples, double length) {
    this.potential = potential;
    this.samples = samples;
    spacing = length / samples.length;
    double sum = 1e-300;
    for (double sample : samples) {
      sum += Math.abs(sample);
    }
    total = sum;
    double[] ends = {-4, -1, -0.25, 0, 0.5, 1, 1.25, 2, 5};
    for (int i = 1; i < ends.length; i++) {
      cells.add(cell(ends[i - 1] * length, ends[i] * length));
    }
    refine();
  }

  public List<Interval> cells() {
    List<Interval> spans = new ArrayList<>();
    for (Cell cell : cells) {
      spans.add(cell.span());
    }
    return spans;
  }

  /** False if the budget of cells fell far short. */
  public boolean isAdequate() {
    return need <= 2;
  }

  private void refine() {
    while (true) {
      int worst = 0;
      for (int i = 0; i < cells.size(); i++) {
        worst = cells.get(i).need() > cells.get(worst).need() ? i : worst;
      }
      need = cells.get(worst).need();
      if (need <= 1 || cells.size() == MOST_CELLS) {
        return;
      }
      Interval span = cells.get(worst).span();
      double middle = (span.from() + span.to()) / 2;
      cells.set(worst, cell(span.from(), middle));
      cells.add(worst + 1, cell(middle, span.to()));
    }
  }

  private Cell cell(double from, double to) {
    double width = to - from;
    double depth = 0;
    // Looking past the cell's ends grades the mesh.
    for (int i = index(from - width / 4); i < index(to + width / 4); i++) {
      depth = Math.max(depth, Math.abs(samples[i]));
    }
    double phase = width * Math.sqrt(depth) / MOST_PHASE;
    // The root puts the misfit on the phase's scale: both halve with the cell.
    double misfit = Math.pow(misfit(from, to) / MOST_MISFIT, 1.0 / (ELEMENT.degree() + 1));
    return new Cell(new Interval(from, to), Math.max(phase, misfit));
  }

  private double misfit(double from, double to) {
    int nodes = ELEMENT.degree() + 1;
    double[] places = new double[nodes];
    double[] differences = new double[nodes];
    for (int a = 0; a < nodes; a++) {
      places[a] = from + (to - from) * ELEMENT.node(a);
      differences[a] = potential.applyAsDouble(places[a]);
    }
    // Newton's divided differences, then Horner's rule.
    for (int order = 1; order < nodes; order++) {
      for (int a = nodes - 1; a >= order; a--) {
        differences[a] = (differences[a] - differences[a - 1]) / (places[a] - places[a - order]);
      }
    }
    double sum = 0;
    for (int i = index(from); i < index(to); i++) {
      double value = 0;
      for (int a = nodes - 1; a >= 0; a--) {
        value = value * (i * spacing - places[a]) + differences[a];
      }
      sum += Math.abs(value - samples[i]);
    }
    return sum / total;
  }

  private int index(double x) {
    return (int) Math.max(0, Math.min(samples.length, Math.ceil(x / spacing)));
  }
}
