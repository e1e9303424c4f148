package solitonlab.basin.setup;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Domain;
import solitonlab.grid.Ends;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.numerics.Interval;
import solitonlab.water.Paddle;
import solitonlab.water.Physics;

/**
 * A basin and the water in it at the start.
 *
 * @param times the end may be infinite
 * @param solid above 0 inside walls
 * @param level of the still water
 * @param wave the surface at the start, counted from the still water
 */
public record Basin(
    Physics physics,
    Domain domain,
    Interval times,
    PlaneFormula bed,
    PlaneFormula solid,
    PlaneFormula roughness,
    PlaneFormula pressure,
    double level,
    Profile wave,
    Profile velocityX,
    Profile velocityY,
    @Nullable Paddle paddle) {
  /** An endless run is surveyed for so many crossings. */
  private static final double CROSSINGS = 4;

  public Side sideX() {
    return domain.x();
  }

  public Side sideY() {
    return Objects.requireNonNull(domain.y());
  }

  public double start() {
    return times.from();
  }

  public double longerSide() {
    return Math.max(sideX().length(), sideY().length());
  }

  /** The time in which a long wave in this depth travels the longer side. */
  public double crossingTime(double depth) {
    return longerSide() / Math.sqrt(physics.gravity() * depth);
  }

  /** The times of the run or, if it is endless, of its first few crossings. */
  public Interval surveyedTimes(double depth) {
    return Double.isFinite(times.to())
        ? times
        : new Interval(start(), start() + CROSSINGS * crossingTime(depth));
  }

  public boolean isClosed() {
    return sideX().ends().equals(Ends.WALLS) && sideY().ends().equals(Ends.WALLS);
  }
}
