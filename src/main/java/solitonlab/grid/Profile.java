package solitonlab.grid;

/** A function of place and time. In one dimension y is 0. */
@FunctionalInterface
public interface Profile {
  double at(double x, double y, double t);
}
