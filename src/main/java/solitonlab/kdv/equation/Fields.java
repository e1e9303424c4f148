package solitonlab.kdv.equation;

import java.util.List;
import solitonlab.model.FieldSpec;

/** The unknown u and, for a pair, v. */
public final class Fields {
  public static final FieldSpec U = new FieldSpec("u", "u", "", FieldSpec.Role.WAVE, "u0", "exact");
  public static final FieldSpec V =
      new FieldSpec("v", "v", "", FieldSpec.Role.WAVE, "v0", "exactv");

  private Fields() {}

  public static List<FieldSpec> of(boolean pair) {
    return pair ? List.of(U, V) : List.of(U);
  }
}
