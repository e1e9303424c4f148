package solitonlab.tank.scheme;

/** The non-hydrostatic part of a step. */
final class Dispersion {
  private final Flow flow;
  private final VerticalMotion vertical;
  private final Enhancement enhancement;
  private final DispersiveAcceleration acceleration;
  private final VerticalProjection projection;

  Dispersion(Flow flow, HyperbolicPrediction prediction, Breaking breaking, double alpha) {
    this.flow = flow;
    vertical = new VerticalMotion(flow);
    enhancement = new Enhancement(flow, alpha);
    acceleration = new DispersiveAcceleration(flow, prediction, breaking, vertical, enhancement);
    projection = new VerticalProjection(flow, vertical);
  }

  /** Lets the walls stop the water that starts with a speed there, as a blow would. */
  void stopAtWalls(double time, Runnable closeEnds) {
    flow.update(time);
    vertical.update();
    projection.remember();
    closeEnds.run();
    flow.update(time);
    projection.project();
  }

  /** The flow must be up to date. */
  void startStep() {
    enhancement.update();
    vertical.release();
  }

  /** Adds hψ to the prediction's q_t. */
  void correct() {
    acceleration.correct();
  }

  /** Lets θ rise to what the water now allows. */
  void finishStep(double time) {
    if (vertical.fadesAnywhere()) {
      flow.update(time);
      vertical.updateWithinStep();
      projection.remember();
      projection.project();
    }
  }
}
