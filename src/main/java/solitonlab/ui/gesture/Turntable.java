package solitonlab.ui.gesture;

/** A tool whose picture the arrow keys turn, in place of moving a crosshair over it. */
public interface Turntable {
  /** Carries the picture's near edge rightwards and downwards by these angles. */
  void step(double rightwards, double downwards);
}
