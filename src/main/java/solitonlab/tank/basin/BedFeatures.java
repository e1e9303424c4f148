package solitonlab.tank.basin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Side;

/** The features of a bed that the mesh and the scheme must heed. */
public final class BedFeatures {
  private final Survey survey;
  private final Tank tank;
  private final List<Cliff> cliffs;
  private @Nullable List<Double> crests;

  BedFeatures(Survey survey) {
    this.survey = survey;
    tank = survey.tank();
    cliffs = Cliff.allOf(survey);
  }

  public List<Cliff> cliffs() {
    return cliffs;
  }

  /** The tops of dikes, bars and reefs. */
  public List<Double> crests() {
    if (crests == null) {
      crests = Corners.tops(tank::bedAtStart, survey.places(), survey.bed());
    }
    return crests;
  }

  /** Its kinks, jumps and spikes. */
  public List<Double> corners() {
    List<Double> corners = Corners.of(tank::bedAtStart, survey.places(), survey.bed());
    corners.addAll(Corners.spikes(crests(), survey.places(), survey.bed()));
    return corners;
  }

  /** The place in the tank whose bed the scheme has at a place. */
  public double placeOf(double x) {
    for (Cliff cliff : cliffs) {
      if (cliff.covers(x)) {
        return cliff.isBefore(x) ? cliff.foot() : cliff.top();
      }
    }
    return tank.side().inside(x);
  }

  /** How far the scheme's bed lies below that one: 0, but in a river beyond an end. */
  public double drop(double x) {
    Side side = tank.side();
    return x >= side.from() && x <= side.to() ? 0 : survey.beyond(x < side.from()).drop(x);
  }
}
