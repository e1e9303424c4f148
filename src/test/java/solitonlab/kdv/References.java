package solitonlab.kdv;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import solitonlab.model.Frame;
import solitonlab.numerics.Interval;
import solitonlab.numerics.Vectors;

/** Solutions from an independent Fourier solver, and the links that they solve. */
public enum References {
  ZABUSKY_KRUSKAL("zabusky-kruskal", "flux=u^2/2&eps=0.022^2&u0=cos(pi x)&x=0:2&t=0:3.6/pi", 5e-9),
  THREE_SOLITONS(
      "three-solitons",
      "u0=4sech(sqrt(2)x)^2+2sech(x-7)^2+sech((x-15)/sqrt(2))^2&x=-5:45&t=0:5",
      1e-5),
  WEAK_WAVE("weak-wave", "u0=0.01sech(x)^2&x=-40:40&t=0:2", 1e-9),
  KDV_BURGERS("kdv-burgers", "flux=u^2/2&eps=0.2&nu=0.05&u0=2exp(-x^2/8)&x=-30:30&t=0:10", 1e-9),
  ZAKHAROV_KUZNETSOV(
      "zakharov-kuznetsov", "u0=1.5exp(-(x^2+y^2)/4)&x=-16:16&y=-16:16&t=0:0.5", 1e-7);

  private final String file;
  private final String link;
  private final double quality;

  References(String file, String link, double quality) {
    this.file = file;
    this.link = link;
    this.quality = quality;
  }

  /** The rows of a CSV file among the reference values, without its header. */
  public static List<String[]> rows(String file) {
    try (InputStream in = References.class.getResourceAsStream("/reference/" + file + ".csv")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(","))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String link() {
    return link;
  }

  /** How far the file itself can be trusted. */
  public double quality() {
    return quality;
  }

  /** The number of even samples along each axis. */
  public int samples() {
    int count = rows(file).size();
    return this == ZAKHAROV_KUZNETSOV ? (int) Math.sqrt(count) : count;
  }

  /** As a share of the solution's maximum. */
  public double errorOf(double[] samples) {
    double[] truth =
        rows(file).stream().mapToDouble(row -> Double.parseDouble(row[row.length - 1])).toArray();
    return Vectors.distance(truth, samples) / Interval.spanning(truth).magnitude();
  }

  public double errorOf(Frame frame) {
    return errorOf(frame.grid().sample(frame.fields()[0], samples(), samples()));
  }
}
