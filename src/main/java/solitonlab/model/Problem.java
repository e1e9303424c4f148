package solitonlab.model;

import java.util.List;
import solitonlab.grid.Domain;
import solitonlab.grid.Grid;

/**
 * An initial-value problem, with no word on how to solve it.
 *
 * @param end may be infinite
 * @param fields in the order of a frame's
 */
public record Problem(Model model, Domain domain, double start, double end, List<Field> fields) {
  public FieldSpec spec(int field) {
    return fields.get(field).spec();
  }

  /** How many fields, from the first on, make up the wave. */
  public int waveCount() {
    return count(FieldSpec.Role.WAVE);
  }

  /** How many fields, from the first on, a user may see and export. */
  public int shownCount() {
    return waveCount() + count(FieldSpec.Role.SECONDARY);
  }

  /** The length of the run or, if it is endless, a time in which much happens. */
  public double horizon(Frame first) {
    return Double.isFinite(end) ? end - start : model.timeScale(first);
  }

  /** Each field at the start, at the nodes of a grid. */
  public double[][] initialValues(Grid grid) {
    double[][] values = new double[fields.size()][];
    for (int field = 0; field < values.length; field++) {
      values[field] = grid.interpolate(fields.get(field).initial(), start);
    }
    return values;
  }

  private int count(FieldSpec.Role role) {
    int count = 0;
    for (Field field : fields) {
      count += field.spec().role() == role ? 1 : 0;
    }
    return count;
  }
}
