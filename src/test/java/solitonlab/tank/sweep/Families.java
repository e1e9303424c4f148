package solitonlab.tank.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import solitonlab.tank.Theory;

/** Draws a seed's flume. Each family fills it in, and returns what should come of it. */
final class Families {
  final Flume flume = new Flume();
  final Truth truth;
  private final Random random;

  Families(int seed) {
    random = new Random(0x9e3779b97f4a7c15L * (seed + 1));
    flume.depth = scale(0.1, 4000);
    flume.dispersive = chance(0.6);
    flume.leftOpen = chance(0.5);
    flume.rightOpen = chance(0.5);
    List<Supplier<Truth>> families =
        List.of(
            this::step,
            this::movingBed,
            this::river,
            this::mixedPaddle,
            this::shelfEdge,
            this::oceanToShelf,
            this::solitaryOnShelf,
            this::slidingWedge,
            this::openEnds,
            this::ripples,
            this::solitaryPaddle,
            this::bore);
    // The families with the most variants have the most turns.
    int[] turns = {0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 5, 6, 7, 8, 9, 10, 11};
    truth = families.get(turns[seed % turns.length]).get();
  }

  /** For sgn the wave is so long that dispersion changes it by under 0.5%. Such runs are slow. */
  private Truth step() {
    flume.dispersive = chance(0.25);
    double shallow = 1 / (chance(0.8) ? scale(4, 100) : scale(1.5, 4));
    double left = chance(0.5) ? 1 : round(shallow);
    double right = left == 1 ? round(shallow) : 1;
    double time = flume.dispersive ? between(45, 80) : scale(3, 80);
    double width = round(time * Math.sqrt(left));
    flume.bottom = pick("polyline(0,-%sd,0,-%sd)", "if(x<0,-%sd,-%sd)").formatted(left, right);
    if (chance(0.3)) {
      flume.leftOpen = true;
      flume.paddle = "%sd exp(-(t/s/%s-3)^2)".formatted(round(3e-4 * shallow), time);
      span(-3 * width, 6 * time * Math.sqrt(right), between(7, 9) * time);
    } else {
      flume.wave = hump(scale(1e-3, 1e-2) * shallow, -3 * width, width);
      flume.sentRight = true;
      span(-7 * width, 6 * time * Math.sqrt(right), between(4, 7) * time);
    }
    return StaggeredSolver.solve(flume, false, time / 60);
  }

  /** A short hump spreads on a shelf, and one half goes over the edge. */
  private Truth shelfEdge() {
    double shelf = shelf(scale(0.05, 0.5));
    double width = between(2, 4) * shelf;
    flume.wave = hump(between(0.2, 1) * (flume.dispersive ? 0.1 : 0.02) * shelf, 4 * width, width);
    span(flume.from - 1, 14 * width, between(5, 8) * width / Math.sqrt(shelf));
    Truth solved = solved(width / Math.sqrt(shelf) / 30);
    // The surface of sgn jumps at a corner of the bed, and so has no one height there.
    return new Truth(
        solved.height(), solved.surface(), x -> !flume.dispersive || Math.abs(x) > shelf / 2);
  }

  private Truth oceanToShelf() {
    flume.dispersive = chance(0.3);
    double shelf = shelf(between(0.02, 0.05));
    double width = between(10, 20);
    double ramp = -flume.from;
    flume.wave = hump(0.003 * shelf, -ramp - 3 * width, width);
    double speed = Math.sqrt(shelf);
    span(-ramp - 7 * width, 6 * width * speed, 2 * ramp / (1 + speed) + 5 * width);
    return solved(width / 30);
  }

  private Truth solitaryOnShelf() {
    flume.dispersive = true;
    double shelf = shelf(scale(0.1, 1));
    double height = round(between(0.1, 0.4) * shelf);
    double start = round(30 * shelf);
    flume.wave = "soliton(%sd,%sd)".formatted(height, start);
    span(flume.from - 0.5, 130 * shelf, between(30, 60) * Math.sqrt(shelf));
    double crest = start + flume.duration * Math.sqrt(shelf + height);
    return new Truth(height, x -> Theory.solitary(height, shelf, x - crest));
  }

  /** A mound rises or slides, on a level bed, on a slope or under a current. */
  private Truth movingBed() {
    double width = between(1, 3);
    double time = between(1, 4);
    double height = between(0.2, 1) * (flume.dispersive ? 0.05 : 0.01) * (chance(0.5) ? 1 : -1);
    span(-8 * width, 10 * width, 2 * time + between(1, 4) * width);
    if (chance(0.3)) {
      flow(between(-0.4, 0.4));
    } else if (chance(0.4)) {
      flume.bottom = "polyline(%sd,-0.5d,%sd,-d)".formatted(round(-5 * width), round(5 * width));
    }
    flume.bottom +=
        chance(0.5)
            ? "+%s%s".formatted(hump(height, 0, width), motion(time))
            : "+%sd exp(-((x/d-%s%s)/%s)^2)"
                .formatted(round(height), round(between(0.2, 0.5) * time), motion(time), width);
    return solved(width / 40);
  }

  private Truth slidingWedge() {
    double start = chance(0.5) ? 0 : between(1, 3);
    Wedge wedge =
        new Wedge(2e-4, between(2, 5), between(0.2, 0.6), start, round(start + between(3, 8)));
    flume.bottom = wedge.bottom();
    double duration = wedge.stop() * between(0.8, 2);
    span(-duration - 2 * wedge.width(), duration + 3 * wedge.width(), duration);
    return wedge.truth(flume);
  }

  /** A hump on a steady river, or on a level current that friction slows. */
  private Truth river() {
    flow((chance(0.8) ? between(0.1, 0.7) : between(1.1, 1.4)) * (chance(0.5) ? 1 : -1));
    flume.drag = scale(0.002, 0.02);
    flume.fall = chance(0.6) ? flume.drag * flume.current * Math.abs(flume.current) : 0;
    flume.level = chance(0.3) ? between(-2, 5) : 0;
    double width = between(2, 6);
    flume.wave = hump(between(0.005, 0.02), 0, width);
    span(-6 * width, 6 * width, between(4, 9) * width);
    return solved(width / 30);
  }

  /** A hump leaves at a raised or lowered level, over a bed that may slope right up to the ends. */
  private Truth openEnds() {
    flume.rightOpen = true;
    flume.level = chance(0.7) ? between(-2, 5) : 0;
    double width = scale(2, 20);
    flume.wave = hump(between(0.2, 1) * (flume.dispersive ? 0.03 : 0.01), 0, width);
    span(-5 * width, 5 * width, between(5, 12) * width);
    flume.bottom = chance(0.6) ? "-0.7d+%sx".formatted(round(between(-0.3, 0.3) / flume.to)) : "-d";
    return solved(width / 30);
  }

  /**
   * Ripples fill the tank. Each end is at a node, so the level beyond it is not in doubt. For sgn
   * they are cubed, since a corner there would never leave.
   */
  private Truth ripples() {
    flume.rightOpen = true;
    flume.leftOpen = true;
    flume.level = chance(0.5) ? 1 : between(-2, 5);
    double half = between(flume.dispersive ? 8 : 3, 20);
    flume.to = half * random.nextInt(1, 4);
    flume.from = -flume.to;
    flume.duration = round(between(3, 4) * flume.to);
    flume.wave =
        "%sd sin(pi x/d/%s)^%s".formatted(between(0.002, 0.01), half, flume.dispersive ? 3 : 1);
    return solved(half / 60);
  }

  /** Two steady trains, each with (ω - kU)² = k² / (1 + k²/3). A slow start leaves no others. */
  private Truth mixedPaddle() {
    flow(chance(0.6) ? between(-0.3, 0.5) : 0);
    double height = 3e-5;
    double slow = between(0.15, 0.4);
    double fast = between(0.6, flume.current < 0 ? 1.1 : 1.8);
    double rise = flume.dispersive ? 10 : 0.5;
    flume.paddle =
        "%sd (sin(%st/s)+sin(%st/s))(1+tanh(t/s/%s-4))/2"
            .formatted(height, frequency(slow), frequency(fast), rise);
    double groupSpeed = (frequency(fast + 0.01) - frequency(fast)) / 0.01;
    double length = between(6, 14);
    span(0, length, 8 * rise + (flume.dispersive ? 2.5 : 1) * length / groupSpeed);
    return new Truth(2 * height, x -> height * (train(slow, x) + train(fast, x)));
  }

  private double train(double k, double x) {
    return Math.sin(frequency(k) * flume.duration - k * x);
  }

  private double frequency(double k) {
    return k * flume.current + k / Math.sqrt(flume.dispersive ? 1 + k * k / 3 : 1);
  }

  private Truth solitaryPaddle() {
    flume.dispersive = true;
    flow(chance(0.4) ? between(-0.3, 0.3) : 0);
    double height = between(0.05, 0.3);
    double speed = Math.sqrt(1 + height) + flume.current;
    double kappa = Math.sqrt(0.75 * height / (1 + height));
    flume.paddle = "%sd sech(%st/s-5)^2".formatted(height, kappa * speed);
    span(0, 12 / kappa, between(9, 13) / kappa / speed);
    return new Truth(
        height, x -> Theory.solitary(height, 1, x + 5 / kappa - speed * flume.duration));
  }

  /** Stoker's bore, but for its front. For sgn only the plateau far behind the undulations. */
  private Truth bore() {
    double height = between(0.05, 0.3);
    flume.paddle = "%sd (1+tanh(t/s/%s-4))/2".formatted(height, flume.dispersive ? 3 : 0.25);
    span(0, 100, between(50, 70));
    double front = (flume.duration - 1) * Math.sqrt((1 + height) * (2 + height) / 2);
    double plateau = flume.dispersive ? 0.3 * front : front - 3;
    return new Truth(height, x -> x < front ? height : 0, x -> x < plateau || x > front + 3);
  }

  /** Lays a ramp up to a shelf that begins at x = 0, and returns the shelf's depth. */
  private double shelf(double slope) {
    double shelf = round(1 / scale(20, 200));
    flume.from = round((shelf - 1) / slope);
    flume.bottom = "polyline(%sd,-d,0,-%sd)".formatted(flume.from, shelf);
    return shelf;
  }

  /** From 0 to about 1. The speed jumps at the start, later, both or never. */
  private String motion(double time) {
    return pick("(1-exp(-2%s))", "min(%s,1)", "clip(2%s-1,0,1)", "sin(%s)", "tanh(%s)^2")
        .formatted("(t/s/" + time + ")");
  }

  private void flow(double current) {
    flume.current = current;
    flume.leftOpen = true;
    flume.rightOpen = true;
  }

  private void span(double from, double to, double duration) {
    flume.from = round(from);
    flume.to = round(to);
    flume.duration = round(duration);
  }

  private Truth solved(double cellTime) {
    return StaggeredSolver.solve(flume, flume.dispersive, cellTime);
  }

  private static String hump(double height, double centre, double width) {
    return "%sd exp(-((x/d-(%s))/%s)^2)".formatted(round(height), round(centre), round(width));
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean chance(double odds) {
    return random.nextDouble() < odds;
  }

  private double between(double least, double most) {
    return round(random.nextDouble(least, most));
  }

  private double scale(double least, double most) {
    return round(least * Math.pow(most / least, random.nextDouble()));
  }

  /** Three digits keep a link readable. */
  private static double round(double value) {
    return new BigDecimal(value, new MathContext(3)).doubleValue();
  }
}
