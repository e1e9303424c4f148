package solitonlab.scenario.catalog;

import static solitonlab.kdv.read.KdvKeys.BETA;
import static solitonlab.kdv.read.KdvKeys.DISPERSION;
import static solitonlab.kdv.read.KdvKeys.EPS;
import static solitonlab.kdv.read.KdvKeys.FLUX;
import static solitonlab.kdv.read.KdvKeys.FLUXV;
import static solitonlab.kdv.read.KdvKeys.MU;
import static solitonlab.kdv.read.KdvKeys.NU;
import static solitonlab.kdv.read.KdvKeys.U0;
import static solitonlab.kdv.read.KdvKeys.V0;
import static solitonlab.kdv.read.KdvKeys.Y;
import static solitonlab.model.read.Setting.T;
import static solitonlab.model.read.Setting.X;
import static solitonlab.scenario.Scenario.DEFAULT;

import java.util.List;

/** The picker's equations of the KdV family. */
final class KdvEquations {
  static final List<NamedEquation> ALL =
      List.of(
          new NamedEquation(
              "kdv",
              DEFAULT
                  .with(U0, "soliton(3,-12) + soliton(1,-4)")
                  .with(X, "-20:20")
                  .with(T, "0:4.6")),
          new NamedEquation(
              "linear",
              DEFAULT.with(FLUX, "u").with(U0, "exp(-x^2/4)").with(X, "-60:20").with(T, "0:5")),
          new NamedEquation(
              "mkdv",
              DEFAULT
                  .with(FLUX, "2u^3")
                  .with(U0, "soliton(1,-13) + soliton(-0.4,-3)")
                  .with(X, "-20:20")
                  .with(T, "0:24")),
          new NamedEquation(
              "gardner",
              DEFAULT
                  .with(FLUX, "3u^2+2b u^3")
                  .withParameter("b", "-1:-1:2")
                  .with(U0, "soliton(0.95,-18) + soliton(0.3,-2)")
                  .with(X, "-30:30")
                  .with(T, "0:36")),
          new NamedEquation(
              "power",
              DEFAULT
                  .with(FLUX, "u^p/p")
                  .withParameter("p", "4:2:6")
                  .with(U0, "soliton(1.5,-10)")
                  .with(X, "-20:20")
                  .with(T, "0:40")),
          new NamedEquation(
              "drift-power",
              DEFAULT
                  .with(FLUX, "u+u^p")
                  .withParameter("p", "3:2:6")
                  .with(U0, "soliton(1,-10)")
                  .with(X, "-20:20")
                  .with(T, "0:12")),
          new NamedEquation(
              "kdv-burgers",
              DEFAULT
                  .with(FLUX, "u^2/2")
                  .with(EPS, "0.2")
                  .with(NU, "0.05")
                  .with(U0, "2exp(-x^2/8)")
                  .with(X, "-15:35")
                  .with(T, "0:15")),
          new NamedEquation(
              "kawahara",
              DEFAULT
                  .with(FLUX, "u^2/2")
                  .with(BETA, "-1")
                  .with(U0, "soliton(3,-25) + soliton(1,-8)")
                  .with(X, "-40:40")
                  .with(T, "0:45")),
          new NamedEquation(
              "bbm",
              DEFAULT
                  .with(FLUX, "u+u^2/2")
                  .with(EPS, "0")
                  .with(MU, "1")
                  .with(U0, "soliton(4,-30) + soliton(1,-12)")
                  .with(X, "-50:50")
                  .with(T, "0:30")),
          new NamedEquation(
              "whitham",
              DEFAULT
                  .with(FLUX, "3u^2/4")
                  .with(DISPERSION, "sqrt(tanh(k)/k)")
                  .with(U0, "soliton(0.52,-12) + soliton(0.15,0)")
                  .with(X, "-25:25")
                  .with(T, "0:150")),
          new NamedEquation("benjamin-ono", Presets.scenario("benjamin-ono")),
          new NamedEquation("forced-kdv", Presets.scenario("forced-kdv")),
          new NamedEquation(
              "pair",
              DEFAULT
                  .with(FLUX, "u^2/8+uv/8+v^2/32")
                  .with(FLUXV, "u^2/8+uv-9v^2/32")
                  .with(X, "-25:25")
                  .with(T, "0:15")
                  .with(U0, "3sech((x+8)/2)^2")
                  .with(V0, "6sech((x+8)/2)^2")),
          new NamedEquation(
              "zakharov-kuznetsov",
              DEFAULT
                  .with(U0, "soliton(1,-5,0)")
                  .with(X, "-12:12")
                  .with(Y, "-9:9")
                  .with(T, "0:8")));

  private KdvEquations() {}
}
