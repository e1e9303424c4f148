package solitonlab.kdv;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import solitonlab.kdv.imex.Tableau;
import solitonlab.kdv.settings.Method;
import solitonlab.kdv.settings.Scheme;
import solitonlab.kdv.settings.SchemeSettings;
import solitonlab.model.NamedMethod;
import solitonlab.text.EnumWords;

/** The family's methods, by name. */
public final class KdvMethods {
  private static final double RIVAL_CFL = 0.5;

  public static final NamedMethod EULER = elements(Scheme.EULER, 1);
  public static final NamedMethod IMEX22 = elements(Scheme.IMEX22, 1);
  public static final NamedMethod IMEX33 = elements(Scheme.IMEX33, 2);
  public static final NamedMethod IMEX43 = elements(Scheme.IMEX43, 2);
  public static final NamedMethod IMEX54 = elements(Scheme.IMEX54, 3);
  public static final NamedMethod ARK437 = elements(Scheme.ARK437, 3);
  public static final NamedMethod FOURIER = rival(Method.FOURIER, "Fourier");
  public static final NamedMethod LEAPFROG = rival(Method.LEAPFROG, "Leap-frog");

  /** Each time scheme with the degree that matches its order, and the two rivals. */
  public static final List<NamedMethod> USUAL =
      List.of(EULER, IMEX22, IMEX33, IMEX43, IMEX54, ARK437, FOURIER, LEAPFROG);

  private KdvMethods() {}

  static NamedMethod of(SchemeSettings settings) {
    return switch (settings.method()) {
      case FEM -> elements(settings.scheme(), settings.degree());
      case FOURIER -> FOURIER;
      case LEAPFROG -> LEAPFROG;
    };
  }

  private static NamedMethod elements(Scheme scheme, int degree) {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put("scheme", EnumWords.of(scheme));
    keys.put("degree", "" + degree);
    return new NamedMethod(
        EnumWords.of(scheme),
        scheme.title() + " P" + degree,
        degree,
        keys,
        Map.of("method", EnumWords.of(Method.FEM)),
        Tableau.of(scheme).cfl(),
        false);
  }

  private static NamedMethod rival(Method method, String name) {
    String id = EnumWords.of(method);
    return new NamedMethod(
        id, name, 0, Map.of("method", id), Map.of(), RIVAL_CFL, method == Method.LEAPFROG);
  }
}
