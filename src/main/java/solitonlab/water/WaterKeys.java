package solitonlab.water;

import java.util.List;
import solitonlab.model.read.KeyTexts;
import solitonlab.model.read.Setting;
import solitonlab.model.read.Setting.Kind;
import solitonlab.model.read.Setting.Section;

/** The link keys that the tank and the basin share. */
public final class WaterKeys {
  private static final String SGN = "sgn";

  /** Its default belongs to the list of models, so here it is always given. */
  public static final Setting MODEL =
      Setting.choice("model", "", List.of(SGN, "shallow"), Section.EQUATION);

  public static final Setting BOTTOM = formula("bottom", "-1").essential().comparable();
  public static final Setting ETA0 = formula("eta0", "0").orElse("exact").essential().comparable();
  public static final Setting VEL0 = formula("vel0", "auto").comparable().ofStart();
  public static final Setting LEVEL =
      new Setting("level", "0", Kind.NUMBER, Section.WAVE).comparable().withSlider("0:-0.5:1");
  public static final Setting PADDLE = formula("paddle", "").comparable().atAnEnd();
  public static final Setting PRESSURE = formula("pressure", "0").comparable();
  public static final Setting EXACT = new Setting("exact", "", Kind.FORMULA, Section.RUN);
  public static final Setting GRAVITY = constant("gravity", "9.81");
  public static final Setting FRICTION =
      new Setting("friction", "0", Kind.FORMULA, Section.EQUATION).withSlider("0.02:0:0.1");
  public static final Setting ALPHA = constant("alpha", "1").onlyWhen(WaterKeys::isDispersive);
  public static final Setting BREAKING =
      Setting.choice("breaking", "on", List.of("on", "off"), Section.EQUATION)
          .when(WaterKeys::isDispersive);

  private WaterKeys() {}

  public static boolean isDispersive(KeyTexts keys) {
    return keys.word(MODEL).equals(SGN);
  }

  public static boolean isPressed(KeyTexts keys) {
    return !keys.word(PRESSURE).equals("0");
  }

  private static Setting formula(String key, String usual) {
    return new Setting(key, usual, Kind.FORMULA, Section.WAVE);
  }

  private static Setting constant(String key, String usual) {
    return new Setting(key, usual, Kind.NUMBER, Section.EQUATION);
  }
}
