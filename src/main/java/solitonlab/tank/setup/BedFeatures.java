package solitonlab.tank.setup;

import java.util.Arrays;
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

  /** Whether a place lies on a face that the scheme stands upright. */
  public boolean isOnCliff(double x) {
    for (Cliff cliff : cliffs) {
      if (cliff.covers(x)) {
        return true;
      }
    }
    return false;
  }

  /** For each node, the place in the tank whose bed the scheme has there. */
  public double[] placesOf(double[] nodes) {
    double[] places = new double[nodes.length];
    Arrays.setAll(places, i -> tank.side().inside(nodes[i]));
    for (Cliff cliff : cliffs) {
      for (int i = 0; i < nodes.length; i++) {
        if (cliff.covers(nodes[i])) {
          places[i] = cliff.isBefore(nodes[i]) ? cliff.foot() : cliff.top();
        }
      }
    }
    // However thin a wall is, the node after its foot is on top of it.
    boolean[] taken = new boolean[nodes.length];
    for (Cliff cliff : cliffs) {
      int foot = cliff.footAmong(nodes);
      int top = foot + cliff.up();
      if (!taken[foot]
          && !taken[top]
          && !(tank.bedAtStart(places[top]) >= tank.bedAtStart(cliff.top()))) {
        places[top] = cliff.top();
      }
      taken[foot] = true;
      taken[top] = true;
    }
    return places;
  }

  /** How far the scheme's bed lies below the tank's: 0, but in a river beyond an end. */
  public double drop(double x) {
    Side side = tank.side();
    return side.range().contains(x) ? 0 : survey.beyond(x < side.from()).drop(x);
  }
}
