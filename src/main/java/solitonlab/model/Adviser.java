package solitonlab.model;

import java.util.List;

/** An optional part of a {@link Discretization}: it knows a remedy for a measured error. */
public interface Adviser {
  /** What to do about an error of this size, if anything. A run is advised only once. */
  List<Warning> advice(double error);
}
