package solitonlab.tank.read;

import java.util.List;
import solitonlab.grid.Ends;
import solitonlab.model.read.Setting;
import solitonlab.model.read.Setting.Section;
import solitonlab.water.WaterKeys;

/** The link keys of the wave tank. */
public final class TankKeys {
  public static final Setting MODEL = WaterKeys.MODEL;
  public static final Setting BOTTOM = WaterKeys.BOTTOM;
  public static final Setting ETA0 = WaterKeys.ETA0;
  public static final Setting VEL0 = WaterKeys.VEL0;
  public static final Setting LEVEL = WaterKeys.LEVEL;
  public static final Setting PADDLE = WaterKeys.PADDLE;
  public static final Setting PRESSURE = WaterKeys.PRESSURE;
  public static final Setting EXACT = WaterKeys.EXACT;
  public static final Setting GRAVITY = WaterKeys.GRAVITY;
  public static final Setting FRICTION = WaterKeys.FRICTION;
  public static final Setting ALPHA = WaterKeys.ALPHA;
  public static final Setting BREAKING = WaterKeys.BREAKING;
  public static final Setting LEFT = end("left").when(keys -> !keys.has("paddle"));
  public static final Setting RIGHT = end("right");
  public static final Setting DEGREE =
      Setting.choice("degree", "4", List.of("2", "3", "4", "5", "6", "7", "8"), Section.SCHEME);

  static final List<Setting> ALL =
      List.of(
          MODEL,
          ETA0,
          BOTTOM,
          VEL0,
          Setting.X,
          Setting.T,
          LEFT,
          RIGHT,
          PADDLE,
          PRESSURE,
          LEVEL,
          EXACT,
          GRAVITY,
          FRICTION,
          ALPHA,
          BREAKING,
          DEGREE,
          Setting.CELLS,
          Setting.DT,
          Setting.CFL);

  private TankKeys() {}

  private static Setting end(String key) {
    return Setting.choice(key, Ends.End.WALL, Ends.End.values(), Section.WAVE)
        .essential()
        .comparable();
  }
}
