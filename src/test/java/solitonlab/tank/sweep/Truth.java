package solitonlab.tank.sweep;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** The wave's greatest height, the surface at the end, and the places where that is known. */
record Truth(double height, DoubleUnaryOperator surface, DoublePredicate known) {
  Truth(double height, DoubleUnaryOperator surface) {
    this(height, surface, x -> true);
  }

  double gap(double x, double computed) {
    return known.test(x) ? Math.abs(computed - surface.applyAsDouble(x)) : 0;
  }
}
