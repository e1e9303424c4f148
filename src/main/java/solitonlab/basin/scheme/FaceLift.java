package solitonlab.basin.scheme;

import java.util.Arrays;

/**
 * One direction's part of the operator L in w = L u = h div u - (3/2) u·∇b. A face's velocity u
 * adds u · low to the cell before it, and takes u · high from the cell beyond.
 */
final class FaceLift {
  private final double[] low;
  private final double[] high;

  /** 1 over the face's depth, and 0 at a face that is shut. */
  final double[] perDepth;

  /** In a layer across this direction, what a cell's lift is divided by; elsewhere 1. */
  final double[] stretch;

  private final BasinFlow flow;
  private final Faces faces;

  FaceLift(BasinFlow flow, Faces faces) {
    this.flow = flow;
    this.faces = faces;
    low = new double[flow.mesh.size];
    high = new double[flow.mesh.size];
    perDepth = new double[flow.mesh.size];
    stretch = new double[flow.mesh.size];
    Arrays.fill(stretch, 1);
  }

  /** The tilts of the surface and of the bed are capped, for the sake of bores and cliffs. */
  void update() {
    int s = faces.step;
    double[] surface = flow.surface;
    double[] bed = flow.mesh.bed;
    double[] faceBed = faces.bed;
    boolean[] open = faces.open;
    double[] lows = low;
    double[] highs = high;
    double[] inverses = perDepth;
    double perWidth = faces.perWidth;
    double width = 1 / perWidth;
    double dry = flow.scales.dry();
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      if (open[k]) {
        double left = surface[k];
        double right = surface[k + s];
        double mean = (left + right) / 2 - faceBed[k];
        double depth = mean > dry ? mean : dry;
        double ofSurface = right - left;
        double ofBed = bed[k + s] - bed[k];
        double most = depth < width ? depth : width;
        double tilt =
            (ofSurface > depth ? depth : ofSurface < -depth ? -depth : ofSurface) / 2
                + (ofBed > most ? most : ofBed < -most ? -most : ofBed) / 4;
        lows[k] = (depth - tilt) * perWidth;
        highs[k] = (depth + tilt) * perWidth;
        inverses[k] = 1 / depth;
      } else {
        lows[k] = 0;
        highs[k] = 0;
        inverses[k] = 0;
      }
    }
  }

  /** Adds its part of L u. */
  void addLift(double[] sums) {
    int s = faces.step;
    double[] u = faces.velocity;
    double[] stretches = stretch;
    double[] lows = low;
    double[] highs = high;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      sums[k] += (lows[k] * u[k] - highs[k - s] * u[k - s]) / stretches[k];
    }
  }

  /**
   * Adds its part of α L H⁻¹ Lᵀ to a system, and takes that of L u* / τ from the right side. Each
   * row has been multiplied by both stretches, which keeps it symmetric and leaves the other's
   * here.
   */
  void addTo(FivePointSystem system, double[] coupling, double[] otherStretch) {
    int s = faces.step;
    double[] next = faces.next;
    double[] lows = low;
    double[] highs = high;
    double[] inverses = perDepth;
    double[] diagonal = system.diagonal;
    double[] right = system.rightSide;
    double alpha = flow.physics.alpha();
    double perKick = 1 / flow.kick();
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double own = lows[k];
      double before = highs[k - s];
      double scale = otherStretch[k];
      double weighted = scale * alpha * own * inverses[k];
      coupling[k] = weighted * highs[k];
      diagonal[k] += weighted * own + scale * alpha * before * before * inverses[k - s];
      right[k] -= scale * perKick * (own * next[k] - before * next[k - s]);
    }
  }

  /** u* + τ H⁻¹ Lᵀ p. */
  void push(double[] pressure, double kick) {
    int s = faces.step;
    double[] next = faces.next;
    double[] lows = low;
    double[] highs = high;
    double[] inverses = perDepth;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      next[k] += kick * inverses[k] * (lows[k] * pressure[k] - highs[k] * pressure[k + s]);
    }
  }
}
