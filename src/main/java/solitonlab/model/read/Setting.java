package solitonlab.model.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import solitonlab.scenario.Scenario;
import solitonlab.text.Strings;

/** Each link key's one declaration: its default, its kind of value and its place in the form. */
public enum Setting {
  TITLE("title", "", Kind.TEXT, Section.STORY),
  NOTE("note", "", Kind.TEXT, Section.STORY),
  U0("u0", "2sech(x)^2", Kind.FORMULA, Section.WAVE),
  V0("v0", "", Kind.FORMULA, Section.WAVE),
  X("x", "-10:10", Kind.RANGE, Section.WAVE),
  Y("y", "", Kind.RANGE, Section.WAVE),
  T("t", "0:2", Kind.RANGE, Section.WAVE),
  EXACT("exact", "", Kind.FORMULA, Section.WAVE),
  EXACTV("exactv", "", Kind.FORMULA, Section.WAVE),
  FLUX("flux", "3u^2", Kind.FORMULA, Section.EQUATION),
  FLUXV("fluxv", "0", Kind.FORMULA, Section.EQUATION),
  FLUXY("fluxy", "0", Kind.FORMULA, Section.EQUATION),
  EPS("eps", "1", Kind.NUMBER, Section.EQUATION),
  NU("nu", "0", Kind.NUMBER, Section.EQUATION),
  BETA("beta", "0", Kind.NUMBER, Section.EQUATION),
  MU("mu", "0", Kind.NUMBER, Section.EQUATION),
  METHOD("method", "fem", Kind.CHOICE, "fem fourier leapfrog"),
  SCHEME("scheme", "imex54", Kind.CHOICE, "euler imex22 imex33 imex43 imex54"),
  DEGREE("degree", "3", Kind.CHOICE, "1 2 3 4 5 6 7 8"),
  CELLS("cells", "auto", Kind.AUTO, "auto"),
  DT("dt", "auto", Kind.AUTO, "auto cfl"),
  CFL("cfl", "auto", Kind.AUTO, "auto"),
  LIMITER("limiter", "fct", Kind.CHOICE, "fct convex none"),
  BOUNDS("bounds", "relaxed", Kind.CHOICE, "relaxed strict"),
  VISCOSITY("viscosity", "none", Kind.CHOICE, "none smoothness greedy entropy"),
  C("c", "auto", Kind.AUTO, "auto"),
  DATA("data", "", Kind.DATA, Section.WAVE);

  /** AUTO is one of the setting's words, or a number. DATA has no field in the form. */
  public enum Kind {
    TEXT,
    FORMULA,
    NUMBER,
    RANGE,
    CHOICE,
    AUTO,
    DATA
  }

  public enum Section {
    STORY,
    WAVE,
    EQUATION,
    SCHEME
  }

  private final String key;
  private final String defaultText;
  private final Kind kind;
  private final Section section;
  private final String choices;

  Setting(String key, String defaultText, Kind kind, Section section) {
    this(key, defaultText, kind, section, "");
  }

  Setting(String key, String defaultText, Kind kind, String choices) {
    this(key, defaultText, kind, Section.SCHEME, choices);
  }

  Setting(String key, String defaultText, Kind kind, Section section, String choices) {
    this.key = key;
    this.defaultText = defaultText;
    this.kind = kind;
    this.section = section;
    this.choices = choices;
  }

  public static @Nullable Setting of(String key) {
    for (Setting setting : values()) {
      if (setting.key.equals(key)) {
        return setting;
      }
    }
    return null;
  }

  public String key() {
    return key;
  }

  /** What a missing key means; empty for a key that may be left out. */
  public String defaultText() {
    return defaultText;
  }

  public Kind kind() {
    return kind;
  }

  public Section section() {
    return section;
  }

  /** The words that it accepts. Those of a solver's enum are its names in lower case. */
  public List<String> choices() {
    return choices.isEmpty() ? List.of() : Strings.split(choices, ' ');
  }

  /** The title and the note are typed in the Share dialog, and the data are never typed. */
  public boolean hasField() {
    return section != Section.STORY && kind != Kind.DATA;
  }

  public String labelId() {
    return "setting." + key;
  }

  public String helpId() {
    return "setting." + key + ".help";
  }

  public String choiceId(String choice) {
    return "setting." + key + "." + choice;
  }

  /** Whether the form should show it. A key that has been set always shows, so it can be mended. */
  public boolean appliesTo(Scenario scenario) {
    boolean elements = Strings.lowerCase(scenario.get(METHOD).trim()).equals("fem");
    boolean matters =
        switch (this) {
          case FLUXV, EXACTV -> scenario.isPair();
          case FLUXY -> scenario.isPlane();
          case V0, BETA, MU -> !scenario.isPlane();
          case Y -> !scenario.isPair();
          case SCHEME, DEGREE, LIMITER, BOUNDS, VISCOSITY, C -> elements;
          default -> true;
        };
    return matters || !scenario.get(this).equals(defaultText);
  }
}
