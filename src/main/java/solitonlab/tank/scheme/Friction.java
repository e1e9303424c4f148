package solitonlab.tank.scheme;

import java.util.Arrays;
import solitonlab.tank.setup.Tank;

/** Manning's law, taken implicitly so that it can stop a thin film but never turn it. */
final class Friction {
  /** g n² at each node. */
  private final double[] strength;

  /** h^(-1/3) as last needed at each node. */
  private final double[] roots;

  Friction(Tank tank, double[] nodes) {
    strength = new double[nodes.length];
    Arrays.setAll(
        strength,
        i -> tank.physics().gravity() * tank.roughness().squaredAt(tank.side().inside(nodes[i])));
    roots = new double[nodes.length];
  }

  /** What divides q in a stage of this length: 1 + τ g n² |u| / h^(4/3). */
  double divisor(int node, double depth, double speed, double duration) {
    if (strength[node] == 0 || speed == 0) {
      return 1;
    }
    // A power costs as much as the rest of a stage, so a small change is followed by a series.
    double root = roots[node];
    double miss = 1 - depth * root * root * root;
    root =
        Math.abs(miss) < 0.01
            ? root * (1 + miss * (1.0 / 3 + miss * 2 / 9))
            : Math.pow(depth, -1.0 / 3);
    roots[node] = root;
    return 1 + duration * strength[node] * speed * root * root * root * root;
  }
}
