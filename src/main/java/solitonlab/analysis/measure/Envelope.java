package solitonlab.analysis.measure;

import java.util.ArrayList;
import java.util.List;
import solitonlab.model.Frame;
import solitonlab.numerics.Elementary;

/** How the surface swings at each node of the mesh, during one period. */
public final class Envelope {
  /** The share of the largest swing by which steady waves may change from period to period. */
  private static final double STEADY = 0.04;

  private final double[] highest;
  private final double[] lowest;

  /**
   * The first harmonic, as a complex amplitude. Unlike the higher harmonics, it vanishes at the
   * nodes of a standing wave.
   */
  private final double[] real;

  private final double[] imaginary;

  /** The frames share a mesh, and cover the period that ends at this time. */
  public Envelope(List<Frame> frames, double end, double period) {
    int size = frames.get(0).fields()[0].length;
    highest = frames.get(frames.size() - 1).fields()[0].clone();
    lowest = highest.clone();
    real = new double[size];
    imaginary = new double[size];
    for (int i = 1; i < frames.size(); i++) {
      double start = frames.get(i - 1).time();
      double gap = frames.get(i).time() - start;
      double from = Math.max(end - period, start);
      double to = Math.min(end, start + gap);
      if (to > from) {
        // The midpoint rule, on the part of the gap that lies within the period.
        double middle = (from + to) / 2;
        double angle = 2 * Math.PI * (middle - end) / period;
        double cosine = 2 * (to - from) / period * Math.cos(angle);
        double sine = 2 * (to - from) / period * Math.sin(angle);
        double[] before = frames.get(i - 1).fields()[0];
        double[] after = frames.get(i).fields()[0];
        for (int node = 0; node < size; node++) {
          double height = before[node] + (after[node] - before[node]) * (middle - start) / gap;
          real[node] += height * cosine;
          imaginary[node] += height * sine;
          highest[node] = Math.max(highest[node], after[node]);
          lowest[node] = Math.min(lowest[node], after[node]);
        }
      }
    }
  }

  public double[] highest() {
    return highest;
  }

  public double[] lowest() {
    return lowest;
  }

  /** Whether the first count nodes of the mesh swing as they did in an earlier period. */
  public boolean repeats(Envelope earlier, int count) {
    double largest = 0;
    double change = 0;
    for (int i = 0; i < count; i++) {
      largest = Math.max(largest, amplitude(i));
      change =
          Math.max(
              change,
              Elementary.hypot(real[i] - earlier.real[i], imaginary[i] - earlier.imaginary[i]));
    }
    return change < STEADY * largest;
  }

  /**
   * Healy's reflection coefficient (most - least) / (most + least) of the swing, over the first
   * wavelength within the first count nodes of the mesh. NaN if they span less than half a
   * wavelength.
   */
  public double reflection(int count) {
    double most = amplitude(0);
    double least = most;
    double phase = 0;
    for (int i = 1; i < count && phase < 2 * Math.PI; i++) {
      most = Math.max(most, amplitude(i));
      double share = quietest(i);
      least =
          Math.min(
              least,
              Elementary.hypot(
                  real[i - 1] + share * (real[i] - real[i - 1]),
                  imaginary[i - 1] + share * (imaginary[i] - imaginary[i - 1])));
      phase +=
          Math.abs(
              Math.atan2(
                  real[i - 1] * imaginary[i] - imaginary[i - 1] * real[i],
                  real[i - 1] * real[i] + imaginary[i - 1] * imaginary[i]));
    }
    return phase < 0.95 * Math.PI ? Double.NaN : (most - least) / (most + least);
  }

  /**
   * The antinodes (sign 1) or nodes (sign -1) of a standing wave within the first count places.
   * Each is the vertex of a parabola through the squared swing.
   */
  public List<Double> extremes(double[] places, int count, int sign) {
    List<Double> found = new ArrayList<>();
    for (int i = 1; i + 1 < count; i++) {
      double rise = sign * (square(i) - square(i - 1)) / (places[i] - places[i - 1]);
      double fall = sign * (square(i + 1) - square(i)) / (places[i + 1] - places[i]);
      if (rise > 0 && fall <= 0) {
        double between = rise / (rise - fall) * (places[i + 1] - places[i - 1]);
        found.add((places[i - 1] + places[i] + between) / 2);
      }
    }
    return found;
  }

  /** How far on the way from the node before to this one the swing is least. */
  private double quietest(int node) {
    double across = real[node] - real[node - 1];
    double up = imaginary[node] - imaginary[node - 1];
    double share =
        -(real[node - 1] * across + imaginary[node - 1] * up) / (across * across + up * up);
    return share > 0 ? Math.min(1, share) : 0;
  }

  private double amplitude(int node) {
    return Math.sqrt(square(node));
  }

  private double square(int node) {
    return real[node] * real[node] + imaginary[node] * imaginary[node];
  }
}
