package solitonlab.ui.scene;

import java.util.Set;
import java.util.function.Predicate;
import solitonlab.model.Problem;

/**
 * What the plots that all models share need to know of a model's picture.
 *
 * @param mayRunAway whether a wave that grows far past its start is taken for a blow-up, and left
 *     off the scales
 */
public record Depiction(Set<Trait> traits, UprightAxis axis, Predicate<Problem> mayRunAway) {

  /** Something that only some pictures have. */
  public enum Trait {
    /** It is seen from above, so its upright axis is y. */
    MAP,
    /** Several gauges can stand in it, and a measured record can be laid over one. */
    GAUGES,
    /** Waves rise from a still level, against which a low crest is a ripple. */
    STILL_LEVEL,
    /** An edge, such as a shoreline, leaps from node to node without changing the wave's shape. */
    MOVING_EDGES,
    /** It has walls and coasts, so it never moves along with a wave, and keeps clear of marks. */
    SCENERY
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
