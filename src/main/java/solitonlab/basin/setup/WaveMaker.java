package solitonlab.basin.setup;

import solitonlab.numerics.Interval;
import solitonlab.water.Forcing;
import solitonlab.water.Paddle;
import solitonlab.water.PaddleSpectrum;
import solitonlab.water.Physics;

/**
 * The waves that one part of a set-up makes.
 *
 * @param amplitude roughly
 * @param frequency the angular one of its shortest wave that counts
 * @param period that of its train, or infinite if it makes none
 * @param isSine whether that train has just one period
 * @param width of its narrowest part, which a mesh must see; infinite if none is known
 */
public record WaveMaker(
    double amplitude, double frequency, double period, boolean isSine, double width) {
  static final double NONE = Double.POSITIVE_INFINITY;

  /** A pulse has waves that count up to this many times its mean wavenumber or frequency. */
  public static final double PULSE_TAIL = 2.5;

  /** Above this many times its mean frequency, a sea has the energy for a tenth of its height. */
  private static final double SEA_TAIL = 1.15;

  /** The waves of a pressure are about this share of its head. */
  private static final double RADIATED = 0.3;

  static WaveMaker ofPaddle(Paddle paddle, Forcing wave, Interval times, double beat) {
    double sine = paddle.sineFrequency(times.from(), wave.frequency());
    double peak = new PaddleSpectrum(paddle, times, beat).highestPeak();
    if (paddle.isIrregular()) {
      return new WaveMaker(
          2 * wave.rootMeanSquare(),
          Math.max(peak, SEA_TAIL * wave.frequency()),
          2 * Math.PI / wave.frequency(),
          false,
          NONE);
    }
    if (sine > 0) {
      return new WaveMaker(wave.amplitude(), sine, 2 * Math.PI / sine, true, NONE);
    }
    return peak > 0
        ? new WaveMaker(
            wave.amplitude(),
            Math.max(peak, wave.frequency()),
            2 * Math.PI / wave.frequency(),
            false,
            NONE)
        : new WaveMaker(wave.amplitude(), PULSE_TAIL * wave.frequency(), NONE, false, NONE);
  }

  /** A dipper or a boat, in water of this depth. */
  static WaveMaker ofPiece(Piece piece, Physics physics, double depth) {
    double pace = Math.abs(piece.pace());
    if (piece.kind() == PieceKind.DIPPER) {
      return new WaveMaker(
          RADIATED * Math.abs(piece.get("amplitude")),
          2 * Math.PI * pace,
          1 / pace,
          true,
          2 * piece.get("radius"));
    }
    // A hull makes little of the waves that are under one and a half times its length.
    double wavenumber = 2 * Math.PI / (1.5 * piece.get("length"));
    return new WaveMaker(
        RADIATED * Math.abs(piece.get("draft")),
        wavenumber * physics.phaseSpeed(wavenumber, depth),
        NONE,
        false,
        piece.get("length") / 2);
  }

  /** A hump of water or of pressure, whose wavenumbers have this root mean square. */
  static WaveMaker ofHump(double height, double meanWavenumber, Physics physics, double depth) {
    double wavenumber = PULSE_TAIL * meanWavenumber;
    return new WaveMaker(
        height, wavenumber * physics.phaseSpeed(wavenumber, depth), NONE, false, NONE);
  }

  /** A pressure that swings at this angular frequency. */
  static WaveMaker ofSwing(double head, double frequency) {
    return new WaveMaker(RADIATED * head, frequency, NONE, false, NONE);
  }
}
