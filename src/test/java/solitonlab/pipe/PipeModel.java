package solitonlab.pipe;

import java.util.Arrays;
import java.util.List;
import solitonlab.model.ErrorMeasure;
import solitonlab.model.FieldSpec;
import solitonlab.model.Frame;
import solitonlab.model.GridReadout;
import solitonlab.model.Invariants;
import solitonlab.model.Model;
import solitonlab.model.Readout;
import solitonlab.model.Units;

/**
 * Sound in a closed pipe, p_t + c w_x = 0 and w_t + c p_x = 0, with w = 0 at both ends. It keeps ∫p
 * and ∫(p² + w²)/2. This is the smallest whole model, and the one that the docs teach from.
 */
record PipeModel(double speed) implements Model, Invariants {
  static final FieldSpec PRESSURE =
      new FieldSpec("p", "p", "Pa", FieldSpec.Role.WAVE, "p0", "exact");
  static final FieldSpec FLOW = new FieldSpec("w", "w", "Pa", FieldSpec.Role.SECONDARY, "", "");

  @Override
  public Units units() {
    return new Units("m", "s");
  }

  @Override
  public double speedBound(Frame frame, int direction) {
    return speed;
  }

  @Override
  public double timeScale(Frame first) {
    return Model.crossingTime(first, speed);
  }

  @Override
  public Readout readout() {
    return new GridReadout();
  }

  @Override
  public ErrorMeasure errorMeasure() {
    return ErrorMeasure.MAXIMUM;
  }

  @Override
  public Invariants invariants() {
    return this;
  }

  @Override
  public List<Name> names() {
    return List.of(
        new Name("mass", "view.conserved.mass"), new Name("energy", "view.conserved.energy"));
  }

  @Override
  public double[] values(Frame frame) {
    double[] p = frame.fields()[0];
    double[] w = frame.fields()[1];
    double[] energy = new double[p.length];
    Arrays.setAll(energy, i -> (p[i] * p[i] + w[i] * w[i]) / 2);
    return new double[] {frame.grid().integral(p), frame.grid().integral(energy)};
  }
}
