package solitonlab.basin.scheme;

/**
 * One direction's part of the operator L in w = L u = h div u - (3/2) u·∇b. A face's velocity u
 * adds u · low to the cell before it, and takes u · high from the cell beyond.
 */
final class FaceLift {
  final double[] low;
  final double[] high;

  /** 1 over the face's depth, and 0 at a face that is shut. */
  final double[] perDepth;

  private final BasinFlow flow;
  private final Faces faces;

  FaceLift(BasinFlow flow, Faces faces) {
    this.flow = flow;
    this.faces = faces;
    low = new double[flow.mesh.size];
    high = new double[flow.mesh.size];
    perDepth = new double[flow.mesh.size];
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
        double mean = (surface[k] + surface[k + s]) / 2 - faceBed[k];
        double depth = mean > dry ? mean : dry;
        double tilt =
            capped(surface[k + s] - surface[k], depth) / 2
                + capped(bed[k + s] - bed[k], depth < width ? depth : width) / 4;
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

  /** Its part of L u in a cell. */
  double of(double[] u, int cell) {
    return low[cell] * u[cell] - high[cell - faces.step] * u[cell - faces.step];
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

  static double capped(double value, double most) {
    return value > most ? most : value < -most ? -most : value;
  }
}
