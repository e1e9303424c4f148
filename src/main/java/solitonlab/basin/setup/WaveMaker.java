package solitonlab.basin.setup;

import solitonlab.numerics.Interval;
import solitonlab.water.Forcing;
import solitonlab.water.Jonswap;
import solitonlab.water.Paddle;
import solitonlab.water.PaddleSpectrum;
import solitonlab.water.Physics;

/**
 * The waves that one part of a set-up makes.
 *
 * @param amplitude roughly
 * @param frequency the angular one of its shortest wave that counts
 * @param mainFrequency the same for a train, and for a pulse that of most of its energy
 * @param period that of its train, or infinite if it makes none
 * @param isSine whether that train has just one period
 * @param width of its narrowest part, which a mesh must see; infinite if none is known
 */
public record WaveMaker(
    double amplitude,
    double frequency,
    double mainFrequency,
    double period,
    boolean isSine,
    double width) {
  static final double NONE = Double.POSITIVE_INFINITY;

  /** A pulse has waves that count up to this many times its mean wavenumber or frequency. */
  private static final double PULSE_TAIL = 2.5;

  /** The waves of a pressure are about this share of its head. */
  private static final double RADIATED = 0.3;

  static WaveMaker ofPaddle(Paddle paddle, Forcing wave, Interval times, double beat) {
    double mean = wave.frequency();
    double sine = paddle.sineFrequency(times.from(), mean);
    double peak = PaddleSpectrum.of(paddle, times, beat).highestPeak();
    if (paddle.isIrregular()) {
      return train(2 * wave.rootMeanSquare(), Jonswap.TAIL * mean, mean, false);
    }
    if (sine > 0) {
      return train(wave.amplitude(), sine, sine, true);
    }
    return peak > 0
        ? train(wave.amplitude(), Math.max(peak, mean), mean, false)
        : pulse(wave.amplitude(), PULSE_TAIL * mean, mean, NONE);
  }

  /** A dipper or a boat, in water of this depth. */
  static WaveMaker ofPiece(Piece piece, Physics physics, double depth) {
    if (piece.kind() == PieceKind.DIPPER) {
      double frequency = 2 * Math.PI * Math.abs(piece.pace());
      return new WaveMaker(
          RADIATED * Math.abs(piece.get("amplitude")),
          frequency,
          frequency,
          2 * Math.PI / frequency,
          true,
          2 * piece.get("radius"));
    }
    // A hull makes little of the waves that are under one and a half times its length.
    double frequency = physics.frequency(2 * Math.PI / (1.5 * piece.get("length")), depth);
    return pulse(
        RADIATED * Math.abs(piece.get("draft")), frequency, frequency, piece.get("length") / 2);
  }

  /**
   * A hump of water or of pressure, from the means of k² and k⁴ over its energy. Their ratio tells
   * a broad spectrum, which has a long tail, from that of a sine.
   */
  static WaveMaker ofHump(
      double height, double second, double fourth, Physics physics, double depth) {
    double mean = Math.sqrt(second);
    double tail = fourth > second * second ? Math.min(PULSE_TAIL, fourth / (second * second)) : 1;
    return pulse(
        height, physics.frequency(tail * mean, depth), physics.frequency(mean, depth), NONE);
  }

  /** A pressure that swings at this angular frequency. */
  static WaveMaker ofSwing(double head, double frequency) {
    return pulse(RADIATED * head, frequency, frequency, NONE);
  }

  /**
   * With the frequencies that waves of the same length have in still water. A current against them
   * is negative, and shortens them.
   */
  WaveMaker onCurrent(Physics physics, double depth, double current) {
    double factor =
        physics.frequency(physics.wavenumber(frequency, depth, current), depth) / frequency;
    return current != 0 && factor > 0
        ? new WaveMaker(
            amplitude, factor * frequency, factor * mainFrequency, period, isSine, width)
        : this;
  }

  private static WaveMaker train(double amplitude, double highest, double mean, boolean isSine) {
    return new WaveMaker(amplitude, highest, highest, 2 * Math.PI / mean, isSine, NONE);
  }

  private static WaveMaker pulse(double amplitude, double highest, double main, double width) {
    return new WaveMaker(amplitude, highest, main, NONE, false, width);
  }
}
