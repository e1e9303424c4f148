package solitonlab.scenario.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.formula.Polynomial;
import solitonlab.kdv.read.EquationTerms;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Catalogue;
import solitonlab.scenario.Scenario;
import solitonlab.scenario.read.Setup;

/** An entry of the equation picker: an equation, with a wave that suits it. */
public record NamedEquation(String name, Scenario scenario) {
  private static final String TABLE =
      """
      kdv
        u0=soliton(3,-12) + soliton(1,-4)&x=-20:20&t=0:4.6
      linear
        flux=u&u0=exp(-x^2/4)&x=-60:20&t=0:5
      mkdv
        flux=2u^3&u0=soliton(1,-13) + soliton(-0.4,-3)&x=-20:20&t=0:24
      gardner
        flux=3u^2+2b u^3&p.b=-1:-1:2&u0=soliton(0.95,-18) + soliton(0.3,-2)&x=-30:30&t=0:36
      power
        flux=u^p/p&p.p=4:2:6&u0=soliton(1.5,-10)&x=-20:20&t=0:40
      drift-power
        flux=u+u^p&p.p=3:2:6&u0=soliton(1,-10)&x=-20:20&t=0:12
      kdv-burgers
        flux=u^2/2&eps=0.2&nu=0.05&u0=2exp(-x^2/8)&x=-15:35&t=0:15
      kawahara
        flux=u^2/2&beta=-1&u0=soliton(3,-25) + soliton(1,-8)&x=-40:40&t=0:45
      bbm
        flux=u+u^2/2&eps=0&mu=1&u0=soliton(4,-30) + soliton(1,-12)&x=-50:50&t=0:30
      pair
        flux=u^2/8+uv/8+v^2/32&fluxv=u^2/8+uv-9v^2/32&x=-25:25&t=0:15
        u0=3sech((x+8)/2)^2&v0=6sech((x+8)/2)^2
      zakharov-kuznetsov
        u0=soliton(1,-5,0)&x=-12:12&y=-9:9&t=0:8
      """;

  /** What a change of equation leaves alone. The mesh and step belong to the old problem. */
  private static final List<String> KEPT =
      List.of(
          "lang",
          "embed",
          "present",
          "method",
          "scheme",
          "degree",
          "limiter",
          "bounds",
          "viscosity");

  private static final List<NamedEquation> ALL = read();

  public static List<NamedEquation> all() {
    return ALL;
  }

  /** The entry with this scenario's equation, or failing that with one of the same family. */
  public static @Nullable NamedEquation matching(Scenario scenario) {
    for (NamedEquation equation : ALL) {
      if (equation.isWrittenIn(scenario)) {
        return equation;
      }
    }
    String family = family(scenario);
    for (NamedEquation equation : ALL) {
      if (equation.name.equals(family)) {
        return equation;
      }
    }
    return null;
  }

  public String titleId() {
    return "equation." + name;
  }

  /** This equation and its wave, solved as the given scenario is if that can be done. */
  public Scenario applyTo(Scenario current) {
    Scenario picked = scenario;
    for (String key : KEPT) {
      if (current.has(key)) {
        picked = picked.with(key, current.get(key));
      }
    }
    for (String refused : Setup.mistakes(picked).keySet()) {
      picked = picked.without(refused);
    }
    return picked;
  }

  private boolean isWrittenIn(Scenario other) {
    for (Setting setting : Setting.values()) {
      if (setting.section() == Setting.Section.EQUATION
          && !scenario.get(setting).equals(other.get(setting))) {
        return false;
      }
    }
    return scenario.isPlane() == other.isPlane() && scenario.isPair() == other.isPair();
  }

  /** The name of the equation that this one is but for its coefficients, or nothing. */
  private static String family(Scenario scenario) {
    EquationTerms terms = EquationTerms.of(scenario);
    if (terms == null || terms.isPair()) {
      return terms == null ? "" : "pair";
    }
    double[] flux = Polynomial.coefficients(terms.fluxes().get(0), "u");
    if (flux == null) {
      return "";
    }
    String nonlinear =
        flux.length == 4 && flux[2] != 0 ? "u2+u3" : "u" + Math.max(1, flux.length - 1);
    String linear =
        (terms.eps() != 0 && terms.beta() == 0 && terms.mu() == 0 ? " eps" : "")
            + (terms.nu() != 0 ? " nu" : "")
            + (terms.beta() != 0 ? " beta" : "")
            + (terms.mu() != 0 ? " mu" : "");
    return switch (nonlinear + linear + (scenario.isPlane() ? " y" : "")) {
      case "u1 eps" -> "linear";
      case "u2 eps" -> "kdv";
      case "u3 eps" -> "mkdv";
      case "u2+u3 eps" -> "gardner";
      case "u2 eps nu" -> "kdv-burgers";
      case "u2 beta" -> "kawahara";
      case "u2 mu" -> "bbm";
      case "u2 eps y" -> "zakharov-kuznetsov";
      default -> "";
    };
  }

  private static List<NamedEquation> read() {
    List<NamedEquation> equations = new ArrayList<>();
    for (Map.Entry<String, Scenario> entry : Catalogue.read(TABLE).entrySet()) {
      equations.add(new NamedEquation(entry.getKey(), entry.getValue()));
    }
    return List.copyOf(equations);
  }
}
