package solitonlab.scenario.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import solitonlab.model.read.Setting;
import solitonlab.scenario.Catalogue;
import solitonlab.scenario.Scenario;
import solitonlab.text.Strings;

/** The experiments of the gallery, in its order. */
public final class Presets {
  private static final String TABLE =
      """
      solitons collision
        u0=soliton(3,-16) + soliton(1.3,-10) + soliton(0.5,-3)&x=-20:20&t=0:5.3
      solitons hump
        u0=height exp(-x^2/6)&p.height=2:0.5:4&x=-15:30&t=0:4
      solitons trough
        u0=-depth exp(-x^2/4)&p.depth=1:0.2:2&x=-80:15&t=0:2
      solitons cnoidal
        u0=soliton(2,-7.5) + soliton(2,-2.5) + soliton(2,2.5) + soliton(2,7.5)&t=0:3
      paper one-soliton
        u0=2sech(x)^2&exact=soliton(2,0)&x=-10:10&t=0:2
      paper two-solitons
        exact=12(3 + 4cosh(2x-8t) + cosh(4x-64t)) / (3cosh(x-28t) + cosh(3x-36t))^2
        x=-12:12&t=-0.5:0.5
      paper three-solitons
        u0=4sech(sqrt(2)x)^2 + 2sech(x-7)^2 + sech((x-15)/sqrt(2))^2&x=-5:45&t=0:5
        degree=4&cells=150&dt=cfl
      paper zabusky-kruskal
        flux=u^2/2&eps=0.022^2&u0=cos(pi x)&x=0:2&t=0:3.6/pi
      paper zabusky-kruskal-methods
        flux=u^2/2&eps=0.022^2&u0=cos(pi x)&x=0:2&t=0:3.6/pi
        scheme=imex33&degree=2&cells=512&dt=cfl
        compare=scheme:euler,degree:1,cells:2048;method:leapfrog,cells:256;method:fourier,cells:256
      waves recurrence
        flux=u^2/2&eps=0.022^2&u0=cos(pi x)&x=0:2&t=0:30/pi
        method=fourier&cells=192&dt=0.001
      waves undular-bore
        u0=(tanh((x+45)/3)-tanh(x/2))/2&x=-65:35&t=0:5.5
      waves airy
        flux=0&u0=exp(-x^2/2)&x=-70:10&t=0:2
      waves shock
        flux=u^2/2&eps=0&u0=exp(-x^2)&x=-4:6&t=0:6
        degree=1&cells=800&dt=cfl
      waves damped-bore
        flux=u^2/2&eps=0.2&nu=damping&p.damping=0.08:0:1
        u0=tanh((x+35)/2)-tanh(x/2)&x=-45:30&t=0:18
      family breather
        flux=2u^3&x=-15:15&t=-1.6:1.6
        exact=2(cos(x-2t)cosh(x+2t) - sin(x-2t)sinh(x+2t)) / (cosh(x+2t)^2 + sin(x-2t)^2)
      family flat-top
        flux=3u^2-2u^3&u0=soliton(0.9999,-27) + soliton(0.25,-5)&x=-45:45&t=0:55
      family focusing
        flux=u^6&u0=boost soliton(1,-4)&p.boost=1.05:0.9:1.05&t=0:3.7
      family kawahara-tails
        flux=u^2/2&eps=-1&beta=-1&u0=soliton(1,-12)&x=-40:40&t=0:60
      family bbm-collision
        flux=u+u^2/2&eps=0&mu=1&u0=soliton(4,-17) + soliton(-6,6)&x=-35:35&t=0:17
      family coupled-wave
        flux=u^2/8+uv/8+v^2/32&fluxv=u^2/8+uv-9v^2/32&x=-20:20&t=0:10
        exact=3sech((x+5-t)/2)^2&exactv=6sech((x+5-t)/2)^2
      plane collision-2d
        u0=soliton(1.6,-9,0) + soliton(0.9,-3,0.5)&x=-13:13&y=-7:7&t=0:8&cells=40x20&dt=cfl
      plane line-breakup
        u0=0.5sech((x+7-0.6cos(pi y/5))/2)^2&x=-18:18&y=-10:10&t=0:13&cells=40x24&dt=cfl
      """;

  private static final List<Preset> ALL = read();

  private Presets() {}

  public static List<Preset> all() {
    return ALL;
  }

  /** What the page shows when its address holds nothing. */
  public static Preset opening() {
    return ALL.get(0);
  }

  public static @Nullable Preset named(String name) {
    for (Preset preset : ALL) {
      if (preset.name().equals(name)) {
        return preset;
      }
    }
    return null;
  }

  /**
   * The preset whose sentence fits: the one with the same equation, wave and domain. Sliders, the
   * scheme and the views may differ. The times and the comparison decide between those that fit.
   */
  public static @Nullable Preset describing(Scenario scenario) {
    Preset best = null;
    int bestScore = -1;
    for (Preset preset : ALL) {
      Scenario own = preset.scenario();
      int score =
          (own.get("t").equals(scenario.get("t")) ? 2 : 0)
              + (own.has("compare") == scenario.has("compare") ? 1 : 0);
      if (score > bestScore && posesSameProblem(own, scenario)) {
        best = preset;
        bestScore = score;
      }
    }
    return best;
  }

  private static boolean posesSameProblem(Scenario a, Scenario b) {
    for (Setting setting : Setting.values()) {
      boolean poses =
          setting.section() == Setting.Section.EQUATION
              || List.of(Setting.U0, Setting.V0, Setting.X, Setting.Y).contains(setting);
      if (poses && !a.get(setting).equals(b.get(setting))) {
        return false;
      }
    }
    return true;
  }

  private static List<Preset> read() {
    List<Preset> presets = new ArrayList<>();
    for (Map.Entry<String, Scenario> entry : Catalogue.read(TABLE).entrySet()) {
      List<String> heading = Strings.split(entry.getKey(), ' ');
      presets.add(new Preset(heading.get(1), heading.get(0), entry.getValue()));
    }
    return List.copyOf(presets);
  }
}
