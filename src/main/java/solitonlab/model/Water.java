package solitonlab.model;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Profile;

/**
 * What a model of real water adds, so that the page can draw it as such and let people shape it.
 */
public interface Water {
  /** The link keys of the bed's formula and of the paddle's. */
  record Keys(String bed, String paddle) {}

  /** The highest point that the water has reached over land. */
  record Runup(double x, double height) {}

  /**
   * The water at some places.
   *
   * @param surface the bed, where that is dry
   * @param foam from 0 to 1
   */
  record Section(double[] surface, double[] bed, double[] foam) {}

  Keys keys();

  double gravity();

  /** The bed's height above still water, as the link has it. */
  Profile bed();

  /** The height of the wave that a paddle sends in at the left end, by time; null for none. */
  @Nullable DoubleUnaryOperator paddle();

  /** How far from the level the waves will reach, roughly; 0 for water at rest. */
  double amplitude();

  Section section(Frame frame, double[] places);

  /** Null while no land has been wetted. */
  @Nullable Runup runup(Frame frame);

  /** Where the water that was at x in a run's first frame has drifted to; NaN once it has left. */
  double drifted(Frame first, double x, Frame frame);
}
