package solitonlab.basin.scheme;

import solitonlab.basin.setup.BasinSurvey;

/** Finds the cells that break, and all that go without dispersion. */
final class RoughCells {
  /** In √(gh): a surface that rises faster breaks. Beside a breaker, less will do. */
  private static final double ONSET = 0.6;

  private static final double SPREADING = 0.3;

  /** Foam fades in so many times √(H/g), and is gone at this strength. */
  private static final double FOAM_LIFE = 5;

  private static final double FAINTEST_FOAM = 0.02;

  private final BasinFlow flow;
  private final double shoreLevel;
  private final double foamLife;
  private final double sharpDepth;

  /**
   * Cells that are dry or break. They are marked last, so that the order of cells has no effect.
   */
  private final int[] special;

  private boolean anyFoam = true;

  RoughCells(BasinFlow flow, BasinSurvey survey) {
    this.flow = flow;
    shoreLevel = survey.restLevel() - flow.scales.thin();
    foamLife = FOAM_LIFE * flow.physics.beat(survey.depth());
    double width = Math.max(flow.mesh.x.width(), flow.mesh.y.width());
    sharpDepth = flow.physics.dispersive() ? 2 * width : Double.POSITIVE_INFINITY;
    special = new int[flow.mesh.size];
  }

  /** For a state that has just been loaded, whose foam must stay as it is. */
  void markAsBefore() {
    double[] foam = flow.foam.clone();
    mark();
    System.arraycopy(foam, 0, flow.foam, 0, foam.length);
    anyFoam = true;
  }

  /** It also sets the surface, and the depth in the middle of the last step. */
  void mark() {
    double[] depth = flow.depth;
    double[] rise = flow.rise;
    double[] bed = flow.mesh.bed;
    double[] surface = flow.surface;
    boolean[] solid = flow.mesh.solid;
    boolean[] rough = flow.rough;
    double dry = flow.scales.dry();
    double thin = flow.scales.thin();
    double shore = shoreLevel;
    double spreading = SPREADING * SPREADING * flow.physics.gravity();
    double[] midDepth = flow.midDepth;
    double halfBack = flow.lastStep / 2;
    boolean[] sharp = flow.sharp;
    boolean anySharp = false;
    int count = 0;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      if (!solid[k]) {
        double h = depth[k];
        double ground = bed[k];
        double rate = rise[k];
        surface[k] = h + ground;
        boolean shallow = h < thin || ground > shore;
        rough[k] = shallow;
        midDepth[k] = shallow ? h : h - halfBack * rate;
        boolean isSharp = shallow || h < sharpDepth;
        sharp[k] = isSharp;
        anySharp |= isSharp;
        if (h < dry || (rate * rate > spreading * h && breaks(k))) {
          special[count++] = k;
        }
      }
    }
    flow.anySharp = anySharp || count > 0;
    if (anyFoam) {
      fadeFoam();
    }
    int stride = flow.mesh.stride;
    for (int i = 0; i < count; i++) {
      int k = special[i];
      makeRough(k);
      if (depth[k] < dry) {
        borderOn(k, k - 1);
        borderOn(k, k + 1);
        borderOn(k, k - stride);
        borderOn(k, k + stride);
      } else {
        flow.foam[k] = 1;
        anyFoam = true;
      }
    }
  }

  /**
   * A dry cell's neighbour is rough, unless it is deep water under a cliff, which acts as a wall.
   */
  private void borderOn(int dry, int cell) {
    if (flow.depth[cell] < sharpDepth || flow.surface[cell] > flow.mesh.bed[dry]) {
      makeRough(cell);
    }
    flow.sharp[cell] = true;
  }

  private void makeRough(int cell) {
    flow.rough[cell] = true;
    flow.sharp[cell] = true;
    flow.midDepth[cell] = flow.depth[cell];
  }

  private boolean breaks(int k) {
    double[] foam = flow.foam;
    int stride = flow.mesh.stride;
    double rise = flow.rise[k];
    boolean beside =
        foam[k] == 1
            || foam[k - 1] == 1
            || foam[k + 1] == 1
            || foam[k - stride] == 1
            || foam[k + stride] == 1;
    return flow.physics.breaking()
        && rise > 0
        && (beside || rise * rise > ONSET * ONSET * flow.physics.gravity() * flow.depth[k]);
  }

  private void fadeFoam() {
    double[] foam = flow.foam;
    double kept = Math.min(1 - 1e-9, Math.exp(-flow.step / foamLife));
    anyFoam = false;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      if (foam[k] > 0) {
        foam[k] = foam[k] > FAINTEST_FOAM ? kept * foam[k] : 0;
        anyFoam = true;
      }
    }
  }
}
