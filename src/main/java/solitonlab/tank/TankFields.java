package solitonlab.tank;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.grid.Profile;
import solitonlab.model.Field;
import solitonlab.model.FieldSpec;
import solitonlab.model.FieldSpec.Role;
import solitonlab.tank.setup.Tank;

/** The fields of a tank's frames, by index. */
public final class TankFields {
  /**
   * On dry land it holds the bed or the still level, whichever is lower, so that no hill counts as
   * a wave.
   */
  static final int SURFACE = 0;

  static final int VELOCITY = 1;
  static final int BED = 2;
  static final int DEPTH = 3;
  static final int FOAM = 4;

  public static final List<FieldSpec> ALL =
      List.of(
          new FieldSpec("eta", "η", "m", Role.WAVE, "eta0", "exact"),
          new FieldSpec("vel", "u", "m/s", Role.SECONDARY, "vel0", ""),
          new FieldSpec("bottom", "b", "m", Role.SECONDARY, "", ""),
          new FieldSpec("depth", "h", "m", Role.HIDDEN, "", ""),
          new FieldSpec("foam", "", "", Role.HIDDEN, "", ""));

  private TankFields() {}

  /** The fields at the start, in the same order. */
  public static List<Field> atStart(Tank tank, @Nullable Profile exact) {
    Profile surface =
        (x, y, t) ->
            tank.depthAtStart(x) > 0
                ? tank.surfaceAtStart(x)
                : Math.min(tank.level(), tank.bedAtStart(x));
    return List.of(
        new Field(ALL.get(SURFACE), surface, exact),
        new Field(
            ALL.get(VELOCITY),
            (x, y, t) -> tank.depthAtStart(x) > 0 ? tank.velocityAtStart(x) : 0,
            null),
        new Field(ALL.get(BED), tank.bed(), null),
        new Field(ALL.get(DEPTH), (x, y, t) -> tank.depthAtStart(x), null),
        new Field(ALL.get(FOAM), (x, y, t) -> 0, null));
  }
}
