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

  /** Cells that are dry or break. They are marked last, so that no cell sees the others' news. */
  private final int[] special;

  private boolean anyFoam = true;

  RoughCells(BasinFlow flow, BasinSurvey survey) {
    this.flow = flow;
    shoreLevel = survey.restLevel() - flow.scales.thin();
    foamLife = FOAM_LIFE * Math.sqrt(survey.depth() / flow.physics.gravity());
    special = new int[flow.mesh.size];
  }

  void restart() {
    anyFoam = true;
  }

  /** It also sets the surface. */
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
    int count = 0;
    for (int k = flow.mesh.first, end = flow.mesh.end; k < end; k++) {
      if (!solid[k]) {
        double h = depth[k];
        surface[k] = h + bed[k];
        rough[k] = h < thin || bed[k] > shore;
        if (h < dry || (rise[k] * rise[k] > spreading * h && breaks(k))) {
          special[count++] = k;
        }
      }
    }
    if (anyFoam) {
      fadeFoam();
    }
    int stride = flow.mesh.stride;
    for (int i = 0; i < count; i++) {
      int k = special[i];
      rough[k] = true;
      if (depth[k] < dry) {
        rough[k - 1] = true;
        rough[k + 1] = true;
        rough[k - stride] = true;
        rough[k + stride] = true;
      } else {
        flow.foam[k] = 1;
        anyFoam = true;
      }
    }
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
