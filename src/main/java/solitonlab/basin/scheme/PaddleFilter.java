package solitonlab.basin.scheme;

import solitonlab.basin.mesh.CellRow;
import solitonlab.water.PaddleSignal;
import solitonlab.water.Physics;

/**
 * Turns the height of the paddle's wave into the inflow that makes it, at one depth. An inflow Q
 * into one cell sends the height Q c² / (2 gd (c_g + U)) each way, so every period needs its own
 * gain. The filter has them all, and the phase of the way from the source to the side.
 */
final class PaddleFilter {
  /** The filter reads so many samples before the present, and as many after it. */
  private static final int TAPS = 20;

  private static final int FREQUENCIES = 64;

  /** The shortest wave that comes in, as k times the cell's width. */
  private static final double HIGHEST_PHASE = 1.4;

  /** The gain falls to 0 between the frequency of those waves and this multiple of it. */
  private static final double BAND = 1.4;

  private final double[] taps = new double[2 * TAPS + 1];
  private final double spacing;
  private final double lead;

  PaddleFilter(Physics physics, double depth, double current, CellRow cells) {
    double cellWidth = cells.width();
    double distance = cells.inlet() + 0.5;
    double longSpeed = Math.sqrt(physics.gravity() * depth);
    double stream = Math.max(-0.8 * longSpeed, current);
    double shortest =
        Math.min(
            physics.dispersive() ? Physics.HIGHEST_KD / depth : Double.POSITIVE_INFINITY,
            HIGHEST_PHASE / cellWidth);
    double highest = shortest * (physics.phaseSpeed(shortest, depth) + Math.max(0, stream));
    spacing = Math.PI / (BAND * highest);
    lead = distance * cellWidth / (longSpeed + stream);
    for (int i = 0; i < FREQUENCIES; i++) {
      double frequency = BAND * highest * (i + 0.5) / FREQUENCIES;
      // The cells see the wavenumber k as 2 sin(kΔ/2) / Δ, which is the one in these formulas.
      double seen = Math.min(shortest, physics.wavenumber(frequency, depth, stream));
      double halfPhase = Math.asin(seen * cellWidth / 2);
      double ratio = physics.phaseSpeed(seen, depth) / longSpeed;
      double fading = Math.cos(Math.PI / 2 * Math.max(0, frequency / highest - 1) / (BAND - 1));
      double gain =
          2
              * Math.max(0, physics.groupSpeed(seen, depth) + stream)
              * Math.cos(halfPhase)
              / (ratio * ratio * longSpeed)
              * fading
              * fading;
      for (int tap = -TAPS; tap <= TAPS; tap++) {
        taps[TAPS + tap] +=
            gain
                * Math.cos(2 * distance * halfPhase - frequency * (lead + tap * spacing))
                / FREQUENCIES;
      }
    }
  }

  /** The inflow over √(gd). The signal counts as 0 where it is no number. */
  double at(PaddleSignal signal, double time) {
    double sum = 0;
    for (int tap = -TAPS; tap <= TAPS; tap++) {
      double height = signal.at(time + lead + tap * spacing);
      sum += Double.isFinite(height) ? taps[TAPS + tap] * height : 0;
    }
    return sum;
  }
}
