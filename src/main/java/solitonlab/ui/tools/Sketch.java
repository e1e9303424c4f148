package solitonlab.ui.tools;

import solitonlab.grid.Side;

/**
 * One freehand stroke laid over a profile. The result joins the stroke's ends to the rest without a
 * step, across joined ends if need be.
 */
final class Sketch {
  static final int POINTS = 256;

  /** Each end of the stroke fades into the old profile over this many points. */
  private static final int FADE = 12;

  private final Side side;
  private final double[] base;
  private final double[] drawn = new double[POINTS];
  private int first;
  private int last;
  private int pen;
  private double penValue;

  /**
   * Puts the pen down on a profile of POINTS values. Places may run past joined ends, and then wrap
   * around.
   */
  Sketch(Side side, double[] base, double x, double value) {
    this.side = side;
    this.base = base;
    pen = index(x);
    first = pen;
    last = pen;
    penValue = value;
    drawn[wrap(pen)] = value;
  }

  /** Going back over a place draws it anew. */
  void lineTo(double x, double value) {
    int target = index(x);
    int count = Math.abs(target - pen);
    for (int i = 0; i <= count; i++) {
      double share = count == 0 ? 1 : (double) i / count;
      drawn[wrap(target > pen ? pen + i : pen - i)] = penValue + share * (value - penValue);
    }
    pen = target;
    penValue = value;
    first = Math.min(first, pen);
    last = Math.max(last, pen);
  }

  /** The profile at the places that {@link Side#cover} the side. */
  double[] values() {
    return side.isPeriodic() ? aroundRing() : betweenEnds();
  }

  private double[] betweenEnds() {
    double[] joined = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      int nearest = Math.max(first, Math.min(last, i));
      double ofStroke = fade((double) Math.abs(i - nearest) / FADE);
      joined[i] = ofStroke * drawn[nearest] + (1 - ofStroke) * base[i];
    }
    return joined;
  }

  private double[] aroundRing() {
    int excess = Math.max(0, last - first + 2 * FADE - POINTS);
    int from = first + excess / 2;
    int to = last - (excess + 1) / 2;
    // A stroke that goes nearly all the way round is bridged from its end to its own start.
    boolean closed = to - from + 3 * FADE > POINTS;
    int gap = POINTS - (to - from);
    double[] joined = new double[POINTS];
    for (int i = from; i <= to; i++) {
      joined[wrap(i)] = drawn[wrap(i)];
    }
    for (int i = 1; i < gap; i++) {
      double ofEnd = fade((double) i / (closed ? gap : FADE));
      double ofStart = fade((double) (gap - i) / (closed ? gap : FADE));
      joined[wrap(to + i)] =
          ofEnd * drawn[wrap(to)]
              + ofStart * drawn[wrap(from)]
              + (1 - ofEnd - ofStart) * base[wrap(to + i)];
    }
    return joined;
  }

  /** Falls smoothly from 1 at 0 to 0 at 1, and stays there. */
  private static double fade(double share) {
    return share >= 1 ? 0 : 0.5 + 0.5 * Math.cos(Math.PI * share);
  }

  private int index(double x) {
    int gaps = side.isPeriodic() ? POINTS : POINTS - 1;
    int index = (int) Math.floor((x - side.from()) / side.length() * gaps + 0.5);
    return side.isPeriodic() ? index : wrap(index);
  }

  private int wrap(int index) {
    return side.index(index, POINTS);
  }
}
