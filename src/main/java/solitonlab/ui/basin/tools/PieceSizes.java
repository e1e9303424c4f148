package solitonlab.ui.basin.tools;

import java.util.ArrayList;
import java.util.List;
import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.PieceKind;
import solitonlab.numerics.Elementary;
import solitonlab.numerics.Interval;
import solitonlab.text.Numbers;

/** The sizes that suit a basin, its mesh and its waves, and how they are written. */
final class PieceSizes {
  /** The least thickness and length of a piece, in cells: a little more than the mesh needs. */
  private static final double THINNEST = 2.5;

  private static final double SHORTEST = 4;

  /** The waves of a first dipper are at least so many cells long. */
  private static final double RESOLVED = 16;

  private final PieceTerms terms;
  private final BasinModel model;
  private final double cell;
  private final double length;
  private final double breadth;

  PieceSizes(PieceTerms terms, BasinModel model, double cell) {
    this.terms = terms;
    this.cell = cell;
    this.model = model;
    length = model.basin().sideX().length();
    breadth = model.basin().sideY().length();
  }

  double cell() {
    return cell;
  }

  double depth() {
    return model.survey().depth();
  }

  /** The shorter side. */
  double span() {
    return Math.min(length, breadth);
  }

  /** No line in the basin is longer. */
  double diagonal() {
    return Elementary.hypot(length, breadth);
  }

  /** The arguments of a new piece, after its x and y. */
  List<String> arguments(PieceKind kind) {
    double span = span();
    double wave = wavelength();
    double thickness = Math.max(THINNEST * cell, span / 50);
    double[] values =
        switch (kind) {
          case WALL -> new double[] {0.5 * span, 90, thickness};
          case GAP -> new double[] {Math.min(wave, span / 6), 90, thickness};
          case PILLAR -> new double[] {Math.min(wave / 2, span / 10)};
          case MIRROR -> new double[] {0.6 * span, 180, thickness, 0.25 * span};
          case SHOAL -> new double[] {0.35 * span, 0, 0.55 * span, 0.6 * depth()};
          case SHELF -> new double[] {0, 0.6 * depth()};
          case ISLAND -> new double[] {0.2 * span, 1.6 * depth()};
          case BEACH -> new double[] {0, depth() / (0.2 * length)};
          case DIPPER -> new double[] {Math.min(wave / 4, span / 10), stroke(), frequency()};
          case BOAT ->
              new double[] {Math.max(shortest(kind), span / 10), 0, speed(), 0.08 * depth()};
        };
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      texts.add(written(kind.arguments().get(2 + i), values[i], 2));
    }
    return texts;
  }

  /** The nearest size that the mesh can see and the basin can hold. */
  double bounded(PieceKind kind, String argument, double value) {
    Interval range =
        switch (argument) {
          case "radius" -> new Interval(SHORTEST / 2 * cell, span() / 2);
          case "rise" ->
              new Interval(0.1 * depth(), kind == PieceKind.ISLAND ? 2 * depth() : 0.9 * depth());
          case "slope" -> new Interval(depth() / diagonal(), depth() / (SHORTEST * cell));
          default -> new Interval(shortest(kind), 2 * diagonal());
        };
    double size = range.nearest(Math.abs(value));
    return value < 0 ? -size : size;
  }

  /**
   * An argument as text. Where the link has the parameter depth, amplitude or frequency, the text
   * is a multiple of it, so that the piece follows the slider.
   */
  String written(String argument, double value, int digits) {
    String parameter =
        switch (argument) {
          case "rise", "slope", "draft" -> "depth";
          case "amplitude", "frequency" -> argument;
          default -> "";
        };
    double unit = terms.scenario().parameters().contains(parameter) ? terms.number(parameter) : 0;
    int dipper = terms.lastOf(PieceKind.DIPPER);
    if (argument.equals("frequency") && unit > 0) {
      return parameter;
    }
    // Another dipper is matched to the last digit, or the two would drift out of step.
    if (argument.equals("frequency") && hasTrain()) {
      return dipper >= 0 ? terms.text(dipper, argument) : Numbers.significant(value, 7);
    }
    return unit > 0
        ? Numbers.significant(value / unit, digits) + " " + parameter
        : Numbers.significant(value, digits);
  }

  /** A boat's waves are half as long again as its hull, and must suit the mesh and the depth. */
  private double shortest(PieceKind kind) {
    return kind == PieceKind.BOAT
        ? Math.max(RESOLVED * cell, 2.5 * depth()) / 1.5
        : SHORTEST * cell;
  }

  private boolean hasTrain() {
    return Double.isFinite(model.survey().period());
  }

  private double wavelength() {
    return hasTrain()
        ? model.survey().wavelength()
        : Math.max(Math.max(RESOLVED * cell, 5 * depth()), span() / 6);
  }

  /** The frequency of the basin's wave train or, without one, of waves of the usual wavelength. */
  private double frequency() {
    double k = 2 * Math.PI / wavelength();
    return hasTrain()
        ? 1 / model.survey().period()
        : model.basin().physics().phaseSpeed(k, depth()) / wavelength();
  }

  /** A dipper's waves come out at about a quarter of its amplitude. */
  private double stroke() {
    int other = terms.lastOf(PieceKind.DIPPER);
    if (other >= 0) {
      return terms.piece(other).get("amplitude");
    }
    return Math.min(0.1 * depth(), hasTrain() ? 4 * model.survey().amplitude() : depth());
  }

  /**
   * A boat's speed. Below √(gd) its waves are a few depths long. If the mesh is too coarse for
   * those, the boat goes faster than √(gd), and its wake is a plain V.
   */
  private double speed() {
    return (cell < depth() / 3 ? 0.8 : 1.4)
        * Math.sqrt(model.basin().physics().gravity() * depth());
  }
}
