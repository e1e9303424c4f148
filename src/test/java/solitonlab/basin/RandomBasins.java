package solitonlab.basin;

import java.util.Random;
import solitonlab.basin.hand.BasinTouches;
import solitonlab.model.Touch;

/** Seeded basins with cliffs, islands and walls, at any scale. Lengths are in the parameter d. */
final class RandomBasins {
  private final Random random;
  final double depth;

  /** The length of each side, in depths. */
  final double size;

  RandomBasins(int seed) {
    random = new Random(7919L * seed + 11);
    random.nextDouble();
    depth = Math.pow(10, between(-1.5, 2));
    size = between(8, 60);
  }

  /** In which a long wave crosses the basin. */
  double crossing() {
    return size * depth / Math.sqrt(9.81 * depth);
  }

  String closed() {
    return "model=%s&p.d=%s&x=0:%sd&y=0:%<sd&cells=%d&t=%s&bottom=%s&solid=%s&eta0=%sd exp(-((x-%s)^2%%2B(y-%s)^2)/(%sd)^2)&friction=%s"
        .formatted(
            pick("sgn", "sgn", "shallow"),
            depth,
            size,
            32 + random.nextInt(24),
            3 * crossing(),
            bed(),
            walls(),
            pick(0.01, 0.1, 0.5, 1.5, -0.6),
            place(),
            place(),
            between(0.08, 0.25) * size,
            pick(0, 0, 0.02));
  }

  /** New values for one or two keys. */
  String edit() {
    return switch (random.nextInt(7)) {
      case 0, 1 -> "bottom=" + bed();
      case 2 -> "solid=" + walls();
      case 3 -> "paddle=%sd sin(%st)".formatted(between(0, 0.3), between(6, 30) / crossing());
      case 4 -> pressure();
      case 5 -> pick("left", "right", "front", "back") + "=" + pick("open", "wall");
      default ->
          pick(
              "level=" + between(-0.3, 0.5) + "d",
              "model=shallow",
              "model=sgn&alpha=1.159",
              "friction=0.03");
    };
  }

  String pressure() {
    return "pressure=dipper(%s,%s,%sd,%sd,%s)%%2Bboat(%s,%s,%sd,%s,%s,%sd)"
        .formatted(
            place(),
            place(),
            0.05 * size,
            between(0, 0.5),
            between(1, 4) / crossing(),
            place(),
            place(),
            0.15 * size,
            between(0, 360),
            between(0, 2) * Math.sqrt(9.81 * depth),
            between(0, 0.3));
  }

  Touch touch() {
    double x = between(0, size * depth);
    double y = between(0, size * depth);
    return pick(
        Touch.wave(between(0, 1) * depth, x, y),
        BasinTouches.stir(x, y, depth, 0.005 * crossing()),
        BasinTouches.stir(y, x, 0.1 * depth, 0.02 * crossing()),
        Touch.LET_GO,
        Touch.CALM);
  }

  private String bed() {
    StringBuilder bed = new StringBuilder("-d");
    for (int left = random.nextInt(4); left > 0; left--) {
      bed.append("%2B")
          .append(
              pick(
                  "island(%s,%s,%sd,%sd)"
                      .formatted(place(), place(), between(0.1, 0.3) * size, between(0.5, 2)),
                  "shoal(%s,%s,%sd,%s,%sd,%sd)"
                      .formatted(
                          place(),
                          place(),
                          0.5 * size,
                          between(0, 180),
                          0.3 * size,
                          between(-1, 1.1)),
                  "shelf(%sd,%s,%s,%sd)"
                      .formatted(
                          between(0.6, 0.9) * size, place(), between(-25, 25), between(0.3, 1.3)),
                  "beach(%sd,%s,%s,%s)"
                      .formatted(0.6 * size, place(), between(-25, 25), between(2, 6) / size)));
    }
    return bed.toString();
  }

  private String walls() {
    StringBuilder walls = new StringBuilder("0");
    for (int left = random.nextInt(3); left > 0; left--) {
      String at = place() + "," + place();
      walls
          .append("%2B")
          .append(
              pick(
                  "wall(%s,%sd,%s,%sd)"
                      .formatted(at, between(0.2, 0.8) * size, between(0, 180), 0.05 * size),
                  "pillar(%s,%sd)".formatted(at, between(0.04, 0.15) * size),
                  "mirror(%s,%sd,%s,%sd,%sd)"
                      .formatted(at, 0.5 * size, between(0, 360), 0.05 * size, 0.15 * size)));
    }
    return walls.toString();
  }

  private String place() {
    return between(0.1, 0.9) * size + "d";
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  @SafeVarargs
  private <T> T pick(T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
