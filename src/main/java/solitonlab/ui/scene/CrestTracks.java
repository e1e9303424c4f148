package solitonlab.ui.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.analysis.measure.Crest;
import solitonlab.analysis.measure.Crests;
import solitonlab.grid.Side;
import solitonlab.model.Frame;
import solitonlab.model.Model;

/** Follows crests from frame to frame, and measures their speed from how far they get. */
public final class CrestTracks {
  private static final int MOST_CRESTS = 16;

  /** A speed is measured over this share of the run. */
  private static final double WINDOW = 0.04;

  /** From one frame to the next, a crest is the same one only within these shares. */
  private static final double LONGEST_HOP = 0.12;

  private static final double HEIGHT_CHANGE = 0.35;

  /** A crest below this share of the tallest is a ripple. */
  private static final double RIPPLE = 0.04;

  private final FrameSeries<List<Crest>> series = new FrameSeries<>();

  /** A crest, and its speed along x: NaN until it has been seen twice. */
  public record Measured(Crest crest, double speed) {}

  /** The crests of the scene's frame, tallest first. */
  public List<Measured> now(Scene scene) {
    FrameSeries<List<Crest>> known = series(scene);
    int index = scene.history().isEmpty() ? 0 : scene.history().indexAt(scene.frame().time());
    List<Measured> measured = new ArrayList<>();
    for (Crest crest : tallest(scene.problem().model(), scene.frame(), scene.field())) {
      Crest same = index < known.size() ? match(scene, crest, known.get(index)) : null;
      measured.add(new Measured(crest, same == null ? Double.NaN : speed(scene, same, index)));
    }
    return measured;
  }

  /** The same, without those that are ripples beside the tallest. */
  public List<Measured> notable(Scene scene) {
    List<Measured> crests = now(scene);
    double least = crests.isEmpty() ? 0 : RIPPLE * crests.get(0).crest().height();
    crests.removeIf(measured -> least > 0 && measured.crest().height() < least);
    return crests;
  }

  /** The crests of each frame measured so far. */
  public FrameSeries<List<Crest>> series(Scene scene) {
    int field = scene.field();
    series.update(
        scene.history(),
        scene.budget(),
        field,
        frame -> tallest(scene.problem().model(), frame, field));
    return series;
  }

  /** The same crest in a neighbouring frame: each of the two must be the other's nearest. */
  public @Nullable Crest follow(Scene scene, Crest crest, int index, int neighbour) {
    Crest next = match(scene, crest, series.get(neighbour));
    return next != null && crest.equals(match(scene, next, series.get(index))) ? next : null;
  }

  static List<Crest> tallest(Model model, Frame frame, int field) {
    List<Crest> crests = new ArrayList<>(Crests.of(model, frame, field));
    crests.sort((one, other) -> Double.compare(other.height(), one.height()));
    return new ArrayList<>(crests.subList(0, Math.min(MOST_CRESTS, crests.size())));
  }

  /** The slope of the least-squares line through the crest's places in the frames around. */
  private double speed(Scene scene, Crest crest, int index) {
    double half = WINDOW * scene.span().length() / 2;
    double before = Math.min(half, series.time(index) - series.time(0));
    double after = Math.min(half, series.time(series.size() - 1) - series.time(index));
    double count = 1;
    double times = 0;
    double places = 0;
    double squares = 0;
    double products = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      // What one side lacks, at an end of the run, the other makes up.
      double window = 2 * half - (direction < 0 ? after : before);
      Crest here = crest;
      double time = 0;
      double place = 0;
      for (int at = index + direction; at >= 0 && at < series.size(); at += direction) {
        Crest next = Math.abs(time) < window ? follow(scene, here, at - direction, at) : null;
        if (next == null) {
          break;
        }
        time = series.time(at) - series.time(index);
        place += scene.problem().domain().x().shortest(next.centre() - here.centre());
        here = next;
        count++;
        times += time;
        places += place;
        squares += time * time;
        products += time * place;
      }
    }
    return (count * products - times * places) / (count * squares - times * times);
  }

  private static @Nullable Crest match(Scene scene, Crest crest, List<Crest> candidates) {
    Side sideX = scene.problem().domain().x();
    Side sideY = scene.sideY();
    Crest nearest = null;
    double least = LONGEST_HOP;
    for (Crest candidate : candidates) {
      double hop =
          Math.abs(sideX.shortest(candidate.x() - crest.x())) / sideX.length()
              + Math.abs(sideY.shortest(candidate.y() - crest.y())) / sideY.length();
      double change = Math.abs(candidate.height() - crest.height());
      if (hop < least && change <= HEIGHT_CHANGE * scene.measures().range(scene.field()).length()) {
        least = hop;
        nearest = candidate;
      }
    }
    return nearest;
  }
}
