package solitonlab.scenario.catalog;

import static solitonlab.kdv.read.KdvKeys.BETA;
import static solitonlab.kdv.read.KdvKeys.DEGREE;
import static solitonlab.kdv.read.KdvKeys.DISPERSION;
import static solitonlab.kdv.read.KdvKeys.EPS;
import static solitonlab.kdv.read.KdvKeys.EXACT;
import static solitonlab.kdv.read.KdvKeys.EXACTV;
import static solitonlab.kdv.read.KdvKeys.FLUX;
import static solitonlab.kdv.read.KdvKeys.FLUXV;
import static solitonlab.kdv.read.KdvKeys.METHOD;
import static solitonlab.kdv.read.KdvKeys.MU;
import static solitonlab.kdv.read.KdvKeys.NU;
import static solitonlab.kdv.read.KdvKeys.SCHEME;
import static solitonlab.kdv.read.KdvKeys.SOURCE;
import static solitonlab.kdv.read.KdvKeys.U0;
import static solitonlab.kdv.read.KdvKeys.Y;
import static solitonlab.model.read.Setting.CELLS;
import static solitonlab.model.read.Setting.DT;
import static solitonlab.model.read.Setting.T;
import static solitonlab.model.read.Setting.X;
import static solitonlab.scenario.Scenario.DEFAULT;

import java.util.List;
import solitonlab.scenario.catalog.Preset.Group;

/** The experiments with the KdV family. */
final class KdvPresets {
  static final List<Preset> ALL =
      List.of(
          new Preset(
              "collision",
              Group.SOLITONS,
              DEFAULT
                  .with(U0, "soliton(3,-16) + soliton(1.3,-10) + soliton(0.5,-3)")
                  .with(X, "-20:20")
                  .with(T, "0:5.3")),
          new Preset(
              "hump",
              Group.SOLITONS,
              DEFAULT
                  .with(U0, "height exp(-x^2/6)")
                  .withParameter("height", "2:0.5:4")
                  .with(X, "-15:30")
                  .with(T, "0:4")),
          new Preset(
              "trough",
              Group.SOLITONS,
              DEFAULT
                  .with(U0, "-depth exp(-x^2/4)")
                  .withParameter("depth", "1:0.2:2")
                  .with(X, "-80:15")
                  .with(T, "0:2")),
          new Preset(
              "cnoidal",
              Group.SOLITONS,
              DEFAULT
                  .with(U0, "soliton(2,-7.5) + soliton(2,-2.5) + soliton(2,2.5) + soliton(2,7.5)")
                  .with(T, "0:3")),
          new Preset(
              "one-soliton",
              Group.PAPER,
              DEFAULT
                  .with(U0, "2sech(x)^2")
                  .with(EXACT, "soliton(2,0)")
                  .with(X, "-10:10")
                  .with(T, "0:2")),
          new Preset(
              "two-solitons",
              Group.PAPER,
              DEFAULT
                  .with(
                      EXACT,
                      "12(3 + 4cosh(2x-8t) + cosh(4x-64t)) / (3cosh(x-28t) + cosh(3x-36t))^2")
                  .with(X, "-12:12")
                  .with(T, "-0.5:0.5")),
          new Preset(
              "three-solitons",
              Group.PAPER,
              DEFAULT
                  .with(U0, "4sech(sqrt(2)x)^2 + 2sech(x-7)^2 + sech((x-15)/sqrt(2))^2")
                  .with(X, "-5:45")
                  .with(T, "0:5")
                  .with(DEGREE, "4")
                  .with(CELLS, "150")
                  .with(DT, "cfl")),
          new Preset(
              "zabusky-kruskal",
              Group.PAPER,
              DEFAULT
                  .with(FLUX, "u^2/2")
                  .with(EPS, "0.022^2")
                  .with(U0, "cos(pi x)")
                  .with(X, "0:2")
                  .with(T, "0:3.6/pi")),
          new Preset(
              "zabusky-kruskal-methods",
              Group.PAPER,
              DEFAULT
                  .with(FLUX, "u^2/2")
                  .with(EPS, "0.022^2")
                  .with(U0, "cos(pi x)")
                  .with(X, "0:2")
                  .with(T, "0:3.6/pi")
                  .with(SCHEME, "imex33")
                  .with(DEGREE, "2")
                  .with(CELLS, "512")
                  .with(DT, "cfl")
                  .with(
                      "compare",
                      "scheme:euler,degree:1,cells:2048;method:leapfrog,cells:256;method:fourier,cells:256")),
          new Preset(
              "recurrence",
              Group.WAVES,
              DEFAULT
                  .with(FLUX, "u^2/2")
                  .with(EPS, "0.022^2")
                  .with(U0, "cos(pi x)")
                  .with(X, "0:2")
                  .with(T, "0:30/pi")
                  .with(METHOD, "fourier")
                  .with(CELLS, "192")
                  .with(DT, "0.001")),
          new Preset(
              "undular-bore",
              Group.WAVES,
              DEFAULT.with(U0, "(tanh((x+45)/3)-tanh(x/2))/2").with(X, "-65:35").with(T, "0:5.5")),
          new Preset(
              "airy",
              Group.WAVES,
              DEFAULT.with(FLUX, "0").with(U0, "exp(-x^2/2)").with(X, "-70:10").with(T, "0:2")),
          new Preset(
              "shock",
              Group.WAVES,
              DEFAULT
                  .with(FLUX, "u^2/2")
                  .with(EPS, "0")
                  .with(U0, "exp(-x^2)")
                  .with(X, "-4:6")
                  .with(T, "0:6")
                  .with(DEGREE, "1")
                  .with(CELLS, "800")
                  .with(DT, "cfl")),
          new Preset(
              "damped-bore",
              Group.WAVES,
              DEFAULT
                  .with(FLUX, "u^2/2")
                  .with(EPS, "0.2")
                  .with(NU, "damping")
                  .withParameter("damping", "0.08:0:1")
                  .with(U0, "tanh((x+35)/2)-tanh(x/2)")
                  .with(X, "-45:30")
                  .with(T, "0:18")),
          new Preset(
              "breather",
              Group.FAMILY,
              DEFAULT
                  .with(FLUX, "2u^3")
                  .with(X, "-15:15")
                  .with(T, "-1.6:1.6")
                  .with(
                      EXACT,
                      "2(cos(x-2t)cosh(x+2t) - sin(x-2t)sinh(x+2t)) / (cosh(x+2t)^2 + sin(x-2t)^2)")),
          new Preset(
              "flat-top",
              Group.FAMILY,
              DEFAULT
                  .with(FLUX, "3u^2-2u^3")
                  .with(U0, "soliton(0.9999,-27) + soliton(0.25,-5)")
                  .with(X, "-45:45")
                  .with(T, "0:55")),
          new Preset(
              "focusing",
              Group.FAMILY,
              DEFAULT
                  .with(FLUX, "u^6")
                  .with(U0, "boost soliton(1,-4)")
                  .withParameter("boost", "1.05:0.9:1.05")
                  .with(T, "0:3.7")),
          new Preset(
              "kawahara-tails",
              Group.FAMILY,
              DEFAULT
                  .with(FLUX, "u^2/2")
                  .with(EPS, "-1")
                  .with(BETA, "-1")
                  .with(U0, "soliton(1,-12)")
                  .with(X, "-40:40")
                  .with(T, "0:60")),
          new Preset(
              "bbm-collision",
              Group.FAMILY,
              DEFAULT
                  .with(FLUX, "u+u^2/2")
                  .with(EPS, "0")
                  .with(MU, "1")
                  .with(U0, "soliton(4,-17) + soliton(-6,6)")
                  .with(X, "-35:35")
                  .with(T, "0:17")),
          new Preset(
              "whitham",
              Group.FAMILY,
              DEFAULT
                  .with(FLUX, "3u^2/4")
                  .with(DISPERSION, "sqrt(tanh(k)/k)")
                  .with(U0, "0.15exp(-x^2/2)")
                  .with(X, "-20:60")
                  .with(T, "0:45")),
          new Preset(
              "benjamin-ono",
              Group.FAMILY,
              DEFAULT
                  .with(FLUX, "u^2/2")
                  .with(DISPERSION, "-k")
                  .with(U0, "soliton(4,-30) + soliton(1.6,-12)")
                  .with(X, "-40:40")
                  .with(T, "0:58")
                  .with(DT, "cfl")),
          new Preset(
              "forced-kdv",
              Group.FAMILY,
              DEFAULT
                  .with(FLUX, "excess u-3u^2")
                  .withParameter("excess", "0:-1.5:4")
                  .with(EPS, "-1")
                  .with(SOURCE, "-x/4 exp(-x^2/4)")
                  .with(U0, "0")
                  .with(X, "-45:105")
                  .with(T, "0:20")),
          new Preset(
              "coupled-wave",
              Group.FAMILY,
              DEFAULT
                  .with(FLUX, "u^2/8+uv/8+v^2/32")
                  .with(FLUXV, "u^2/8+uv-9v^2/32")
                  .with(X, "-20:20")
                  .with(T, "0:10")
                  .with(EXACT, "3sech((x+5-t)/2)^2")
                  .with(EXACTV, "6sech((x+5-t)/2)^2")),
          new Preset(
              "collision-2d",
              Group.PLANE,
              DEFAULT
                  .with(U0, "soliton(1.6,-9,0) + soliton(0.9,-3,0.5)")
                  .with(X, "-13:13")
                  .with(Y, "-7:7")
                  .with(T, "0:8")
                  .with(CELLS, "40x20")
                  .with(DT, "cfl")),
          new Preset(
              "line-breakup",
              Group.PLANE,
              DEFAULT
                  .with(U0, "0.5sech((x+7-0.6cos(pi y/5))/2)^2")
                  .with(X, "-18:18")
                  .with(Y, "-10:10")
                  .with(T, "0:13")
                  .with(CELLS, "40x24")
                  .with(DT, "cfl")));

  private KdvPresets() {}
}
