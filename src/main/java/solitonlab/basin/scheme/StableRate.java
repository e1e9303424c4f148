package solitonlab.basin.scheme;

/**
 * The rate whose inverse is the longest stable step: Ω/2 + 2|u|/Δx + 2|v|/Δy, where Ω is the
 * frequency of the shortest wave on the mesh, with k² = 4/Δx² + 4/Δy².
 */
final class StableRate {
  /**
   * Dispersion slows that wave, and so allows longer steps, but at most by this factor. A long wave
   * then passes about one cell in a step, where its errors in space and in time cancel.
   */
  private static final double STRETCH = 1.8;

  /** A steep wave loses accuracy in long steps. This ends the stretch where u nears 0.2 √(gh). */
  private static final double STEEPNESS = 9;

  private StableRate() {}

  /** NaN once a depth or a velocity is NaN. */
  static double of(BasinFlow flow) {
    int stride = flow.mesh.stride;
    double[] u = flow.x.velocity;
    double[] v = flow.y.velocity;
    double[] depth = flow.depth;
    boolean[] rough = flow.rough;
    double perWidth = 2 * flow.x.perWidth;
    double perHeight = 2 * flow.y.perWidth;
    double wavenumberSquared = perWidth * perWidth + perHeight * perHeight;
    double spread = flow.physics.gravity() * wavenumberSquared / 4;
    double alpha = flow.physics.alpha();
    double third = flow.physics.dispersive() ? wavenumberSquared / 3 : 0;
    double fastest = 0;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      double h = depth[k];
      double east = u[k];
      double west = u[k - 1];
      double north = v[k];
      double south = v[k - stride];
      double alongX = (east * east > west * west ? east : west) * perWidth;
      double alongY = (north * north > south * south ? north : south) * perHeight;
      double carrying = (alongX > 0 ? alongX : -alongX) + (alongY > 0 ? alongY : -alongY);
      double dispersion = rough[k] ? 0 : third * h * h;
      double slowing = (1 + (alpha - 1) * dispersion) / (1 + alpha * dispersion);
      double slowed =
          spread * h * (slowing > 1 / (STRETCH * STRETCH) ? slowing : 1 / (STRETCH * STRETCH))
              + STEEPNESS * carrying * carrying;
      double squared = slowed < spread * h ? slowed : spread * h;
      double room = fastest - carrying;
      if (!(room >= 0 && room * room >= squared)) {
        fastest = Math.max(fastest, carrying + Math.sqrt(squared));
      }
    }
    return fastest;
  }
}
