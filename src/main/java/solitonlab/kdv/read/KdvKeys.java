package solitonlab.kdv.read;

import java.util.List;
import solitonlab.kdv.equation.PhaseSpeed;
import solitonlab.kdv.settings.Bounds;
import solitonlab.kdv.settings.Limiting;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.Viscosity;
import solitonlab.model.read.KeyTexts;
import solitonlab.model.read.Setting;
import solitonlab.model.read.Setting.Kind;
import solitonlab.model.read.Setting.Section;
import solitonlab.text.EnumWords;

/** The link keys of the KdV family. */
public final class KdvKeys {
  public static final Setting U0 =
      wave("u0", "2sech(x)^2").orElse("exact").essential().comparable();
  public static final Setting V0 =
      wave("v0", "").orElse("exactv").when(keys -> !keys.isPlane()).essentialWhen(KdvKeys::isPair);
  public static final Setting Y =
      new Setting("y", "", Kind.RANGE, Section.WAVE)
          .when(keys -> !isPair(keys))
          .essentialWhen(KeyTexts::isPlane);
  public static final Setting EXACT = new Setting("exact", "", Kind.FORMULA, Section.RUN);
  public static final Setting EXACTV =
      new Setting("exactv", "", Kind.FORMULA, Section.RUN).when(KdvKeys::isPair).ownedBy("v0");

  public static final Setting PDE = term("pde", "");
  public static final Setting FLUX = term("flux", "3u^2").when(KdvKeys::hasTerms);
  public static final Setting FLUXV =
      term("fluxv", "0").when(keys -> hasTerms(keys) && isPair(keys)).ownedBy("v0");
  public static final Setting FLUXY =
      term("fluxy", "0").when(keys -> hasTerms(keys) && keys.isPlane()).ownedBy("y");
  public static final Setting DISPERSION = term("dispersion", "").withVariable(PhaseSpeed.VARIABLE);
  public static final Setting EPS = dispersive("eps", "1").when(KdvKeys::hasCoefficients);
  public static final Setting NU = coefficient("nu", "0").when(KdvKeys::hasTerms);
  public static final Setting BETA = dispersive("beta", "0").when(KdvKeys::hasLineTerms);
  public static final Setting MU = dispersive("mu", "0").when(KdvKeys::hasLineTerms);
  public static final Setting SOURCE = term("source", "0").when(KdvKeys::hasTerms);
  public static final Setting SOURCEV =
      term("sourcev", "0").when(keys -> hasTerms(keys) && isPair(keys)).ownedBy("v0");

  public static final Setting METHOD =
      Setting.choice("method", Method.FEM, Method.values(), Section.SCHEME)
          .yieldingTo(DISPERSION.key(), EnumWords.of(Method.FOURIER));
  public static final Setting SCHEME = ofElements("scheme", Scheme.IMEX54, Scheme.values());
  public static final Setting DEGREE =
      Setting.choice("degree", "3", List.of("1", "2", "3", "4", "5", "6", "7", "8"), Section.SCHEME)
          .when(KdvKeys::usesElements);
  public static final Setting LIMITER =
      Setting.choice("limiter", Limiting.FCT, Limiting.values(), Section.SCHEME)
          .when(KdvKeys::mayLimit);
  public static final Setting BOUNDS =
      Setting.choice("bounds", Bounds.RELAXED, Bounds.values(), Section.SCHEME)
          .when(KdvKeys::mayLimit);
  public static final Setting VISCOSITY =
      ofElements("viscosity", Viscosity.NONE, Viscosity.values());
  public static final Setting C = Setting.automatic("c", "auto").when(KdvKeys::usesElements);

  static final List<Setting> ALL =
      List.of(
          U0,
          V0,
          Setting.X,
          Y,
          Setting.T,
          EXACT,
          EXACTV,
          PDE,
          FLUX,
          FLUXV,
          FLUXY,
          EPS,
          NU,
          BETA,
          MU,
          DISPERSION,
          SOURCE,
          SOURCEV,
          METHOD,
          SCHEME,
          DEGREE,
          Setting.CELLS,
          Setting.DT,
          Setting.CFL,
          LIMITER,
          BOUNDS,
          VISCOSITY,
          C);

  private KdvKeys() {}

  static boolean isPair(KeyTexts keys) {
    return keys.has("v0") || keys.has("exactv");
  }

  /** Whether the equation is given by the keys of its single terms. */
  static boolean hasTerms(KeyTexts keys) {
    return !keys.has("pde");
  }

  /** Whether a formula for the phase speed takes the place of eps, beta and mu. */
  public static boolean hasPhaseSpeed(KeyTexts keys) {
    return keys.has(DISPERSION.key());
  }

  private static boolean hasCoefficients(KeyTexts keys) {
    return hasTerms(keys) && !hasPhaseSpeed(keys);
  }

  private static boolean hasLineTerms(KeyTexts keys) {
    return hasCoefficients(keys) && !keys.isPlane();
  }

  private static boolean usesElements(KeyTexts keys) {
    return keys.word(METHOD).equals(EnumWords.of(Method.FEM));
  }

  private static boolean mayLimit(KeyTexts keys) {
    return usesElements(keys) && !keys.word(SCHEME).equals(EnumWords.of(Scheme.ARK437));
  }

  private static Setting wave(String key, String usual) {
    return new Setting(key, usual, Kind.FORMULA, Section.WAVE);
  }

  private static Setting term(String key, String usual) {
    return new Setting(key, usual, Kind.FORMULA, Section.EQUATION);
  }

  private static Setting coefficient(String key, String usual) {
    return new Setting(key, usual, Kind.NUMBER, Section.EQUATION);
  }

  private static Setting dispersive(String key, String usual) {
    return coefficient(key, usual).yieldingTo(DISPERSION.key(), "0");
  }

  private static <E extends Enum<E>> Setting ofElements(String key, E usual, E[] all) {
    return Setting.choice(key, usual, all, Section.SCHEME).when(KdvKeys::usesElements);
  }
}
