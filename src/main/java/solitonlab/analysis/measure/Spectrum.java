package solitonlab.analysis.measure;

import java.util.Arrays;
import solitonlab.grid.Axis;
import solitonlab.grid.Grid;
import solitonlab.model.Frame;
import solitonlab.numerics.RealFft;

/**
 * The amplitude of each Fourier mode along x: u = Σ a_k cos(kx + phase). In 2D it is the root mean
 * square over y. Between ends that are not joined, the modes are those of the wave and its mirror
 * image.
 */
public record Spectrum(double[] wavenumbers, double[] amplitudes) {
  public static Spectrum of(Frame frame, int field) {
    Grid grid = frame.grid();
    boolean ring = grid.x().side().isPeriodic();
    int count = ring ? grid.x().size() : 2 * (grid.x().size() - 1);
    double period = (ring ? 1 : 2) * grid.x().side().length();
    double[] samples =
        ring
            ? grid.sample(frame.fields()[field], count, grid.rows())
            : grid.mapLines(frame.fields()[field], Spectrum::mirrored, (axis, line) -> line);
    RealFft fft = new RealFft(count);
    double[] amplitudes = new double[count / 2 + 1];
    double[] modes = new double[2 * amplitudes.length];
    for (int row = 0; row < grid.rows(); row++) {
      fft.forward(samples, row * count, modes, 0);
      for (int i = 0; i < modes.length; i++) {
        amplitudes[i / 2] += modes[i] * modes[i] / grid.rows();
      }
    }
    double[] wavenumbers = new double[amplitudes.length];
    for (int k = 0; k < amplitudes.length; k++) {
      wavenumbers[k] = 2 * Math.PI * k / period;
      amplitudes[k] = (k == 0 || 2 * k == count ? 1 : 2) * Math.sqrt(amplitudes[k]);
    }
    return new Spectrum(wavenumbers, amplitudes);
  }

  /** Even samples from one end to the other and back. */
  private static double[] mirrored(Axis axis, double[] line) {
    double[] samples =
        Arrays.copyOf(
            axis.curve(line).values(axis.side().cover(axis.size())), 2 * (axis.size() - 1));
    for (int i = axis.size(); i < samples.length; i++) {
      samples[i] = samples[samples.length - i];
    }
    return samples;
  }
}
