package solitonlab.tank.scheme;

import solitonlab.tank.setup.Survey;

/** The water at one stage, with all that the parts of the scheme share of it. */
final class Flow {
  /** In {@link Survey#shoreScale}: water under DRY is dry, and under FILM its speed is damped. */
  static final double DRY = 1e-4;

  private static final double FILM = 1e-5;

  /** A cell whose least depth is below this share of its greatest is at a shore. */
  private static final double SHORE = 0.25;

  /** A top Legendre coefficient of this share of the wave starts to count as a front. */
  private static final double FRONT = 0.01;

  final Cells cells;
  final NodalBed bed;
  final double gravity;
  final double dry;
  final double waveHeight;

  /** h and q = hu, which the stepper sets. */
  final double[] depth;

  final double[] discharge;

  /** The pressure on the surface, which the stepper sets too. */
  final double[] pressure;

  final double[] velocity;

  /** η + p, which is what drives the water. It is level at rest. */
  final double[] head;

  /** (η + p)_x and u_x, by cell and node. */
  final double[] headSlope;

  final double[] velocitySlope;

  /** By cell: whether it is at a shore, and the share β of its low-order residual. */
  final boolean[] shore;

  final double[] lowOrder;

  /** By node: whether a cliff stops the water there. */
  final boolean[] walled;

  private final boolean dispersive;
  private final double film;

  private final double leastWave;
  private final double[] ownShare;

  Flow(Cells cells, Survey survey) {
    this.cells = cells;
    bed = new NodalBed(cells, survey);
    gravity = survey.tank().physics().gravity();
    dispersive = survey.tank().physics().dispersive();
    dry = DRY * survey.shoreScale();
    waveHeight = survey.amplitude();
    film = FILM * survey.shoreScale();

    leastWave = Math.max(0.1 * survey.amplitude(), 1e-9 * survey.depth());
    depth = new double[cells.nodes];
    discharge = new double[cells.nodes];
    pressure = new double[cells.nodes];
    velocity = new double[cells.nodes];
    head = new double[cells.nodes];
    headSlope = new double[cells.count * cells.points];
    velocitySlope = new double[headSlope.length];
    shore = new boolean[cells.count];

    walled = new boolean[cells.nodes];
    lowOrder = new double[cells.count];
    ownShare = new double[cells.count];
  }

  /** u = 2hq / (h² + max(h, film)²), which is q/h in all but the thinnest water. */
  double velocityOf(double h, double q) {
    return h >= film ? q / h : 2 * h * q / (h * h + film * film);
  }

  /** η_x at a cell's node. Steepness is judged by it: a pressure's own slope breaks no wave. */
  double surfaceSlope(int cell, int node) {
    double ofPressure = 0;
    for (int a = 0; a < cells.points; a++) {
      ofPressure += cells.slope[node * cells.points + a] * pressure[cell * cells.degree + a];
    }
    return headSlope[cell * cells.points + node] - ofPressure / cells.width[cell];
  }

  /** Works out the rest from the depth and the discharge. */
  void update(double time) {
    bed.moveTo(time);
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < cells.nodes; i++) {
      double h = depth[i];
      double eta = h + bed.height[i] + pressure[i];
      velocity[i] = velocityOf(h, discharge[i]);
      head[i] = eta;
      if (h > dry && !(eta >= lowest && eta <= highest)) {
        lowest = Math.min(lowest, eta);
        highest = Math.max(highest, eta);
      }
    }
    double wave = Math.max(leastWave, highest - lowest);
    for (int cell = 0; cell < cells.count; cell++) {
      examine(cell, wave);
    }
    for (int cell = 0; cell < cells.count; cell++) {
      int before = cells.before(cell);
      int after = cells.after(cell);
      double beside = Math.max(before < 0 ? 0 : ownShare[before], after < 0 ? 0 : ownShare[after]);
      lowOrder[cell] = Math.max(ownShare[cell], beside);
    }
  }

  private void examine(int cell, double wave) {
    int points = cells.points;
    int first = cell * cells.degree;
    double[] slopes = cells.slope;
    double scale = 1 / cells.width[cell];
    double least = depth[first];
    double most = least;
    double top = 0;
    for (int k = 0; k < points; k++) {
      double h = depth[first + k];
      least = h < least ? h : least;
      most = h > most ? h : most;
      top += cells.topMode[k] * head[first + k];
      double ofHead = 0;
      double ofVelocity = 0;
      for (int a = 0; a < points; a++) {
        double slope = slopes[k * points + a];
        ofHead += slope * head[first + a];
        ofVelocity += slope * velocity[first + a];
      }
      headSlope[cell * points + k] = scale * ofHead;
      velocitySlope[cell * points + k] = scale * ofVelocity;
    }
    shore[cell] = least < dry || least < SHORE * most;
    // Where the nodes resolve the depth, dispersion keeps a front smooth by itself.
    boolean resolved = dispersive && cells.width[cell] <= cells.degree * least / 2;
    double front =
        shore[cell] ? 1 : resolved ? 0 : Math.abs(top) / Math.min(least, wave) / FRONT - 1;
    ownShare[cell] = front > 1 ? 1 : front > 0 ? front : 0;
  }
}
