package solitonlab.basin;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.basin.setup.Basin;
import solitonlab.grid.Profile;
import solitonlab.model.Field;
import solitonlab.model.FieldSpec;
import solitonlab.model.FieldSpec.Role;

/** The fields of a basin's frames, by index. */
public final class BasinFields {
  /**
   * On dry land it holds the bed or the still level, whichever is lower. In a wall it goes on from
   * the water beside it, so that it can be interpolated.
   */
  public static final int SURFACE = 0;

  public static final int BED = 1;

  /** From crest to trough: in the last period of a wave train, or else since the start. */
  public static final int HEIGHT = 2;

  /** From 0 to 1 on water, and -1 on dry land that has been wet. */
  public static final int FOAM = 3;

  /** 1 in a wall, and else 0. */
  public static final int SOLID = 4;

  public static final List<FieldSpec> ALL =
      List.of(
          new FieldSpec("eta", "η", "m", Role.WAVE, "eta0", "exact"),
          new FieldSpec("bottom", "b", "m", Role.SECONDARY, "", ""),
          new FieldSpec("height", "H", "m", Role.SECONDARY, "", ""),
          new FieldSpec("foam", "", "", Role.HIDDEN, "", ""),
          new FieldSpec("solid", "", "", Role.HIDDEN, "", ""));

  private BasinFields() {}

  /** The fields at the start, in the same order. The exact wave counts from the still water. */
  public static List<Field> atStart(Basin basin, @Nullable Profile exact) {
    Profile surface =
        (x, y, t) -> {
          double own = basin.level() + basin.wave().at(x, y, t);
          double bed = basin.bed().at(x, y, t);
          return own > bed ? own : Math.min(basin.level(), bed);
        };
    return List.of(
        new Field(
            ALL.get(SURFACE),
            surface,
            exact == null ? null : (x, y, t) -> basin.level() + exact.at(x, y, t)),
        new Field(ALL.get(BED), basin.bed(), null),
        new Field(ALL.get(HEIGHT), (x, y, t) -> 0, null),
        new Field(ALL.get(FOAM), (x, y, t) -> 0, null),
        new Field(ALL.get(SOLID), (x, y, t) -> basin.solid().at(x, y, t) > 0 ? 1 : 0, null));
  }
}
