package solitonlab.scenario.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Profile;
import solitonlab.grid.Side;
import solitonlab.model.read.KeyReader;
import solitonlab.numerics.Interval;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.edit.DataProfile;
import solitonlab.scenario.read.Setup;
import solitonlab.text.Message;
import solitonlab.text.Numbers;

/**
 * One way to lay a file's points on the domain.
 *
 * @param domain the domain afterwards
 */
public record PointLayout(Fit fit, Points points, Side domain) {
  /** What is changed so that the points fit: nothing, the domain, or the points' places. */
  public enum Fit {
    KEEP,
    MOVE_DOMAIN,
    STRETCH
  }

  /** So many points fit in a link with every digit. */
  private static final int MOST_EXACT = 2500;

  /** Ends whose heights differ by less than this part of the range are one point, repeated. */
  private static final double SAME_HEIGHT = 1e-9;

  /** Ends nearer to a period apart than this part of it are at one place. */
  private static final double SAME_PLACE = 1e-12;

  /**
   * The ways that make sense, the likeliest first.
   *
   * @param origin the domain that the file says it came from, if it is one of our exports
   */
  public static List<PointLayout> choices(
      ImportedProfile reading, Side domain, @Nullable Side origin) {
    double[] x = reading.x();
    if (x == null) {
      return List.of(new PointLayout(Fit.STRETCH, Points.evenly(reading.u(), domain), domain));
    }
    Points points = new Points(x, reading.u());
    boolean ours = origin != null && holds(origin, x);
    Interval spanned = domain.isPeriodic() ? periodOf(points) : Interval.spanning(x);
    Side own = Side.of(origin != null && ours ? origin.range() : spanned, domain.ends());
    PointLayout kept = new PointLayout(Fit.KEEP, points, domain);
    if (Math.abs(own.from() - domain.from()) + Math.abs(own.to() - domain.to())
        <= SAME_PLACE * domain.length()) {
      return List.of(kept);
    }
    double[] stretched = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      stretched[i] = domain.from() + (x[i] - own.from()) / own.length() * domain.length();
    }
    List<PointLayout> choices = new ArrayList<>();
    choices.add(new PointLayout(Fit.MOVE_DOMAIN, points, own));
    choices.add(new PointLayout(Fit.STRETCH, new Points(stretched, reading.u()), domain));
    if (holds(domain, x)) {
      choices.add(ours ? 1 : 0, kept);
    }
    return choices;
  }

  /** The scenario's side along x. While its range has a mistake, the default one. */
  public static Side domainOf(Scenario scenario) {
    KeyReader reader = Setup.lenientReader(scenario);
    Side side = scenario.model().read(reader).problem().domain().x();
    return reader.mistakes().has("x") ? domainOf(scenario.without("x")) : side;
  }

  /** Whether the last point falls on the first, a period later, so that a wave cannot use it. */
  private boolean closes() {
    return domain.isPeriodic()
        && points.x()[points.size() - 1] - points.x()[0] >= domain.length() * (1 - SAME_PLACE);
  }

  /** The scenario that starts from these points, and for a pair from a second field at them. */
  public Scenario asWave(Scenario scenario, double @Nullable [] second) {
    int count = closes() ? points.size() - 1 : points.size();
    double[] x = Arrays.copyOf(points.x(), count);
    double[] u = Arrays.copyOf(points.u(), count);
    return second == null
        ? DataProfile.imported(onDomain(scenario), x, u, domain)
        : DataProfile.imported(onDomain(scenario), x, u, Arrays.copyOf(second, count), domain);
  }

  /** The wave that the points make, at even places over the domain. */
  public Points curve(int count) {
    Scenario wave = asWave(Scenario.DEFAULT, null).with("x", range());
    Profile profile = Setup.of(wave).problem().fields().get(0).initial();
    Points curve = Points.evenly(new double[count], domain);
    for (int i = 0; i < count; i++) {
      curve.u()[i] = profile.at(curve.x()[i], 0, 0);
    }
    return curve;
  }

  /** Notes on the points and digits that would be left out. */
  public List<Message> notes() {
    List<Message> notes = new ArrayList<>();
    if (closes() && points.u()[0] != points.u()[points.size() - 1]) {
      notes.add(Message.of("import.note.closes"));
    }
    if (points.size() > MOST_EXACT) {
      notes.add(Message.of("import.note.rounded"));
    }
    if (points.size() > Points.MOST_SHOWN) {
      notes.add(Message.of("import.note.manyPoints", "" + Points.MOST_SHOWN));
    }
    return notes;
  }

  public Scenario asOverlay(Scenario scenario) {
    return onDomain(scenario).with(Points.KEY, points.thinned(Points.MOST_SHOWN).text());
  }

  /** The scenario on the domain afterwards. */
  public Scenario onDomain(Scenario scenario) {
    return fit == Fit.MOVE_DOMAIN ? scenario.with("x", range()).without("view.x") : scenario;
  }

  private String range() {
    return Numbers.range(domain.from(), domain.to());
  }

  private static boolean holds(Side domain, double[] x) {
    return x[0] >= domain.from() && x[x.length - 1] <= domain.to();
  }

  /**
   * From the first point to the last if that repeats it, and otherwise one mean spacing further.
   */
  private static Interval periodOf(Points points) {
    int last = points.size() - 1;
    double[] x = points.x();
    double jump = Math.abs(points.u()[last] - points.u()[0]);
    if (last > 1 && jump <= SAME_HEIGHT * Interval.spanning(points.u()).length()) {
      return new Interval(x[0], x[last]);
    }
    double end = x[last] + (x[last] - x[0]) / last;
    double tidy = Numbers.parse(Numbers.significant(end, 12));
    return new Interval(x[0], tidy > x[last] ? tidy : end);
  }
}
