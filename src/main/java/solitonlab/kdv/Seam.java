package solitonlab.kdv;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import solitonlab.grid.Domain;
import solitonlab.grid.Profile;
import solitonlab.model.Problem;
import solitonlab.model.Warning;
import solitonlab.numerics.Interval;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/** Where the two ends of the periodic domain meet. */
final class Seam {
  private static final int PLACES_ALONG = 32;
  private static final int TIMES = 32;

  /** What rounding leaves of a formula whose terms are near 1, even if their sum is near 0. */
  static final double ROUNDING = 1e-14;

  private final List<Interval> sides = new ArrayList<>();

  Seam(Domain domain) {
    domain.sides().forEach(side -> sides.add(side.range()));
  }

  /** The largest difference between the two ends of a direction, each taken from inside. */
  double jump(Profile profile, int direction, double time) {
    return jump(profile, direction, time, sides.get(direction));
  }

  /** Whether a solution has, at any time so far, failed to be periodic. */
  boolean hasCrossed(Profile exact, int direction, double start, double now, double tolerance) {
    for (int i = TIMES; i > 0 && now > start; i--) {
      if (jump(exact, direction, start + (now - start) * i / TIMES)
          > Math.max(tolerance, ROUNDING)) {
        return true;
      }
    }
    return false;
  }

  Warning exactWarning(int direction) {
    return new Warning(
        Warning.Kind.EXACT_SPOILT, Message.of("warning.exactWrapped"), widening(direction));
  }

  /** The remedy is a wider domain where that shrinks the jump, and otherwise to taper the data. */
  Warning dataWarning(Problem problem, int field, int direction, double jump) {
    Profile data = problem.fields().get(field).initial();
    boolean decays = jump(data, direction, problem.start(), widened(direction)) < jump / 4;
    Message message =
        Message.of(
            decays ? "warning.seamNarrow" : "warning.seam",
            name(direction),
            Numbers.significant(jump, 2));
    return new Warning(
        Warning.Kind.PROBLEM,
        message,
        decays ? widening(direction) : Map.of(problem.spec(field).key(), tapered(direction)));
  }

  /** The field's formula, times a window that is 1 inside and falls smoothly to 0 at both ends. */
  private String tapered(int direction) {
    Interval side = sides.get(direction);
    double middle = (side.from() + side.to()) / 2;
    String offset =
        middle == 0 ? "" : (middle > 0 ? "-" : "+") + Numbers.significant(Math.abs(middle), 6);
    String place = middle == 0 ? name(direction) : "(" + name(direction) + offset + ")";
    return "("
        + Warning.CURRENT
        + ")*exp(-("
        + place
        + "/"
        + Numbers.significant(0.38 * side.length(), 3)
        + ")^10)";
  }

  private Map<String, String> widening(int direction) {
    Interval wider = widened(direction);
    return Map.of(
        name(direction),
        Numbers.significant(wider.from(), 10) + ":" + Numbers.significant(wider.to(), 10));
  }

  private Interval widened(int direction) {
    Interval side = sides.get(direction);
    return new Interval(side.from() - side.length() / 2, side.to() + side.length() / 2);
  }

  private double jump(Profile profile, int direction, double time, Interval side) {
    double first = side.from() + 1e-9 * side.length();
    double last = side.to() - 1e-9 * side.length();
    if (sides.size() == 1) {
      return Math.abs(profile.at(first, 0, time) - profile.at(last, 0, time));
    }
    Interval along = sides.get(1 - direction);
    double largest = 0;
    for (int i = 0; i < PLACES_ALONG; i++) {
      double place = along.from() + along.length() * i / PLACES_ALONG;
      double gap =
          direction == 0
              ? profile.at(first, place, time) - profile.at(last, place, time)
              : profile.at(place, first, time) - profile.at(place, last, time);
      largest = Math.max(largest, Math.abs(gap));
    }
    return largest;
  }

  private static String name(int direction) {
    return direction == 0 ? "x" : "y";
  }
}
