package solitonlab.ui.basin.harbour;

import java.util.ArrayList;
import java.util.List;
import solitonlab.basin.BasinFields;
import solitonlab.basin.BasinModel;
import solitonlab.basin.setup.Basin;
import solitonlab.model.Frame;
import solitonlab.model.Problem;
import solitonlab.ui.basin.picture.Hull;
import solitonlab.ui.scene.Probe;
import solitonlab.ui.scene.ViewKey;
import solitonlab.ui.scene.ViewSettings;

/**
 * A boat of view.boats. It rides on the waves, and does not change them.
 *
 * @param heading of its bow, in degrees anticlockwise from x
 */
public record MooredBoat(double x, double y, double heading, double length) {
  /** A boat's length, as a share of the basin's shorter side. */
  private static final double LENGTH = 0.09;

  /**
   * For a slope of 1: how far a boat is drawn to slide, in its lengths, and to turn, in degrees.
   */
  private static final double SLIDE = 1.5;

  private static final double SWING = 150;
  private static final double STEEPEST = 0.2;

  /** With their bows to the paddle. None unless the problem is a basin's. */
  public static List<MooredBoat> all(Problem problem, ViewSettings view) {
    List<MooredBoat> boats = new ArrayList<>();
    if (problem.model() instanceof BasinModel model) {
      Basin basin = model.basin();
      double length = LENGTH * Math.min(basin.sideX().length(), basin.sideY().length());
      double[] places = view.numbers(ViewKey.BOATS);
      for (int i = 1; i < places.length; i += 2) {
        boats.add(
            new MooredBoat(
                basin.sideX().inside(places[i - 1]), basin.sideY().inside(places[i]), 180, length));
      }
    }
    return boats;
  }

  /** The place so many of its lengths towards the bow, and to port. */
  Probe at(double ahead, double port) {
    double cos = length * Math.cos(Math.toRadians(heading));
    double sin = length * Math.sin(Math.toRadians(heading));
    return new Probe(x + ahead * cos - port * sin, y + ahead * sin + port * cos);
  }

  /** Its hull as the water's slope swings it, which is more than it would in life. */
  public Hull rocked(Problem problem, Frame frame) {
    double pitch = slope(problem, frame, 0.3, 0);
    double roll = slope(problem, frame, 0, 0.3);
    Probe middle = at(-SLIDE * pitch, -SLIDE * roll);
    return new Hull(middle.x(), middle.y(), heading + SWING * (pitch + roll), length);
  }

  /** The surface's slope between the places so many lengths to either side of the boat's middle. */
  private double slope(Problem problem, Frame frame, double ahead, double port) {
    double rise =
        at(ahead, port).value(problem, frame, BasinFields.SURFACE)
            - at(-ahead, -port).value(problem, frame, BasinFields.SURFACE);
    return Math.max(-STEEPEST, Math.min(STEEPEST, rise / (2 * (ahead + port) * length)));
  }

  /** The greatest of the heights at bow, middle and stern, since a boat pitches even on a node. */
  double waveHeight(Problem problem, Frame frame) {
    double highest = 0;
    for (int end = -1; end <= 1; end++) {
      highest = Math.max(highest, at(end / 2.0, 0).value(problem, frame, BasinFields.HEIGHT));
    }
    return highest;
  }
}
