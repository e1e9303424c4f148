package solitonlab.basin.read;

import java.util.List;
import solitonlab.model.read.Setting;
import solitonlab.model.read.Setting.Kind;
import solitonlab.model.read.Setting.Section;
import solitonlab.water.WaterKeys;

/** The link keys of the wave basin. */
public final class BasinKeys {
  public static final Setting MODEL = WaterKeys.MODEL;
  public static final Setting BOTTOM = WaterKeys.BOTTOM;
  public static final Setting ETA0 = WaterKeys.ETA0;
  public static final Setting PADDLE = WaterKeys.PADDLE;
  public static final Setting PRESSURE = WaterKeys.PRESSURE;
  public static final Setting FRICTION = WaterKeys.FRICTION;
  public static final Setting ALPHA = WaterKeys.ALPHA;
  public static final Setting Y = new Setting("y", "", Kind.RANGE, Section.WAVE).essential();
  public static final Setting SOLID =
      new Setting("solid", "", Kind.FORMULA, Section.WAVE).essential().comparable().ownedBy("y");
  public static final Setting VEL0Y =
      new Setting("vel0y", "auto", Kind.FORMULA, Section.WAVE).comparable().ofStart().ownedBy("y");
  public static final Setting LEFT = side("left").when(keys -> !keys.has("paddle"));
  public static final Setting RIGHT = side("right");
  public static final Setting FRONT = side("front").ownedBy("y");
  public static final Setting BACK = side("back").ownedBy("y");

  static final List<Setting> ALL =
      List.of(
          MODEL,
          ETA0,
          BOTTOM,
          SOLID,
          WaterKeys.VEL0,
          VEL0Y,
          Setting.X,
          Y,
          Setting.T,
          LEFT,
          RIGHT,
          FRONT,
          BACK,
          PADDLE,
          PRESSURE,
          WaterKeys.LEVEL,
          WaterKeys.EXACT,
          WaterKeys.GRAVITY,
          FRICTION,
          ALPHA,
          WaterKeys.BREAKING,
          Setting.CELLS,
          Setting.DT,
          Setting.CFL);

  private BasinKeys() {}

  private static Setting side(String key) {
    return Setting.choice(key, "wall", List.of("wall", "open"), Section.WAVE)
        .essential()
        .comparable();
  }
}
