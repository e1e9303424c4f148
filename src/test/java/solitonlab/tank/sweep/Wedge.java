package solitonlab.tank.sweep;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import solitonlab.numerics.Interval;

/** A low triangle that slides at one speed V between two times, and its waves by linear theory. */
record Wedge(double height, double width, double speed, double start, double stop) {
  String bottom() {
    return "-d+%sd max(0,1-|x/d-%s(clip(t/s,%s,%s)-%s)|/%s)"
        .formatted(height, speed, start, stop, start, width);
  }

  Truth truth(Flume flume) {
    DoubleUnaryOperator surface = x -> surface(flume, x);
    double[] places = new Interval(flume.from, flume.to).evenPlaces(100);
    return new Truth(
        Interval.spanning(Arrays.stream(places).map(surface).toArray()).magnitude(), surface);
  }

  /** Each mode has η = G ∫ cos ω(t - τ) db(τ), with G = (1 - k²/6) / (1 + k²/3) for sgn. */
  private double surface(Flume flume, double x) {
    int finer = Integer.getInteger("tank.finer", 1);
    double dk = Math.PI / (flume.to - flume.from) / finer;
    double halt = Math.min(stop, flume.duration);
    double sum = 0;
    for (double k = dk / 2; k < 400 * finer / width; k += dk) {
      double square = flume.dispersive ? k * k : 0;
      double shape = Math.pow(Math.sin(k * width / 2) / (k * width / 2), 2);
      for (int way = -1; way <= 1; way += 2) {
        double c = way / Math.sqrt(1 + square / 3);
        double late = Math.cos(k * (x - speed * (halt - start) - c * (flume.duration - halt)));
        double early = Math.cos(k * (x - c * (flume.duration - start)));
        sum += shape * c * c * (1 - square / 6) * speed / (speed - c) * (late - early);
      }
    }
    return height * width * sum * dk / (2 * Math.PI);
  }
}
