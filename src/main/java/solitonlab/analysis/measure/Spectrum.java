package solitonlab.analysis.measure;

import solitonlab.grid.Grid;
import solitonlab.model.Frame;
import solitonlab.numerics.RealFft;

/**
 * The amplitude of each Fourier mode along x: u = Σ a_k cos(kx + phase). In 2D it is the root mean
 * square over y.
 */
public record Spectrum(double[] wavenumbers, double[] amplitudes) {
  public static Spectrum of(Frame frame, int field) {
    Grid grid = frame.grid();
    int count = grid.x().size();
    double[] samples = grid.sample(frame.fields()[field], count, grid.rows());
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
      wavenumbers[k] = 2 * Math.PI * k / grid.x().period().length();
      amplitudes[k] = (k == 0 || 2 * k == count ? 1 : 2) * Math.sqrt(amplitudes[k]);
    }
    return new Spectrum(wavenumbers, amplitudes);
  }
}
